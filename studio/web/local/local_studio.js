// Answers the page's requests as the server would, with workers in its place.
import { EngineWorker } from "../../../web/engine/engine_worker.js";
import { bytesIn } from "../download.js";
import { Desk } from "./desk.js";
import { Searches } from "./searches.js";

export class LocalStudio {
  /** @param {CarriedEngine} engine */
  constructor({ wasm, worker }) {
    const unpacked = new Blob([bytesIn(wasm)]).stream().pipeThrough(new DecompressionStream("gzip"));
    const compiled = new Response(unpacked).arrayBuffer().then((bytes) => WebAssembly.compile(bytes));
    const startWorker = async () => EngineWorker.inBrowser(worker, await compiled);
    this.desk = new Desk(startWorker);
    this.searches = new Searches(startWorker, this.desk);
  }

  /** Throws Refusal. @param {string} route @param {any} body @returns {Promise<any>} */
  async ask(route, body) {
    if (route === "start") return { job: this.searches.start(body) };
    if (route === "poll") return this.searches.poll(body.job, body.seen);
    if (route === "stop") return this.searches.stop(body.job);
    return this.desk.route(route, body);
  }
}
