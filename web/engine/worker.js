// What runs in a worker, in a browser or in Node.js, after the script that Emscripten makes for the engine.
// Its first message is the compiled WebAssembly, and each further one is an Order or "cancel".

const SHELF_FOLDER = "/shelf";

/** @type {Port} */
const port =
  typeof importScripts === "function" ? /** @type {any} */ (self) : require("node:worker_threads").parentPort;

/** @type {Order} */
let order;
let isCancelled = false;
/** @type {Map<string, Uint8Array>} The files as the page last heard of them. */
const toldFiles = new Map();

/**
 * A busy worker gets no message, and shared memory needs headers that static hosts do not send. So a search pauses here
 * now and then, to let a message in.
 * @returns {Promise<boolean>}
 */
function pauseAndLook() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resume) => (port1.onmessage = resume)).then(() => (port1.close(), isCancelled));
}

/** Those that differ from what the page has; null for one that is gone. @param {EngineModule["FS"]} disk */
function changedFiles(disk) {
  /** @type {Map<string, Uint8Array | null>} */
  const changed = new Map([...toldFiles.keys()].map((name) => [name, null]));
  for (const name of disk.readdir(".").filter((entry) => entry !== "." && entry !== "..")) {
    const [bytes, told] = [disk.readFile(name), toldFiles.get(name)];
    if (told?.length === bytes.length && told.every((byte, at) => byte === bytes[at])) changed.delete(name);
    else changed.set(name, bytes);
  }
  for (const [name, bytes] of changed) bytes ? toldFiles.set(name, bytes) : toldFiles.delete(name);
  return changed;
}

/** Resolves to the function that carries out an order. @param {WebAssembly.Module} compiled */
async function startEngine(compiled) {
  /** @type {any} */
  let answer;
  /** @type {EngineModule} */
  const engine = await new Promise((resolve, reject) => {
    createEngine({
      instantiateWasm(imports, take) {
        WebAssembly.instantiate(compiled, imports)
          .then((instance) => {
            answer = instance.exports.levelsmith_answer;
            take(instance);
          })
          .catch(reject);
      },
    }).then(resolve, reject);
  });
  engine.FS.mkdir(SHELF_FOLDER);
  engine.FS.chdir(SHELF_FOLDER);
  const tell = engine.addFunction((/** @type {number} */ text) => {
    const word = JSON.parse(engine.UTF8ToString(text));
    port.postMessage("answer" in word && order.files ? { ...word, files: changedFiles(engine.FS) } : word);
  }, "vp");
  // Where WebAssembly cannot pause, a search ends only with its worker.
  const { Suspending, promising } = WebAssembly;
  const lookout = engine.addFunction(Suspending ? new Suspending(pauseAndLook) : () => false, "i");
  if (promising) answer = promising(answer);
  return async (/** @type {Order} */ given) => {
    order = given;
    for (const [name, bytes] of order.files ?? []) {
      engine.FS.writeFile(name, bytes);
      toldFiles.set(name, bytes);
    }
    // Half of a surrogate pair is no text, and would not be JSON to the engine.
    const wellFormed = (/** @type {string} */ _key, /** @type {unknown} */ value) =>
      typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
    const request = engine.stringToNewUTF8(JSON.stringify(order.request, wellFormed));
    await answer(request, tell, lookout);
    engine._free(request);
  };
}

/** @type {ReturnType<typeof startEngine> | undefined} */
let started;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
port.addEventListener("message", ({ data }) => {
  if (!started) return void (started = startEngine(data));
  isCancelled = data === "cancel";
  if (!isCancelled)
    queue = Promise.all([started, queue])
      .then(([carryOut]) => carryOut(data))
      .catch((crash) => port.postMessage({ crash: `${crash}` }));
});
