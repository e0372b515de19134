import { asRectangle, emptyRoom, sameRows } from "./drawing.js";

const MOST_UNDOS = 500;

/** The shelf and its history. It tells of each "change". */
export class Work extends EventTarget {
  /** @type {ShelfState[]} */
  past = [];
  /** @type {ShelfState[]} */
  future = [];
  /** @type {unknown} Changes that share one are undone together. */
  gesture;
  /** @type {Design | undefined} The room on an empty shelf, until something is drawn in it. */
  untouched;

  /** @param {Palette} palette @param {ShelfState} state */
  constructor(palette, state) {
    super();
    this.palette = palette;
    this.state = this.withSelection(state);
  }

  get current() {
    return this.state.levels[this.place];
  }

  get place() {
    return this.state.levels.findIndex((level) => level.id === this.state.selected);
  }

  get drawing() {
    return asRectangle(this.current, this.palette);
  }

  /** @param {Partial<Design>} parts @returns {Design} */
  design({ title = "", board = emptyRoom(this.palette).board, locks = [] } = {}) {
    // Not counted, since the server remembers the notes of levels that were deleted before a reload.
    const [high, low] = crypto.getRandomValues(new Uint32Array(2));
    return { id: (high >>> 12) * 2 ** 32 + low, title, board, locks };
  }

  /** @param {ShelfState} state @returns {ShelfState} */
  withSelection({ levels, selected }) {
    if (levels.length === 0) levels = [(this.untouched = this.design())];
    return { levels, selected: levels.some((level) => level.id === selected) ? selected : levels[0].id };
  }

  /** @param {ShelfState} state */
  show(state) {
    this.state = this.withSelection(state);
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Design[]} levels @param {unknown} [gesture] */
  change(levels, selected = this.state.selected, gesture) {
    if (gesture === undefined || gesture !== this.gesture) this.past = [...this.past.slice(-MOST_UNDOS), this.state];
    this.gesture = gesture;
    this.future = [];
    this.show({ levels, selected });
  }

  /** Forgets the history. @param {ShelfState} state */
  restart(state) {
    [this.past, this.future, this.gesture] = [[], [], undefined];
    this.show(state);
  }

  /** @param {ShelfState[]} from @param {ShelfState[]} to */
  travel(from, to) {
    const state = from.pop();
    if (!state) return;
    to.push(this.state);
    this.gesture = undefined;
    this.show(state);
  }

  /** @param {Partial<Design>} parts @param {unknown} [gesture] */
  amend(parts, gesture) {
    const { levels, selected } = this.state;
    this.change(
      levels.map((level) => (level.id === selected ? { ...level, ...parts } : level)),
      selected,
      gesture,
    );
  }

  /** @param {Drawing} drawing @param {unknown} [gesture] */
  draw({ board, locks }, gesture) {
    const before = this.drawing;
    const isRedrawn = !sameRows(board, before.board);
    if (isRedrawn || !sameRows(locks, before.locks)) this.amend(isRedrawn ? { board, locks } : { locks }, gesture);
  }

  /** @param {number} selected */
  select(selected) {
    this.gesture = undefined;
    this.show({ levels: this.state.levels, selected });
  }

  /** @param {Partial<Design>[]} parts */
  add(parts, place = this.place + 1) {
    const added = parts.map((part) => this.design(part));
    const levels = [...this.state.levels.slice(0, place), ...added, ...this.state.levels.slice(place)];
    if (added.length > 0)
      this.change(
        levels.filter((level) => level !== this.untouched),
        added[0].id,
      );
  }

  remove() {
    const levels = this.state.levels.filter((level) => level !== this.current);
    this.change(levels, (levels[this.place] ?? levels.at(-1))?.id);
  }

  /** @param {number} from @param {number} to */
  move(from, to) {
    const levels = [...this.state.levels];
    if (from === to || !levels[to]) return;
    levels.splice(to, 0, ...levels.splice(from, 1));
    this.change(levels, levels[to].id);
  }
}
