// These take the place of Emscripten's own, with the help of node_system.js.
addToLibrary({
  fd_sync__deps: ["$SYSCALLS", "$FS", "$ENV", "$PATH", "$ERRNO_CODES", "raise"],
  fd_sync__proxy: "sync",
  fd_sync: (/** @type {number} */ descriptor) => {
    try {
      Module.sync(SYSCALLS.getStreamFromFD(descriptor));
      return 0;
    } catch (error) {
      return /** @type {{errno: number}} */ (error).errno;
    }
  },

  __syscall_fstat64__deps: ["$SYSCALLS"],
  __syscall_fstat64__proxy: "sync",
  __syscall_fstat64: (/** @type {number} */ descriptor, /** @type {number} */ status) => {
    try {
      return SYSCALLS.doStat(Module.statusOf, SYSCALLS.getStreamFromFD(descriptor), status);
    } catch (error) {
      return -(/** @type {{errno: number}} */ (error).errno);
    }
  },

  // Those that the process may use, which under a job scheduler are fewer than the machine has.
  emscripten_num_logical_cores: () => require("node:os").availableParallelism?.() ?? require("node:os").cpus().length,
});
