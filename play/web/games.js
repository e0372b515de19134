import { deeptrip } from "./games/deeptrip.js";
import { maze } from "./games/maze.js";
import { puzzlescript } from "./games/puzzlescript.js";
import { sokoban } from "./games/sokoban.js";
import { tiles } from "./games/tiles.js";

/** @type {Record<string, Game>} */
export const GAMES = { sokoban, maze, tiles, deeptrip, puzzlescript };

/** @param {Game} game @param {string} text */
export function splitMoves(game, text) {
  return text.split(game.separator).filter(Boolean);
}
