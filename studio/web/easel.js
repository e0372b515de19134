// The drawing on screen, and the tools that change it.
import { byId, element, shape } from "../../play/web/dom.js";
import { carried, cellsWhere, erased, holds, locked, mirrored, painted, resized, turned } from "./drawing.js";
import { drawBoard, marks } from "./picture.js";
import { inputOf } from "./words.js";

/** @typedef {(drawing: Drawing, cell: Point) => Drawing} Brush */

export class Easel {
  cursor = { x: 1, y: 1 };
  /** @type {Map<string, Element[]>} What the panels draw on top, by panel. */
  layers = new Map();
  /** @type {{base: Drawing, from: Point, last: Point, brush: Brush} | undefined} */
  stroke;

  /** @param {import("./work.js").Work} work */
  constructor(work) {
    this.work = work;
    this.tool = work.palette.tools[0];
    this.view = drawBoard(byId("sheet"), work.current.board, work.palette);
    this.top = shape("g");
    this.bindTools();
    this.bindPointer();
    this.bindShape();
    work.addEventListener("change", () => this.show());
    this.show();
  }

  show() {
    const { board } = this.work.drawing;
    this.view = drawBoard(byId("sheet"), board, this.work.palette);
    byId("sheet").append(this.top);
    inputOf("width").value = `${board[0].length}`;
    inputOf("height").value = `${board.length}`;
    inputOf("undo").disabled = this.work.past.length === 0;
    inputOf("redo").disabled = this.work.future.length === 0;
    inputOf("unlock").disabled = !this.work.current.locks.join("").includes("x");
    this.moveCursor(this.cursor);
  }

  /** @param {string} panel @param {Element[]} shapes */
  overlay(panel, shapes) {
    this.layers.set(panel, shapes);
    this.showTop();
  }

  showTop() {
    const locks = marks(
      "lock-mark",
      cellsWhere(this.work.drawing.locks, (symbol) => symbol === "x"),
    );
    this.top.replaceChildren(locks, ...[...this.layers.values()].flat(), marks("cursor-mark", [this.cursor]));
  }

  /** @param {Point} point */
  nearestCell({ x, y }) {
    const { board } = this.work.drawing;
    const within = (/** @type {number} */ at, /** @type {number} */ size) =>
      Math.max(0, Math.min(Math.floor(at), size - 1));
    return { x: within(x, board[0].length), y: within(y, board.length) };
  }

  /** @param {Point} point */
  moveCursor(point) {
    const { x, y } = (this.cursor = this.nearestCell(point));
    const held = this.work.drawing.board[y][x];
    const names = this.work.palette.tools
      .filter(({ symbol }) => symbol && holds(held, symbol, this.work.palette))
      .map(({ name }) => name.toLowerCase());
    byId("where").textContent = `Row ${y + 1}, column ${x + 1}: ${names.join(" on a ")}`;
    this.showTop();
  }

  /** @param {Tool | undefined} tool */
  choose(tool) {
    this.tool = tool ?? this.tool;
    const chosen = this.work.palette.tools.indexOf(this.tool);
    [...byId("brushes").children].forEach((button, i) => button.setAttribute("aria-pressed", `${i === chosen}`));
  }

  /** A stroke that begins on what its tool paints takes that away. @param {Point} from @returns {Brush} */
  brushAt(from, tool = this.tool) {
    const { drawing, palette } = this.work;
    const { symbol, name } = tool;
    if (symbol === undefined && name === "Move") return (base, cell) => carried(base, from, cell, palette);
    if (symbol === undefined) return (base, cell) => locked(base, cell, drawing.locks[from.y][from.x] !== "x");
    if (symbol !== palette.floor && holds(drawing.board[from.y][from.x], symbol, palette))
      return (base, cell) => erased(base, cell, symbol, palette);
    return (base, cell) => painted(base, cell, symbol, palette);
  }

  /** @param {Point} from */
  begin(from, brush = this.brushAt(from)) {
    this.stroke = { base: this.work.drawing, from, last: from, brush };
    this.extend(from, false);
  }

  /** @param {Point} to @param {boolean} asRectangle */
  extend(to, asRectangle) {
    if (!this.stroke) return;
    const { base, from, last, brush } = this.stroke;
    const isCarrying = this.tool.symbol === undefined && this.tool.name === "Move";
    const cells = isCarrying ? [to] : asRectangle ? rectangleBetween(from, to) : lineBetween(last, to);
    this.stroke.last = to;
    this.work.draw(cells.reduce(brush, isCarrying || asRectangle ? base : this.work.drawing), this.stroke);
    this.moveCursor(to);
  }

  end() {
    this.stroke = undefined;
  }

  bindTools() {
    for (const [i, tool] of this.work.palette.tools.entries()) {
      const icon = shape("svg", { viewBox: "0 0 64 64", "aria-hidden": "true" });
      icon.append(...[tool.art, ...(tool.over ?? [])].map((art) => shape("use", { href: `#${art}` })));
      const button = element(
        "button",
        { title: i < 10 ? `${tool.name} (${(i + 1) % 10})` : tool.name },
        icon,
        tool.name,
      );
      button.onclick = () => this.choose(tool);
      byId("brushes").append(button);
    }
    this.choose(this.tool);
  }

  bindPointer() {
    const sheet = byId("sheet");
    sheet.oncontextmenu = (event) => event.preventDefault();
    sheet.onpointerdown = (event) => {
      const point = this.view.locate(event);
      const cell = this.nearestCell(point);
      if (!event.isPrimary || cell.x !== Math.floor(point.x) || cell.y !== Math.floor(point.y)) return;
      sheet.setPointerCapture(event.pointerId);
      const { tools, floor } = this.work.palette;
      this.begin(
        cell,
        this.brushAt(cell, event.button === 2 ? tools.find(({ symbol }) => symbol === floor) : this.tool),
      );
    };
    sheet.onpointermove = (event) => {
      const cell = this.nearestCell(this.view.locate(event));
      if (!event.isPrimary || (cell.x === this.cursor.x && cell.y === this.cursor.y)) return;
      this.extend(cell, event.shiftKey);
      this.moveCursor(cell);
    };
    sheet.onpointerup = sheet.onpointercancel = () => this.end();
  }

  bindShape() {
    const { work } = this;
    byId("undo").onclick = () => work.travel(work.past, work.future);
    byId("redo").onclick = () => work.travel(work.future, work.past);
    byId("turn").onclick = () => work.draw(turned(work.drawing));
    byId("mirror").onclick = () => work.draw(mirrored(work.drawing));
    byId("unlock").onclick = () => work.amend({ locks: [] });
    for (const button of byId("frame").querySelectorAll("button"))
      button.onclick = () =>
        work.draw(resized(work.drawing, Number(button.dataset.side), Number(button.dataset.by), work.palette));
    for (const [side, id] of /** @type {const} */ ([
      [0, "width"],
      [3, "height"],
    ])) {
      byId(id).onchange = () => {
        let { drawing } = work;
        const change = inputOf(id).reportValidity()
          ? inputOf(id).valueAsNumber - turned(drawing, side).board[0].length
          : 0;
        for (let left = Math.abs(change); left > 0; --left)
          drawing = resized(drawing, side, Math.sign(change), work.palette);
        work.draw(drawing);
      };
    }
  }
}

/** A quick pointer skips cells. @param {Point} from @param {Point} to */
function lineBetween(from, to) {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  return Array.from({ length: steps + 1 }, (_, i) => ({
    x: Math.round(from.x + ((to.x - from.x) * i) / steps),
    y: Math.round(from.y + ((to.y - from.y) * i) / steps),
  }));
}

/** @param {Point} from @param {Point} to */
function rectangleBetween(from, to) {
  return lineBetween(from, { x: from.x, y: to.y }).flatMap((start) => lineBetween(start, { x: to.x, y: start.y }));
}
