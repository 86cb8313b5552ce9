/** What the worker tells the page. */

/** @typedef {{ fraction: number, label: string }} Progress */
/** @typedef {"refused" | "load" | "fault" | "cancelled"} ErrorKind */
/** @typedef {{ kind: ErrorKind, message: string, hint?: string, position?: number | null }} Failure */
export {};
