import { kindly } from "./drawing.js";
import { Lane } from "./lane.js";

const MOST_RATED_AT_ONCE = 50;
const MOST_RATED_CELLS = 300_000;
// The drawing's own verdict comes first.
const PAUSE_MILLISECONDS = 300;

/** Grades the shelf in the background. It tells when some are "rated". */
export class Ratings extends EventTarget {
  lane = new Lane("rate");
  /** @type {WeakMap<string[], Rating>} */
  known = new WeakMap();

  /** @param {import("./work.js").Work} work */
  constructor(work) {
    super();
    this.work = work;
    work.addEventListener("change", () => this.rateAfter(PAUSE_MILLISECONDS));
    this.rateAfter(0);
  }

  /** @param {number} milliseconds */
  rateAfter(milliseconds) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.rate(), milliseconds);
  }

  rate() {
    let room = MOST_RATED_CELLS;
    const boards = [...new Set([this.work.current, ...this.work.state.levels].map(({ board }) => board))]
      .filter((board) => !this.known.has(board))
      .filter((board, i) => i < MOST_RATED_AT_ONCE && (room -= board.join("   ").length) > 0);
    if (boards.length === 0) return;
    const waiting = [...boards];
    /** @param {Rating} rating */
    const take = (rating) => {
      const board = waiting.shift() ?? [];
      this.known.set(board, { ...rating, verdict: kindly(rating.verdict, board, this.work.palette) });
      this.dispatchEvent(new Event("rated"));
    };
    this.lane.run({ boards }, take, (_, isLost) => {
      // Or one board that the server refuses would hold up the rest for ever.
      if (waiting.length > 0 && !isLost) take({ verdict: { status: "unknown" }, prints: [] });
      this.rateAfter(isLost ? 10 * PAUSE_MILLISECONDS : 0);
    });
  }

  /** For each level, what to say of another that is too like it. @returns {(string | undefined)[]} */
  twins() {
    const prints = this.work.state.levels.map(({ board }) => this.known.get(board)?.prints ?? []);
    /** @type {Map<string, number[]>} */
    const places = new Map();
    prints.forEach((some, place) =>
      some.forEach((print) => places.set(print, [...(places.get(print) ?? []).slice(0, 1), place])),
    );
    return prints.map((some, place) => {
      const others = some.map((print) => places.get(print)?.find((other) => other !== place));
      const first = others.findIndex((other) => other !== undefined);
      return first < 0 ? undefined : `${first === 0 ? "Same as" : "Near-twin of"} ${(others[first] ?? 0) + 1}`;
    });
  }
}
