// Emscripten puts this at the top of the command's script. It mends what that leaves out of Node.js's system.

// A third of a short run would go to V8's optimizer. With these it takes only the functions that are really hot.
if (require("node:worker_threads").isMainThread && parseInt(process.versions.v8) <= 13)
  for (const flag of [
    "wasm-tiering-budget=13000000",
    "wasm-lazy-compilation",
    "wasm-lazy-validation",
    "no-wasm-loop-unrolling",
  ])
    require("node:v8").setFlagsFromString(`--${flag}`);

/** Called from catch_interrupts(). A second signal finds no listener, and ends the process. */
// eslint-disable-next-line no-unused-vars
function forwardSignals() {
  for (const name of /** @type {const} */ (["SIGINT", "SIGTERM"]))
    if (process.listenerCount(name) === 0) process.once(name, () => _raise(require("node:os").constants.signals[name]));
}

function mendFileSystem() {
  const files = require("node:fs");
  /** Its errors become errno. @template {any[]} A @template R @param {(...given: A) => R} call */
  const withErrno =
    (call) =>
    (/** @type {A} */ ...given) => {
      try {
        return call(...given);
      } catch (error) {
        const { code } = /** @type {NodeJS.ErrnoException} */ (error);
        throw code ? new FS.ErrnoError(ERRNO_CODES[code] ?? ERRNO_CODES.EIO) : error;
      }
    };

  // The standard streams would all count as terminals.
  for (const descriptor of [0, 1, 2]) FS.getStream(descriptor).tty = require("node:tty").isatty(descriptor);

  // Pipes and devices cannot seek.
  const { open } = FS;
  FS.open = (...given) => {
    const stream = open(...given);
    stream.seekable = files.fstatSync(stream.nfd).isFile();
    return stream;
  };

  // Node.js makes its pipes non-blocking, and the program expects to wait.
  const pause = new Int32Array(new SharedArrayBuffer(4));
  for (const name of /** @type {const} */ (["read", "write"])) {
    const transfer = FS[name];
    FS[name] = (...given) => {
      for (; ; Atomics.wait(pause, 0, 0, 2)) {
        try {
          return transfer(...given);
        } catch (error) {
          if (/** @type {{errno?: number}} */ (error).errno !== ERRNO_CODES.EAGAIN) throw error;
        }
      }
    };
  }

  // Only the system knows which file an open stream is, and how to get it onto the disk.
  Module.statusOf = withErrno((stream) => files.fstatSync(stream.nfd));
  Module.sync = withErrno((stream) => {
    if (process.platform !== "win32" || stream.seekable) files.fsyncSync(stream.nfd);
  });
  PATH.isAbs = require("node:path").isAbsolute;
}

Module.preRun = () => {
  Object.assign(ENV, { HOME: require("node:os").homedir() }, process.env);
  if (process.platform === "win32") ENV.TMPDIR ??= require("node:os").tmpdir();
};
Module.onRuntimeInitialized = mendFileSystem;
