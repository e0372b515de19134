// Ties the keyboard, the pointer and the buttons to whichever level is on stage.
import { playNextSteps, watchFromTheStart, watchTheRest } from "./advice.js";
import { byId } from "./dom.js";
import { STEP_KEYS } from "./games/steps.js";

/** @type {Record<string, string>} */
const BUTTON_KEYS = { u: "undo", backspace: "undo", y: "redo", r: "restart", h: "hint", n: "next", escape: "back" };

/** @param {() => import("./stage.js").Stage | null} current */
export function bindControls(current) {
  /** @type {Record<string, (stage: import("./stage.js").Stage) => unknown>} */
  const actions = {
    undo: (stage) => stage.undo(),
    redo: (stage) => stage.redo(),
    restart: (stage) => stage.restart(),
    hint: playNextSteps,
    solve: watchTheRest,
    watch: watchFromTheStart,
    "step-back": (stage) => stage.undo(),
    "step-on": (stage) => stage.redo(),
    pause: (stage) => stage.togglePause(),
    leave: (stage) => stage.leave(),
  };
  for (const [id, action] of Object.entries(actions)) {
    byId(id).onclick = () => {
      const stage = current();
      if (stage) action(stage);
    };
  }
  for (const key of byId("pad").querySelectorAll("button")) {
    // Not on click, which a browser holds back just after a swipe; a click with no pointer is from a keyboard.
    const press = () => current()?.press(key.dataset.key ?? "");
    key.onpointerdown = press;
    key.onclick = (event) => event.detail === 0 && press();
  }
  addEventListener("keydown", (event) => {
    const stage = current();
    if (stage && !byId("account").hasAttribute("open")) takeKey(stage, event);
  });
  bindPointer(current);
}

/** @param {import("./stage.js").Stage} stage @param {KeyboardEvent} event */
function takeKey(stage, event) {
  const key = event.key.toLowerCase();
  const command = event.ctrlKey || event.metaKey;
  const button = command ? key === "z" && "undo" : BUTTON_KEYS[key];
  const step = command ? undefined : STEP_KEYS[key];
  const focused = document.activeElement instanceof HTMLElement ? document.activeElement : document.body;
  if (event.altKey || (!button && !step) || (step === "enter" && focused !== document.body)) return;
  event.preventDefault();
  if (step) {
    focused.blur(); // From now on Enter belongs to the game, not to the button that was clicked last.
    stage.press(step);
  } else if (button && !byId(button).hidden) {
    byId(button).click();
  }
}

/** @param {() => import("./stage.js").Stage | null} current */
function bindPointer(current) {
  const board = byId("board");
  /** @type {Point | undefined} */
  let from;
  /** @param {PointerEvent} event @param {boolean} released */
  const follow = (event, released) => {
    const stage = current();
    if (!event.isPrimary) return;
    if (stage && from) stage.drag(from, event.type === "pointercancel" ? from : stage.view.locate(event), released);
    if (released) from = undefined;
  };
  board.onpointerdown = (event) => {
    if (!event.isPrimary || event.button !== 0) return;
    board.setPointerCapture(event.pointerId);
    from = current()?.view.locate(event);
  };
  board.onpointermove = (event) => follow(event, false);
  board.onpointerup = (event) => follow(event, true);
  board.onpointercancel = (event) => {
    follow(event, false);
    from = undefined;
  };
}
