import { shape } from "../../play/web/dom.js";
import { STEPS } from "../../play/web/games/steps.js";
import { cellsWhere } from "./drawing.js";

const TRACK_COLOURS = ["#b3450f", "#7b3fb3", "#0d7f63", "#b3266b", "#6b6b00", "#0f6f9c"];

/** @param {Point[]} cells @param {number} shift So that tracks over one cell can be told apart. @param {Record<string, string>} look */
function track(cells, shift, look) {
  const points = cells.map(({ x, y }) => `${x * 64 + 32 + shift},${y * 64 + 32 + shift}`).join(" ");
  return shape("polyline", { points, ...look });
}

/** The ways that the player and each box take in a solution. @param {string[]} board @param {string} moves */
export function solutionPaths(board, moves) {
  const walk = cellsWhere(board, (symbol) => "@+A".includes(symbol));
  /** @type {Point[][]} */
  const boxes = [];
  for (const move of moves) {
    const step = STEPS[move.toLowerCase()];
    const here = { x: walk[walk.length - 1].x + step.x, y: walk[walk.length - 1].y + step.y };
    walk.push(here);
    if (move === move.toLowerCase()) continue;
    const pushed =
      boxes.find((cells) => cells.at(-1)?.x === here.x && cells.at(-1)?.y === here.y) ?? boxes[boxes.push([here]) - 1];
    pushed.push({ x: here.x + step.x, y: here.y + step.y });
  }
  const group = shape("g", { class: "paths" });
  const tracks = boxes.map((cells, i) =>
    track(cells, [-7, 7, -14, 14][i % 4], {
      stroke: TRACK_COLOURS[i % TRACK_COLOURS.length],
      "marker-end": "url(#tip)",
    }),
  );
  group.append(track(walk, 0, { class: "walk" }), ...tracks);
  return group;
}
