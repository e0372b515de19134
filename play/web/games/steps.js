// What the games that move by steps share: the letters, and a hand that swipes and taps.

/** @type {Record<string, Point>} */
export const STEPS = {
  l: { x: -1, y: 0 },
  u: { x: 0, y: -1 },
  r: { x: 1, y: 0 },
  d: { x: 0, y: 1 },
  q: { x: -1, y: -1 },
  e: { x: 1, y: -1 },
  z: { x: -1, y: 1 },
  c: { x: 1, y: 1 },
};
export const STRAIGHT = ["l", "u", "r", "d"];

/** What each key of the keyboard is to a hand. @type {Record<string, string>} */
export const STEP_KEYS = {
  arrowleft: "l",
  arrowup: "u",
  arrowright: "r",
  arrowdown: "d",
  a: "l",
  w: "u",
  d: "r",
  s: "d",
  q: "q",
  e: "e",
  z: "z",
  c: "c",
  x: "enter",
  enter: "enter",
  " ": "enter",
};

/** @typedef {Position & {movesTo(cell: Point): string[], moveFor(key: string): string}} Steppable */

/** @implements {Hand<Steppable>} */
export class StepHand {
  /** @param {string[]} keys */
  constructor(keys) {
    this.keys = keys;
  }

  /** @param {Steppable} position @param {string} key */
  press(position, key) {
    return [position.moveFor(key)];
  }

  /** @param {Steppable} position @param {Point} from @param {Point} to @param {boolean} released */
  drag(position, from, to, released) {
    if (!released) return [];
    const [x, y] = [to.x - from.x, to.y - from.y];
    if (Math.hypot(x, y) < 0.5) return position.movesTo({ x: Math.floor(from.x), y: Math.floor(from.y) });
    if (Math.abs(x) > Math.abs(y)) return this.press(position, x < 0 ? "l" : "r");
    return this.press(position, y < 0 ? "u" : "d");
  }

  /** @param {Steppable} position */
  show(position) {
    return position.sprites();
  }
}
