/** The script of a worker. web/pack.js writes this module. */
export const WORKER_SOURCE: string;
