/** Runs on every page of the site. */
export {};
