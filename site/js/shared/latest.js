/**
 * Runs jobs one at a time. Of those that arrive meanwhile only the last is run, so that fast typing builds
 * no queue. After each `await` a job asks `isCurrent()`, and stops if a newer one has arrived.
 * @returns {(job: (isCurrent: () => boolean) => Promise<void>) => Promise<void>}
 */
export function latestOnly() {
  let newest = 0;
  let running = Promise.resolve();
  return (job) => {
    const number = ++newest;
    const isCurrent = () => number === newest;
    const finished = running.then(() => (isCurrent() ? job(isCurrent) : undefined));
    running = finished.catch(() => {});
    return finished;
  };
}
