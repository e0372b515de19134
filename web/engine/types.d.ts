/** One message to a worker. */
interface Order {
  /** For levelsmith_answer(); see engine.h. */
  request: object;
  /** To be written first. If this is given, the answer comes with the files that have changed. */
  files?: Map<string, Uint8Array>;
}

/** One message from a worker. An order ends with an answer, an error or a crash. */
interface Word {
  news?: any;
  memo?: object;
  answer?: any;
  files?: Map<string, Uint8Array | null>;
  error?: string;
  status?: number;
  crash?: string;
}

interface Port {
  postMessage(word: Word): void;
  addEventListener(kind: "message", hear: (event: { data: any }) => void): void;
}

/** What Emscripten makes, as far as cmake/web.cmake has it exported. */
interface EngineModule {
  FS: {
    mkdir(path: string): void;
    chdir(path: string): void;
    readdir(path: string): string[];
    readFile(path: string): Uint8Array;
    writeFile(path: string, bytes: Uint8Array): void;
  };
  addFunction(callback: object, signature: string): number;
  UTF8ToString(text: number): string;
  stringToNewUTF8(text: string): number;
  _free(memory: number): void;
}

declare function createEngine(settings: {
  instantiateWasm(imports: WebAssembly.Imports, take: (instance: WebAssembly.Instance) => void): void;
}): Promise<EngineModule>;
declare const importScripts: unknown;

/** "JavaScript promise integration", which not every browser has yet. */
declare namespace WebAssembly {
  const Suspending: (new (pause: () => Promise<unknown>) => object) | undefined;
  const promising: ((exported: Function) => Function) | undefined;
}
