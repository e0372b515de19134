import { Refusal } from "../../play/web/api.js";
import { messageOf } from "../../play/web/dom.js";
import { sameRows } from "./drawing.js";
import { askStudio, localStudio } from "./transport.js";

const STALE = 409;
const RETRY_MILLISECONDS = 1000;
// Well within what the server takes in one request.
const MOST_CELLS_AT_ONCE = 150_000;

/** Sends each change to the server, which keeps it in the draft. It tells of each new "standing". */
export class Keeper extends EventTarget {
  /** Why changes do not reach the draft just now. */
  trouble = "";
  /** @type {Promise<unknown>} */
  queue = Promise.resolve();

  /** @param {import("./work.js").Work} work @param {ShelfState & FileStanding & {setting: Setting}} state */
  constructor(work, state) {
    super();
    this.work = work;
    this.setting = state.setting;
    /** @type {FileStanding} */
    this.standing = state;
    /** @type {ShelfState} What the server has. */
    this.sent = state;
    work.addEventListener("change", () => this.keep());
    addEventListener("beforeunload", (event) => this.wouldLose() && event.preventDefault());
    addEventListener("focus", () => this.inTurn(() => this.lookAgain()).catch(() => {}));
  }

  /** A server still gets the request of a page that is closed, but workers end with their page. */
  wouldLose() {
    if (this.standing.unkept && this.standing.unsaved) return true;
    return Boolean(this.trouble || localStudio) && this.unsent().length > 0;
  }

  /** Runs after the requests that are under way. @template T @param {() => Promise<T>} task */
  inTurn(task) {
    const done = this.queue.then(task).finally(() => this.dispatchEvent(new Event("standing")));
    this.queue = done.catch(() => {});
    return done;
  }

  keep() {
    this.inTurn(() => this.send()).catch(() => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.keep(), RETRY_MILLISECONDS);
    });
  }

  /** A request that needs the server to have all the changes. @param {string} route @returns {Promise<any>} */
  request(route, body = {}) {
    return this.inTurn(async () => {
      await this.send();
      try {
        const answer = await askStudio(route, { ...body, revision: this.standing.revision });
        if (answer.levels) this.adopt(answer);
        else if (answer.revision) this.standing = answer;
        return answer;
      } catch (error) {
        if (error instanceof Refusal && error.status === STALE) await this.lookAgain();
        throw error;
      }
    });
  }

  shelved() {
    return this.work.state.levels.filter((level) => level !== this.work.untouched);
  }

  unsent() {
    const sent = new Set(this.sent.levels);
    return this.shelved().filter((level) => !sent.has(level));
  }

  async send() {
    try {
      while (await this.sendSome());
      this.trouble = "";
    } catch (error) {
      this.trouble = messageOf(error);
      if (error instanceof Refusal && error.status === STALE) await this.catchUp();
      throw error;
    }
  }

  /** Returns whether there was anything to send. */
  async sendSome() {
    let room = MOST_CELLS_AT_ONCE;
    const levels = this.unsent().filter(({ board }, i) => (room -= 50 + board.join("   ").length) > 0 || i === 0);
    const known = new Map([...this.sent.levels, ...levels].map((level) => [level.id, level]));
    const sent = {
      levels: this.shelved().flatMap(({ id }) => known.get(id) ?? []),
      selected: this.work.state.selected,
    };
    const [order, before] = [sent, this.sent].map((state) => state.levels.map(({ id }) => id));
    const isReordered = `${order}` !== `${before}`;
    if (levels.length === 0 && !isReordered && (order.length === 0 || sent.selected === this.sent.selected))
      return false;
    const step = {
      revision: this.standing.revision,
      levels,
      selected: sent.selected,
      order: isReordered ? order : undefined,
    };
    this.standing = { ...this.standing, ...(await askStudio("edit", step)) };
    this.sent = sent;
    return true;
  }

  async lookAgain() {
    const standing = await askStudio("standing");
    if (standing.revision === this.standing.revision) this.standing = standing;
    else await this.catchUp();
  }

  /** Another page has changed the shelf. What only this one has joins it as new levels. */
  async catchUp() {
    /** @type {ShelfState & FileStanding & {setting: Setting}} */
    const state = await askStudio("state");
    if (state.setting.game !== this.setting.game || state.setting.file !== this.setting.file) {
      location.reload();
      throw new Error("Another page has gone to another shelf.");
    }
    const isThere = (/** @type {Design} */ mine) =>
      state.levels.some(({ title, board }) => title === mine.title && sameRows(board, mine.board));
    const mine = this.unsent().filter((level) => !isThere(level));
    this.trouble = "";
    this.adopt(state);
    this.work.add(mine, state.levels.length);
  }

  /** @param {ShelfState & FileStanding & {setting: Setting}} state */
  adopt(state) {
    // The palette is the legend of a designer's own game, which may have changed in its file.
    if (JSON.stringify(state.setting.variant) !== JSON.stringify(this.setting.variant)) location.reload();
    this.sent = this.standing = state;
    this.work.restart(state);
  }
}
