import { Refusal } from "../../play/web/api.js";
import { messageOf } from "../../play/web/dom.js";
import { askStudio } from "./transport.js";

/** One of the server's searches at a time. Once another has begun, nothing more is heard of the last. */
export class Lane {
  turn = 0;
  /** @type {Promise<number | undefined>} The latest job. Starts wait for each other, or an old one could stop a new one. */
  job = Promise.resolve(undefined);

  /** @param {string} name */
  constructor(name) {
    this.name = name;
  }

  /**
   * @param {object} request @param {(news: any) => void} onNews
   * @param {(error: string, isLost: boolean) => void} onEnd A job that was lost on the way is worth another try.
   */
  async run(request, onNews, onEnd) {
    const turn = ++this.turn;
    const started = this.job.then(async (last) =>
      turn === this.turn ? (await askStudio("start", { lane: this.name, ...request })).job : last,
    );
    this.job = started.catch(() => undefined);
    try {
      const job = await started;
      for (let seen = 0; turn === this.turn;) {
        const { news, done, error, lost = false } = await askStudio("poll", { job, seen });
        if (turn !== this.turn) return;
        seen += news.length;
        news.forEach(onNews);
        if (done) return onEnd(error, lost);
      }
    } catch (error) {
      if (turn === this.turn) onEnd(messageOf(error), error instanceof Refusal && error.status === 0);
    }
  }

  /** What it has found by then is still heard. */
  stop() {
    this.job.then((job) => job && askStudio("stop", { job })).catch(() => {});
  }

  drop() {
    ++this.turn;
    this.stop();
  }
}
