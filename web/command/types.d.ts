// The parts of Emscripten's runtime that the two scripts beside this use.

interface OpenStream {
  /** Node.js's descriptor. */
  nfd: number;
  tty: boolean;
  seekable: boolean;
}

declare const FS: {
  ErrnoError: new (errno: number) => object;
  getStream(descriptor: number): OpenStream;
  open(...given: unknown[]): OpenStream;
  read(...given: unknown[]): number;
  write(...given: unknown[]): number;
};
declare const SYSCALLS: {
  getStreamFromFD(descriptor: number): OpenStream;
  doStat(statusOf: (stream: OpenStream) => object, stream: OpenStream, status: number): number;
};
declare const Module: {
  preRun(): void;
  onRuntimeInitialized(): void;
  statusOf(stream: OpenStream): object;
  sync(stream: OpenStream): void;
};
declare const ENV: Record<string, string | undefined>;
declare const ERRNO_CODES: Record<string, number>;
declare const PATH: { isAbs(path: string): boolean };
declare function _raise(signal: number): void;
declare function addToLibrary(functions: object): void;
