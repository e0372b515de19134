import { messageOf } from "../../../play/web/dom.js";
import { answerIn } from "./desk.js";

// A search that is told to stop still reports what it has. One that takes longer loses its worker, and in a browser
// whose WebAssembly cannot pause to hear of it, that is the only way.
const MILLISECONDS_TO_STOP = WebAssembly.Suspending ? 10_000 : 100;

/** One search, as the server's Jobs has it. */
class Search {
  /** @type {object[]} */
  news = [];
  done = false;
  error = "";
  isStopped = false;
  /** @type {import("../../../web/engine/engine_worker.js").EngineWorker | undefined} */
  worker;
  /** Wakes the poll that waits. */
  changed = () => {};

  stop() {
    if (this.done || this.isStopped) return;
    this.isStopped = true;
    this.worker?.cancel();
    setTimeout(() => this.done || this.worker?.end("it was too slow to stop"), MILLISECONDS_TO_STOP);
  }
}

/** A worker for each lane, which runs one search at a time. */
export class Searches {
  /** @type {Map<string, {number: number, search: Search, ended: Promise<void>}>} */
  lanes = new Map();
  /** @type {Map<string, Promise<import("../../../web/engine/engine_worker.js").EngineWorker>>} */
  workers = new Map();
  count = 0;

  /**
   * @param {() => Promise<import("../../../web/engine/engine_worker.js").EngineWorker>} startWorker
   * @param {import("./desk.js").Desk} desk
   */
  constructor(startWorker, desk) {
    this.startWorker = startWorker;
    this.desk = desk;
    this.workers.set("check", startWorker());
  }

  /** Stops the lane's last search, and returns the new one's number. @param {SearchRequest} body */
  start(body) {
    const last = this.lanes.get(body.lane);
    last?.search.stop();
    const search = new Search();
    const ended = Promise.resolve(last?.ended)
      .then(() => this.run(search, body))
      .catch(messageOf)
      .then((error) => {
        Object.assign(search, { done: true, error: search.isStopped ? "" : error });
        search.changed();
      });
    this.lanes.set(body.lane, { number: ++this.count, search, ended });
    return this.count;
  }

  /** Resolves to its error, or "". @param {Search} search @param {SearchRequest} body @returns {Promise<string>} */
  async run(search, body) {
    if ((await this.workers.get(body.lane))?.crash !== "") this.workers.set(body.lane, this.startWorker());
    const worker = await this.workers.get(body.lane);
    const boards = body.boards ?? (body.board ? [body.board] : []);
    const recalled = answerIn(await this.desk.tell({ request: { kind: "recall", boards } }));
    if (search.isStopped || !worker) return "";
    search.worker = worker;
    const order = { request: { kind: "search", body, recalled } };
    return answerIn(
      await worker.send(order, ({ news, memo }) => {
        if (memo) return void this.desk.tell({ request: { kind: "learn", memo } });
        search.news.push(news);
        search.changed();
      }),
    );
  }

  /** @param {number} number */
  find(number) {
    return [...this.lanes.values()].find((lane) => lane.number === number)?.search;
  }

  /** @param {number} number @param {number} seen */
  async poll(number, seen) {
    const search = this.find(number);
    if (!search) return { news: [], done: true, lost: true, error: "a later search has taken its place" };
    if (!search.done && search.news.length <= seen) await new Promise((wake) => (search.changed = () => wake(null)));
    return { news: search.news.slice(seen), done: search.done, error: search.error };
  }

  /** @param {number} number */
  stop(number) {
    this.find(number)?.stop();
    return {};
  }
}
