import { readGrid, trayUnder } from "./grid.js";
import { STEPS, STRAIGHT, StepHand } from "./steps.js";

/** Clockwise from the top left, with the blank where it ends. @param {number} width @param {number} height */
function spiral(width, height) {
  const cells = Array(width * height).fill(0);
  let [x, y, right, down] = [0, 0, 1, 0];
  for (let tile = 1; tile < cells.length; ++tile) {
    cells[y * width + x] = tile;
    if (x + right < 0 || x + right >= width || cells[(y + down) * width + x + right] !== 0)
      [right, down] = [-down, right];
    [x, y] = [x + right, y + down];
  }
  return cells;
}

/** The solved board, in reading order. @param {number[][]} grid @param {string} goal @returns {number[]} */
function solvedCells(grid, goal) {
  if (goal === "spiral") return spiral(grid[0].length, grid.length);
  if (/^\d/.test(goal)) return readGrid(goal.split("/")).flat();
  return grid.flat().map((_, at, all) => (at + (goal ? 0 : 1)) % all.length);
}

/** @implements {Position} */
class TilePosition {
  pushes = 0;

  /** @param {number[][]} grid @param {number[]} solved */
  constructor(grid, solved) {
    this.grid = grid;
    this.solved = solved;
    const y = grid.findIndex((row) => row.includes(0));
    this.blank = { x: grid[y].indexOf(0), y };
  }

  /** @param {number} x @param {number} y */
  isHome(x, y) {
    return this.grid[y][x] === this.solved[y * this.grid[0].length + x];
  }

  get won() {
    return this.grid.every((row, y) => row.every((_, x) => this.isHome(x, y)));
  }

  /** @param {string} move */
  after(move) {
    if (!STRAIGHT.includes(move.toLowerCase())) return "There is no such move.";
    const step = STEPS[move.toLowerCase()];
    const [x, y] = [this.blank.x + step.x, this.blank.y + step.y];
    if (this.grid[y]?.[x] === undefined) return "";
    const grid = this.grid.map((row, at) => (at === y || at === this.blank.y ? [...row] : row));
    [grid[this.blank.y][this.blank.x], grid[y][x]] = [grid[y][x], 0];
    return new TilePosition(grid, this.solved);
  }

  /** Moves are written as the blank goes, but a player thinks of the tile. @param {string} key */
  moveFor(key) {
    return STRAIGHT[(STRAIGHT.indexOf(key) + 2) % 4];
  }

  /** Slides a tile that is in line with the blank, and those between. @param {Point} cell */
  movesTo(cell) {
    const [x, y] = [cell.x - this.blank.x, cell.y - this.blank.y];
    const letter = STRAIGHT.find((way) => STEPS[way].x === Math.sign(x) && STEPS[way].y === Math.sign(y));
    return letter && this.grid[cell.y]?.[cell.x] ? [...letter.repeat(Math.abs(x + y))] : [];
  }

  rows() {
    return this.grid.map((row) => row.join(" "));
  }

  ground() {
    return trayUnder(this.grid);
  }

  sprites() {
    return this.grid
      .flatMap((row, y) =>
        row.map((tile, x) => ({
          id: `${tile}`,
          art: this.isHome(x, y) ? "tile-home" : "tile",
          label: `${tile}`,
          x,
          y,
        })),
      )
      .filter((sprite) => sprite.id !== "0");
  }
}

/** @type {Game} */
export const tiles = {
  title: "Sliding tiles",
  help: "Put the numbers in order. Tap a tile in line with the gap, swipe, or use the arrow keys.",
  describeGoal({ tileGoal }) {
    if (tileGoal === "spiral") return "The order is a clockwise spiral from the top left.";
    if (tileGoal === "blank-first") return "The gap comes first.";
    return tileGoal && `The order, row by row with 0 for the gap, is ${tileGoal.replaceAll("/", " / ")}.`;
  },
  separator: "",
  hasPushes: false,
  start: (rows, variant) => new TilePosition(readGrid(rows), solvedCells(readGrid(rows), variant.tileGoal)),
  hand: () => new StepHand(STRAIGHT),
};
