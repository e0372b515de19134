import { byId } from "../../play/web/dom.js";
import { STEPS, STEP_KEYS } from "../../play/web/games/steps.js";
import { painted } from "./drawing.js";

/** @type {Record<string, string>} */
const COMMAND_BUTTONS = { z: "undo", y: "redo", s: "save" };
/** @type {Record<string, string>} */
const DRAWING_BUTTONS = { p: "play", r: "turn", m: "mirror" };
/** @type {Record<string, string>} */
const PLAYING_BUTTONS = { p: "play", escape: "play", u: "take-back", backspace: "take-back", r: "restart" };

/** @param {Event} event */
function isTyping({ target }) {
  return target instanceof Element && target.matches("input:not([type=checkbox]), textarea, select, dialog *");
}

/** Returns whether the key was for the easel. @param {import("./easel.js").Easel} easel @param {KeyboardEvent} event */
function drawByKey(easel, { key, code, shiftKey, target }) {
  const { palette } = easel.work;
  const step = key.startsWith("Arrow") && STEPS[STEP_KEYS[key.toLowerCase()]];
  const symbol =
    key === "Delete" || key === "Backspace"
      ? palette.floor
      : key !== " " && palette.tools.find((tool) => tool.symbol?.toUpperCase() === key.toUpperCase())?.symbol;
  if (step) {
    byId("sheet").focus({ preventScroll: true });
    const to = easel.nearestCell({ x: easel.cursor.x + step.x, y: easel.cursor.y + step.y });
    if (!shiftKey) easel.end();
    else if (!easel.stroke) easel.begin(easel.cursor);
    easel.extend(to, false);
    easel.moveCursor(to);
  } else if (symbol || ([" ", "Enter"].includes(key) && target === byId("sheet"))) {
    easel.begin(easel.cursor, symbol ? (drawing, cell) => painted(drawing, cell, symbol, palette) : undefined);
    easel.end();
  } else if (/^Digit\d$/.test(code)) {
    easel.choose(palette.tools[(Number(code.at(-1)) + 9) % 10]);
  } else {
    return false;
  }
  return true;
}

/** @param {import("./easel.js").Easel} easel @param {import("./trial.js").Trial} trial @param {import("./filing.js").Filing} filing */
export function bindKeyboard(easel, trial, filing) {
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    // On some layouts a symbol needs AltGr, which comes as both Ctrl and Alt.
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
    if ((isTyping(event) && !(isCommand && key === "s")) || (event.altKey && key.startsWith("arrow"))) return;
    const buttons = isCommand ? COMMAND_BUTTONS : trial.playing ? PLAYING_BUTTONS : DRAWING_BUTTONS;
    const button =
      isCommand && key === "z" ? (trial.playing ? "take-back" : event.shiftKey ? "redo" : "undo") : buttons[key];
    if (button) byId(button).click();
    else if (!isCommand && trial.playing && (STEP_KEYS[key] in STEPS || trial.hand.keys.includes(STEP_KEYS[key])))
      trial.press(STEP_KEYS[key]);
    else if (isCommand || trial.playing || !drawByKey(easel, event)) return;
    event.preventDefault();
  });
  addEventListener("keyup", (event) => event.key === "Shift" && easel.end());
  document.addEventListener("paste", (event) => {
    if (!isTyping(event)) filing.paste(event.clipboardData?.getData("text/plain") ?? "");
  });
  document.addEventListener("copy", (event) => {
    if (isTyping(event) || `${getSelection()}`) return;
    event.clipboardData?.setData("text/plain", `${easel.work.current.board.join("\n")}\n`);
    event.preventDefault();
  });
}
