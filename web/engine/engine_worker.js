/** A worker with the engine in it, as the page or the npm package sees it. It carries out its orders in turn. */
export class EngineWorker {
  /** @type {{onWord: (word: Word) => void, end: (word: Word) => void}[]} */
  waiting = [];
  /** Why it takes no more orders. */
  crash = "";

  /**
   * @param {{postMessage(message: any): void, terminate(): unknown}} worker Its words must be given to hear().
   * @param {WebAssembly.Module} compiled
   */
  constructor(worker, compiled) {
    this.worker = worker;
    worker.postMessage(compiled);
  }

  /** @param {string} source @param {WebAssembly.Module} compiled */
  static inBrowser(source, compiled) {
    // Only a blob can be a worker in a page from disk, or in a script from another site.
    const worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
    const made = new EngineWorker(worker, compiled);
    worker.onmessage = ({ data }) => made.hear(data);
    worker.onerror = ({ message }) => made.end(message || "the browser does not start its worker");
    return made;
  }

  /** Resolves to the last word. @param {Order} order @param {(word: Word) => void} onWord @returns {Promise<Word>} */
  send(order, onWord = () => {}) {
    if (this.crash) return Promise.resolve({ crash: this.crash });
    this.worker.postMessage(order);
    return new Promise((end) => this.waiting.push({ onWord, end }));
  }

  /** Asks the search that it is running to stop. */
  cancel() {
    this.worker.postMessage("cancel");
  }

  /** @param {Word} word */
  hear(word) {
    if (word.crash) this.end(word.crash);
    else if ("answer" in word || "error" in word) this.waiting.shift()?.end(word);
    else this.waiting[0]?.onWord(word);
  }

  /** @param {string} crash What the orders that are left end with. */
  end(crash) {
    this.crash ||= crash;
    this.worker.terminate();
    for (const { end } of this.waiting.splice(0)) end({ crash });
  }
}
