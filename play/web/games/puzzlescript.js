// A designer's own game. Its rules are the program's, so a position is only its moves until the program has shown it.
import { byId, messageOf, shape } from "../dom.js";
import { STRAIGHT, StepHand } from "./steps.js";

/** @type {(board: string[], moves: string) => Promise<Scene>} */
let askScene;

/** Adds the game's sprites to the page's art. @param {ScriptArt} script @param {typeof askScene} ask */
export function loadScript({ sprites, backdrop }, ask) {
  askScene = ask;
  const pattern = shape("pattern", { id: "backdrop", width: 64, height: 64, patternUnits: "userSpaceOnUse" });
  pattern.append(shape("path", { d: "M0 0h64v64H0z", fill: backdrop }));
  const groups = sprites.map((strokes, object) => {
    const group = shape("g", { id: `object${object}`, transform: "scale(12.8)", "shape-rendering": "crispEdges" });
    group.append(...strokes.map((stroke) => shape("path", stroke)));
    return group;
  });
  byId("art")
    .querySelector("defs")
    ?.append(pattern, ...groups);
}

/** The objects of a symbol, from the bottom up. @param {ScriptArt} script @param {string} letter */
export function objectsOf({ legend }, letter) {
  return legend.find(({ symbol }) => symbol.toLowerCase() === letter.toLowerCase())?.objects ?? [];
}

/** @implements {Position} */
class ScriptPosition {
  pushes = 0;
  isKnown = false;
  /** @type {Promise<string> | undefined} */
  asked;

  /** @param {string[]} board @param {string} moves @param {Scene} scene The last that is known. */
  constructor(board, moves, scene) {
    this.board = board;
    this.moves = moves;
    this.scene = scene;
  }

  get won() {
    return this.scene.won;
  }

  learn() {
    if (this.isKnown) return undefined;
    this.asked ??= askScene(this.board, this.moves).then(
      (scene) => {
        Object.assign(this, { scene, isKnown: true });
        return "";
      },
      (error) => {
        this.asked = undefined;
        return messageOf(error);
      },
    );
    return this.asked;
  }

  /** @param {string} move */
  after(move) {
    return new ScriptPosition(this.board, this.moves + move, this.scene);
  }

  /** @param {string} key */
  moveFor(key) {
    return key === "enter" ? "x" : key;
  }

  movesTo() {
    return [];
  }

  rows() {
    return this.board;
  }

  ground() {
    return { backdrop: this.board.flatMap((row, y) => [...row].map((_, x) => ({ x, y }))) };
  }

  sprites() {
    return this.ground().backdrop.flatMap(({ x, y }, cell) =>
      this.scene.cells[cell].map((object) => ({ id: `${object} ${cell}`, art: `object${object}`, x, y })),
    );
  }
}

/** @type {Game} */
export const puzzlescript = {
  title: "PuzzleScript",
  help: "Use the arrow keys, or swipe.",
  describeGoal: ({ script }) => (script?.hasAction ? "Space or X is the action key." : ""),
  separator: "",
  hasPushes: false,
  start(rows, { script }) {
    const cells = [...rows.join("")].map((letter) => (script ? objectsOf(script, letter) : []));
    return new ScriptPosition(rows, "", { cells, won: false });
  },
  hand: ({ script }) => new StepHand(script?.hasAction ? [...STRAIGHT, "enter"] : STRAIGHT),
};
