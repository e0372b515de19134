// What can be done to a drawing. Nothing changes one in place, and the functions that take a cell need a rectangle.

export const SMALLEST_SIDE = 3;
export const LARGEST_SIDE = 64;

/** @type {Record<string, string>} */
const ON_GOAL = { $: "*", "@": "+" };
/** @type {Record<string, string>} */
const OFF_GOAL = { "*": "$", "+": "@", ".": " " };

/** @param {Palette} palette @returns {Drawing} */
export function emptyRoom({ wall, floor, isOwn }, side = isOwn ? 8 : 10) {
  const inner = Array(side - 2).fill(wall + floor.repeat(side - 2) + wall);
  return { board: [wall.repeat(side), ...inner, wall.repeat(side)], locks: [] };
}

/** @param {Drawing} drawing @param {Palette} palette @returns {Drawing} */
export function asRectangle({ board, locks }, palette) {
  const width = Math.max(...board.map((row) => row.length));
  return {
    board: board.map((row) => row.padEnd(width, palette.beyond)),
    locks: board.map((_, y) => (locks[y] ?? "").padEnd(width).slice(0, width)),
  };
}

/** @param {string[]} rows @param {(symbol: string) => boolean} isWanted @returns {Point[]} */
export function cellsWhere(rows, isWanted) {
  return rows.flatMap((row, y) => [...row].flatMap((symbol, x) => (isWanted(symbol) ? [{ x, y }] : [])));
}

/** Whether no wall is drawn inside the frame. @param {string[]} board @param {Palette} palette */
export function isHall(board, { wall }) {
  return board.slice(1, -1).every((row) => !row.slice(1, -1).includes(wall));
}

/**
 * A drawing that only lacks pieces is no mistake, so it is not called invalid.
 * @param {Verdict} verdict @param {string[]} board @param {Palette} palette @returns {Verdict}
 */
export function kindly(verdict, board, palette) {
  if (palette.isOwn) return sameRows(board, emptyRoom(palette).board) ? { ...verdict, status: "new" } : verdict;
  if (verdict.status !== "invalid") return verdict;
  const count = (/** @type {string} */ symbol) => cellsWhere(board, (held) => holds(held, symbol, palette)).length;
  if (isHall(board, palette) && cellsWhere(board, (held) => held in palette.arts).length === 0)
    return { ...verdict, status: "new" };
  const lacksBoxes = palette.pieces.includes("boxes") && (count("$") === 0 || count("$") !== count("."));
  return lacksBoxes || [...palette.singles].some((symbol) => count(symbol) === 0)
    ? { ...verdict, status: "unfinished" }
    : verdict;
}

/** @param {string[]} rows @param {Point} cell @param {string} symbol */
function withSymbol(rows, { x, y }, symbol) {
  return rows.map((row, at) => (at === y ? row.slice(0, x) + symbol + row.slice(x + 1) : row));
}

/** Whether a cell has the symbol, perhaps with a goal. @param {string} held @param {string} symbol @param {Palette} palette */
export function holds(held, symbol, { isOwn }) {
  if (isOwn) return held.toLowerCase() === symbol.toLowerCase();
  return held === symbol || (symbol === "." ? held in OFF_GOAL : ON_GOAL[symbol] === held);
}

/** @param {Drawing} drawing @param {Point} cell @param {string} symbol @param {Palette} palette @returns {Drawing} */
export function erased({ board, locks }, cell, symbol, palette) {
  const held = board[cell.y][cell.x];
  if (!holds(held, symbol, palette)) return { board, locks };
  if (palette.isOwn) return { board: withSymbol(board, cell, palette.floor), locks };
  return { board: withSymbol(board, cell, symbol === "." ? OFF_GOAL[held] : held in OFF_GOAL ? "." : " "), locks };
}

/** @param {Drawing} drawing @param {Point} cell @param {string} symbol @param {Palette} palette @returns {Drawing} */
export function painted(drawing, cell, symbol, palette) {
  if (palette.singles.includes(symbol)) {
    for (const other of cellsWhere(drawing.board, (held) => holds(held, symbol, palette)))
      drawing = erased(drawing, other, symbol, palette);
  }
  const held = drawing.board[cell.y][cell.x];
  const shared = symbol === "." ? ON_GOAL[OFF_GOAL[held] ?? held] : held in OFF_GOAL ? ON_GOAL[symbol] : undefined;
  const locks = symbol === "?" ? withSymbol(drawing.locks, cell, " ") : drawing.locks;
  return { board: withSymbol(drawing.board, cell, palette.isOwn ? symbol : (shared ?? symbol)), locks };
}

/** Carries the topmost thing of a cell to one that has room for it. */
export function carried(
  /** @type {Drawing} */ drawing,
  /** @type {Point} */ from,
  /** @type {Point} */ to,
  /** @type {Palette} */ palette,
) {
  const held = drawing.board[from.y][from.x];
  const symbol = held === "." || palette.isOwn ? held : (OFF_GOAL[held] ?? held);
  const target = drawing.board[to.y][to.x];
  const shares = !palette.isOwn && (symbol === "." ? target in ON_GOAL : target === "." && symbol in ON_GOAL);
  const fits = target === palette.floor || target === "?" || shares;
  return symbol !== palette.floor && fits
    ? painted(erased(drawing, from, symbol, palette), to, symbol, palette)
    : drawing;
}

/** @param {Drawing} drawing @param {Point} cell @param {boolean} isLocked @returns {Drawing} */
export function locked({ board, locks }, cell, isLocked) {
  return { board, locks: withSymbol(locks, cell, isLocked && board[cell.y][cell.x] !== "?" ? "x" : " ") };
}

/** @param {Drawing} drawing @param {(rows: string[]) => string[]} change @returns {Drawing} */
function withBoth({ board, locks }, change) {
  return { board: change(board), locks: change(locks) };
}

/** @param {Drawing} drawing */
export function mirrored(drawing) {
  return withBoth(drawing, (rows) => rows.map((row) => [...row].reverse().join("")));
}

/** Clockwise. @param {Drawing} drawing @returns {Drawing} */
export function turned(drawing, quarters = 1) {
  if (quarters % 4 === 0) return drawing;
  const once = withBoth(drawing, (rows) =>
    [...rows[0]].map((_, x) =>
      rows
        .map((row) => row[x])
        .reverse()
        .join(""),
    ),
  );
  return turned(once, quarters - 1);
}

/**
 * Adds or takes a line just inside one side, so that the outer wall stays closed.
 * @param {Drawing} drawing @param {number} side Quarter turns that bring it to the right. @param {number} change 1 or -1.
 * @param {Palette} palette
 */
export function resized(drawing, side, change, palette) {
  const { board, locks } = turned(drawing, side);
  const width = board[0].length + change;
  if (change > 0 ? width > LARGEST_SIDE || width < SMALLEST_SIDE : width < SMALLEST_SIDE) return drawing;
  /** @param {string} row @param {number} y */
  const groundOf = (row, y) => {
    const inner = row[row.length - 2];
    const isEdge = y === 0 || y === board.length - 1;
    return inner === palette.wall || inner === "?"
      ? inner
      : isEdge && inner !== palette.floor
        ? palette.wall
        : palette.floor;
  };
  /** @param {string} row @param {string} added */
  const adjust = (row, added) => (change > 0 ? row.slice(0, -1) + added : row.slice(0, -2)) + row.slice(-1);
  return turned(
    { board: board.map((row, y) => adjust(row, groundOf(row, y))), locks: locks.map((row) => adjust(row, " ")) },
    4 - side,
  );
}

/** @param {string[]} first @param {string[]} second */
export function sameRows(first, second) {
  return first.length === second.length && first.every((row, y) => row === second[y]);
}
