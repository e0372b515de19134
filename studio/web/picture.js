// Draws a board that need not be a level yet.
import { BoardView } from "../../play/web/board_view.js";
import { shape } from "../../play/web/dom.js";
import { Room, fixedSprites } from "../../play/web/games/room.js";
import { asRectangle, cellsWhere } from "./drawing.js";

/** The blank cells that are joined to the edge. In a maze those can be walked on. @param {string[]} rows */
function outsideOf(rows) {
  const isOnEdge = (/** @type {Point} */ { x, y }) =>
    x === 0 || y === 0 || x === rows[0].length - 1 || y === rows.length - 1;
  const found = new Map(
    cellsWhere(rows, (symbol) => symbol === " ")
      .filter(isOnEdge)
      .map((cell) => [`${cell.x} ${cell.y}`, cell]),
  );
  for (const { x, y } of found.values()) {
    for (const next of [
      { x: x - 1, y },
      { x: x + 1, y },
      { x, y: y - 1 },
      { x, y: y + 1 },
    ]) {
      if (rows[next.y]?.[next.x] === " ") found.set(`${next.x} ${next.y}`, next);
    }
  }
  return found;
}

/** @param {Element} svg @param {string[]} board @param {Palette} palette */
export function drawBoard(svg, board, palette) {
  const rows = asRectangle({ board, locks: [] }, palette).board;
  if (palette.isOwn)
    return withPieces(new BoardView(svg, { backdrop: cellsWhere(rows, () => true) }), rows, "", palette);
  const outside = palette.beyond === " " ? outsideOf(rows) : new Map();
  const view = new BoardView(svg, {
    floor: cellsWhere(rows, (symbol) => symbol !== palette.wall && symbol !== "?").filter(
      ({ x, y }) => !outside.has(`${x} ${y}`),
    ),
    outside: [...outside.values()],
    wall: cellsWhere(rows, (symbol) => symbol === palette.wall),
    undecided: cellsWhere(rows, (symbol) => symbol === "?"),
  });
  const room = new Room(rows, []);
  return withPieces(
    view,
    rows,
    ` ?${palette.wall}`,
    palette,
    fixedSprites("sight", new Set(room.sight(room.find("$*OK")))),
  );
}

/**
 * @param {BoardView} view @param {string[]} rows @param {string} ground The symbols that the view shows already.
 * @param {Palette} palette @param {Sprite[]} below
 */
function withPieces(view, rows, ground, palette, below = []) {
  const pieces = cellsWhere(rows, (symbol) => !ground.includes(symbol)).flatMap(({ x, y }) =>
    (palette.arts[rows[y][x]] ?? ["undecided-cell"]).map((art) => ({ id: `${art} ${x} ${y}`, art, x, y })),
  );
  view.draw([...below, ...pieces]);
  return view;
}

/** A piece of art on each cell. @param {string} art @param {(Point & {way?: number})[]} cells */
export function marks(art, cells = []) {
  const group = shape("g", { class: art });
  for (const { x, y, way = 0 } of cells) {
    const transform = `translate(${x * 64} ${y * 64}) rotate(${way * 90} 32 32)`;
    group.append(shape("use", { href: `#${art}`, transform, "data-cell": `${x} ${y}` }));
  }
  return group;
}
