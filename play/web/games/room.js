// The fixed part of a Sokoban level or a maze. A cell is one number, so that sets can hold it.
import { STEPS, STRAIGHT } from "./steps.js";

const STRIDE = 512; // Wider than any board, so that no step wraps round.

/** @param {Point} point */
export const cellAt = ({ x, y }) => y * STRIDE + x;
/** @param {number} cell */
export const pointOf = (cell) => ({ x: cell % STRIDE, y: Math.floor(cell / STRIDE) });

export class Room {
  /** @param {string[]} rows @param {string[]} letters The steps that are allowed. */
  constructor(rows, letters) {
    this.drawn = rows;
    this.letters = letters;
    /** @type {Map<number, string>} */
    this.symbols = new Map();
    rows.forEach((row, y) => [...row].forEach((symbol, x) => this.symbols.set(cellAt({ x, y }), symbol)));
    this.snakes = this.find("S");
    this.goals = new Set(this.find(".*+"));
    this.exit = this.find("E")[0];
    this.start = this.find("@+A")[0];
    this.floor = new Set(this.find(" @+$*.AKO"));
  }

  /** @param {string} wanted */
  find(wanted) {
    return [...this.symbols].filter(([, symbol]) => wanted.includes(symbol)).map(([cell]) => cell);
  }

  /** The cells that the snakes see. @param {number[]} shields */
  sight(shields) {
    const seen = [];
    for (const snake of this.snakes) {
      for (const way of [-1, 1]) {
        for (let at = snake + way; this.floor.has(at) && !shields.includes(at); at += way) seen.push(at);
      }
    }
    return seen;
  }

  /** The rows, with each cell that is not fixed as `symbolAt` has it. @param {(cell: number) => string} symbolAt */
  rows(symbolAt) {
    return this.drawn.map((row, y) =>
      [...row].map((symbol, x) => (this.floor.has(cellAt({ x, y })) ? symbolAt(cellAt({ x, y })) : symbol)).join(""),
    );
  }

  /** @returns {Ground} */
  ground() {
    const inside = new Set([this.start]);
    for (const cell of inside) {
      for (const letter of STRAIGHT) {
        if (this.floor.has(cell + cellAt(STEPS[letter]))) inside.add(cell + cellAt(STEPS[letter]));
      }
    }
    const floor = [...new Set([...inside, ...this.find("$*.KOSE")])].map(pointOf);
    // Leaving out solid masonry lets the room fill the picture.
    const isFace = (/** @type {number} */ wall) =>
      Object.values(STEPS).some((step) => !"#%".includes(this.symbols.get(wall + cellAt(step)) ?? "#"));
    return { floor, wall: this.find("#%").filter(isFace).map(pointOf) };
  }
}

/** @param {string} art @param {Iterable<number>} cells @returns {Sprite[]} */
export function fixedSprites(art, cells) {
  return [...cells].map((cell) => ({ id: `${art} ${cell}`, art, ...pointOf(cell) }));
}

/** A player in a room, among things to push and to take. */
export class Walk {
  /** @param {Room} room @param {number} player @param {number[]} boxes @param {number[]} keys */
  constructor(room, player, boxes, keys, pushes = 0) {
    this.room = room;
    this.player = player;
    this.boxes = boxes;
    this.keys = keys;
    this.pushes = pushes;
  }

  sight() {
    return this.room.snakes.length > 0 ? this.room.sight([...this.boxes, ...this.keys]) : [];
  }

  /**
   * The game's own rule for a step that is one of the room's letters, snakes aside.
   * @abstract @param {Point} _step @returns {this | string}
   */
  stepped(_step) {
    throw new Error("a game has to say how it steps");
  }

  /** @param {string} move @returns {this | string} */
  after(move) {
    const letter = move.toLowerCase();
    if (!this.room.letters.includes(letter)) return "There is no such move.";
    if (this.sight().includes(this.player)) return "This level starts in a snake's sight, so it cannot be won.";
    const next = this.stepped(STEPS[letter]);
    return typeof next !== "string" && next.sight().includes(next.player) ? "A snake would see you there." : next;
  }

  /** The position with the player on `cell`, and a box that was there pushed to `beyond`. */
  entering(/** @type {number} */ cell, /** @type {number} */ beyond) {
    const pushed = this.boxes.includes(cell);
    /** @type {this} */
    const next = Object.create(Object.getPrototypeOf(this));
    return Object.assign(next, this, {
      player: cell,
      boxes: pushed ? this.boxes.map((box) => (box === cell ? beyond : box)) : this.boxes,
      keys: this.keys.includes(cell) ? this.keys.filter((key) => key !== cell) : this.keys,
      pushes: this.pushes + Number(pushed),
    });
  }

  /** @param {string} key */
  moveFor(key) {
    return key;
  }

  /** One step to a neighbour, or a safe walk that pushes nothing and takes no key on the way. @param {Point} point */
  movesTo(point) {
    const target = cellAt(point);
    const single = this.room.letters.find((letter) => this.player + cellAt(STEPS[letter]) === target);
    if (single) return [single];
    const reached = new Map([[this.player, { position: this, path: "" }]]);
    for (const [cell, { position, path }] of reached) {
      if (cell === target) return [...path];
      if (position.keys !== this.keys) continue;
      for (const letter of this.room.letters) {
        if (reached.has(cell + cellAt(STEPS[letter]))) continue;
        const next = position.after(letter);
        if (typeof next === "string" || next.pushes > this.pushes) continue;
        reached.set(next.player, { position: next, path: path + letter });
      }
    }
    return [];
  }

  ground() {
    return this.room.ground();
  }

  /** @param {Sprite[]} fixtures @param {(cell: number) => string} boxArt @returns {Sprite[]} */
  spritesWith(fixtures, boxArt) {
    return [
      ...fixedSprites("sight", new Set(this.sight())),
      ...fixtures,
      ...fixedSprites("snake", this.room.snakes),
      ...this.boxes.map((cell, number) => ({ id: `box ${number}`, art: boxArt(cell), ...pointOf(cell) })),
      { id: "player", art: this.room.goals.has(this.player) ? "player-home" : "player", ...pointOf(this.player) },
    ];
  }
}
