import { byId, counted } from "../../play/web/dom.js";

/** The server's messages are clauses. @param {string} clause */
export function sentence(clause) {
  return clause && capitalized(clause) + (/[.?]$/.test(clause) ? "" : ".");
}

/** @param {string} text */
export function capitalized(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {NonNullable<Verdict["solution"]>} solution @param {Palette} palette */
export function lengthOf(solution, { measure }) {
  if (measure === "moves") return counted(solution.moves, "move");
  return measure === "cost" ? `cost ${solution.cost}` : counted(solution.pushes, "push").replace("pushs", "pushes");
}

/** "Hard 64.2, 21 pushes" @param {Verdict} verdict @param {Palette} palette */
export function summaryOf({ status, solution, difficulty }, palette) {
  const grade = difficulty ? `${difficulty.grade} ${difficulty.score.toFixed(1)}` : status;
  return capitalized(solution?.optimal ? `${grade}, ${lengthOf(solution, palette)}` : grade);
}

let toastTimer = 0;

/** @param {string} text @param {"" | "bad"} tone */
export function toast(text, tone = "") {
  const note = Object.assign(byId("toast"), { textContent: text, className: tone, hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (note.hidden = true), 2500 + 50 * text.length);
}

/** @param {string} id */
export function inputOf(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/** @param {string} id */
export function dialogOf(id) {
  return /** @type {HTMLDialogElement} */ (byId(id));
}
