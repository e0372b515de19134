// Asking for candidates, and choosing among them.
import { byId, counted, element, shape } from "../../play/web/dom.js";
import { asRectangle, cellsWhere, isHall, locked } from "./drawing.js";
import { Lane } from "./lane.js";
import { drawBoard, marks } from "./picture.js";
import { addPieceFields, freshSeed, piecesIn } from "./pieces_form.js";
import { inputOf, sentence, summaryOf } from "./words.js";

/** @type {Record<string, string>} */
const FOUND_NONE = {
  fill: "No level of that grade was found. Unlock some cells, or try another grade or number of pieces.",
  harder: "No harder level was found nearby. Unlock some cells, or add a piece.",
  easier: "No easier level was found nearby. Unlock some cells, or take a piece away.",
  alike: "No level like it was found. Unlock some cells.",
  tighten: "No unlocked floor is proved idle.",
  repair: "No few changes were found that make it solvable. Unlock some cells, or take a piece away.",
};

export class Asking {
  lane = new Lane("ask");
  /** @type {{from: Design, boards: string[][]} | undefined} The candidates hold while one of these boards is on screen. */
  asked;
  hasConflict = false;
  /** @type {WeakMap<Element, string[]>} */
  boardOn = new WeakMap();

  /** @param {import("./work.js").Work} work @param {import("./easel.js").Easel} easel @param {import("./review.js").Review} review */
  constructor(work, easel, review) {
    this.work = work;
    this.easel = easel;
    this.review = review;
    addPieceFields(byId("fill-pieces"), work.palette);
    byId("fill-form").onsubmit = (event) => {
      event.preventDefault();
      const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
      this.ask("fill", { grades: [form.get("grade")].filter(Boolean), ...piecesIn(form, work.palette) });
    };
    for (const wish of ["harder", "easier", "alike", "tighten", "repair"]) byId(wish).onclick = () => this.ask(wish);
    byId("fill-form").onchange = () => this.showWishes();
    byId("make-one").onclick = () => byId("fill").click();
    byId("stop-asking").onclick = () => this.lane.stop();
    review.addEventListener("findings", () => this.showWishes());
    work.addEventListener("change", () => this.follow());
    this.showWishes();
  }

  follow() {
    const { id, board, locks } = this.work.current;
    const { from, boards = [] } = this.asked ?? {};
    if (from && (from.id !== id || !boards.includes(board) || (from.board === board && from.locks !== locks)))
      this.clear();
    for (const card of byId("candidates").children)
      card.setAttribute("aria-current", `${this.boardOn.get(card) === board}`);
    this.showWishes();
  }

  showWishes() {
    const { verdict } = this.review.findings;
    for (const wish of ["harder", "easier", "alike", "tighten"]) inputOf(wish).disabled = !verdict?.difficulty;
    byId("repair").hidden = verdict?.status !== "unsolvable";
    const { board, locks } = this.work.current;
    const isNew = this.review.shownVerdict()?.status === "new";
    const grade = inputOf("fill-grade").value;
    byId("make-one").hidden = !isNew;
    byId("make-one").textContent = `Make ${/^e/.test(grade) ? "an" : "a"} ${grade} level`;
    const count = cellsWhere(locks, (symbol) => symbol === "x").length;
    byId("what-stays").textContent = board.join("").includes("?")
      ? "All that is drawn stays. The ? cells and any missing pieces are filled in."
      : count > 0
        ? `${counted(count, "locked cell")} will stay, and the rest is made anew.`
        : verdict?.status !== "invalid" || isNew
          ? "Nothing is locked, so all of it is made anew."
          : `All that is drawn stays, and ${isHall(board, this.work.palette) ? "walls and " : ""}the missing pieces are added.`;
  }

  clear() {
    this.lane.drop();
    this.asked = undefined;
    this.hasConflict = false;
    this.easel.overlay("conflict", []);
    byId("candidates").replaceChildren();
    this.tell("", false);
  }

  /** @param {string} text @param {boolean} isRunning */
  tell(text, isRunning) {
    byId("asked").textContent = text;
    byId("asked").className = this.hasConflict ? "bad" : "";
    byId("offers").setAttribute("aria-busy", `${isRunning}`);
    byId("stop-asking").hidden = !isRunning;
  }

  /** @param {string} wish */
  ask(wish, details = {}) {
    this.clear();
    const from = this.work.current;
    const { board, locks } = wish === "fill" ? this.work.drawing : from;
    this.asked = { from, boards: [from.board] };
    const wasNew = this.review.shownVerdict()?.status === "new";
    let offers = 0;
    let closing = "Click one to take it. Undo brings yours back.";
    this.tell("Searching…", true);
    /** @param {{offer?: Candidate, stopgap?: Candidate, conflict?: {words: string, cells: Point[]}, changes?: number}} news */
    const onNews = ({ offer, stopgap, conflict, changes }) => {
      if (offer) {
        if (offers++ === 0) byId("candidates").replaceChildren();
        const card = this.addCard(offer, wish === "fill" ? "" : "changes");
        // An empty board has nothing to lose, so the first level goes onto it at once.
        if (offers === 1 && wasNew) card?.click();
      }
      if (stopgap && offers === 0) this.addCard(stopgap, "stopgap");
      if (changes) closing = `Each takes ${counted(changes, "change")}. ${closing}`;
      if (!conflict) return;
      [this.hasConflict, closing] = [true, `Nothing fits. ${sentence(conflict.words)}`];
      this.easel.overlay("conflict", [marks("conflict-mark", conflict.cells)]);
    };
    this.lane.run({ wish, board, locks, seed: freshSeed(), ...details }, onNews, (error) =>
      this.tell(error ? sentence(error) : offers > 0 || this.hasConflict ? closing : FOUND_NONE[wish], false),
    );
  }

  /** @param {Candidate} candidate @param {"" | "changes" | "stopgap"} remark */
  addCard({ board, verdict }, remark) {
    if (!this.asked) return undefined;
    const { palette } = this.work;
    const from = asRectangle(this.asked.from, palette);
    const taken = asRectangle({ board, locks: from.locks }, palette);
    this.asked.boards.push(taken.board);
    const picture = shape("svg", { "aria-hidden": "true" });
    drawBoard(picture, board, palette);
    const differing = cellsWhere(from.board, () => true).filter(({ x, y }) => from.board[y][x] !== taken.board[y][x]);
    if (remark === "changes") picture.append(marks("change-mark", differing));
    const card = element(
      "button",
      { class: `offer ${remark}` },
      picture,
      (remark === "stopgap" ? "Meanwhile: " : "") + summaryOf(verdict, palette).replace(", ", "\n"),
    );
    // What a sketch was drawn with is what its designer wants to keep. Its frame stays anyway.
    const isFrame = (/** @type {Point} */ { x, y }) =>
      from.board[y][x] === palette.wall && (x % (from.board[0].length - 1) === 0 || y % (from.board.length - 1) === 0);
    const drawn = from.board.join("").includes("?")
      ? cellsWhere(from.board, (symbol) => symbol !== palette.floor && symbol !== "?").filter((cell) => !isFrame(cell))
      : [];
    card.onclick = () => this.work.amend(drawn.reduce((drawing, cell) => locked(drawing, cell, true), taken));
    this.boardOn.set(card, taken.board);
    byId("candidates").append(card);
    return card;
  }
}
