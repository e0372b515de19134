// Each call has a worker to itself, so that a game goes on meanwhile, and several calls use several cores.
import { EngineWorker } from "../engine/engine_worker.js";
import { WORKER_SOURCE } from "./worker_source.js";

const MOST_IDLE_WORKERS = 2;

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;
/** @type {EngineWorker[]} */
const idle = [];

const isNode = typeof Worker === "undefined";

/** By a computed name, so that a bundler for browsers does not look for it. @param {string} name */
const nodeModule = (name) => import(/* webpackIgnore: true */ /* @vite-ignore */ `node:${name}`);

async function compile() {
  const address = new URL("./engine.wasm", import.meta.url);
  if (isNode) return WebAssembly.compile(await (await nodeModule("fs/promises")).readFile(address));
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} cannot be loaded: ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

async function startWorker() {
  const engine = await (compiled ??= compile()).catch((error) => {
    compiled = undefined;
    throw error;
  });
  if (!isNode) return EngineWorker.inBrowser(WORKER_SOURCE, engine);
  // The host's own flags could make it read the script as a module.
  const thread = new (await nodeModule("worker_threads")).Worker(WORKER_SOURCE, { eval: true, execArgv: [] });
  const worker = new EngineWorker(thread, engine);
  thread.on("message", (/** @type {Word} */ word) => worker.hear(word));
  thread.on("error", (/** @type {Error} */ error) => worker.end(error.message));
  return worker;
}

/** An idle worker must not keep Node.js running. @param {EngineWorker} worker @param {"ref" | "unref"} hold */
function setHold({ worker }, hold) {
  Reflect.get(worker, hold)?.call(worker);
}

/**
 * Resolves to the last word. Rejects with the signal's reason, or with what `onNews` throws.
 * @param {object} request @param {AbortSignal | undefined} signal @param {(news: any) => void} onNews
 */
export async function inWorker(request, signal, onNews) {
  const worker = idle.pop() ?? (await startWorker());
  /** @type {{reason: unknown} | undefined} */
  let failure;
  const fail = (/** @type {unknown} */ reason) => {
    failure ??= { reason };
    worker.end("it was stopped");
  };
  const abort = () => fail(signal?.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  setHold(worker, "ref");
  try {
    const word = await worker.send({ request }, ({ news }) => {
      try {
        onNews(news);
      } catch (error) {
        fail(error);
      }
    });
    if (failure) throw failure.reason;
    return word;
  } finally {
    signal?.removeEventListener("abort", abort);
    setHold(worker, "unref");
    if (!worker.crash && idle.length < MOST_IDLE_WORKERS) idle.push(worker);
    else worker.end("it is not needed");
  }
}
