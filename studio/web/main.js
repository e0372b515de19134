import { byId, messageOf } from "../../play/web/dom.js";
import { loadScript } from "../../play/web/games/puzzlescript.js";
import { Asking } from "./asking.js";
import { Easel } from "./easel.js";
import { Filing } from "./filing.js";
import { Keeper } from "./keeper.js";
import { bindKeyboard } from "./keyboard.js";
import { paletteFor } from "./palettes.js";
import { Review } from "./review.js";
import { bindShelfChoice } from "./shelf_choice.js";
import { ShelfView } from "./shelf_view.js";
import { bindSuiteForm } from "./suite_form.js";
import { askStudio, carriedEngine } from "./transport.js";
import { Trial } from "./trial.js";
import { dialogOf } from "./words.js";
import { Work } from "./work.js";

async function openStudio() {
  /** @type {ShelfState & FileStanding & {setting: Setting}} */
  const state = await askStudio("state");
  const { setting } = state;
  if (setting.variant.script)
    loadScript(setting.variant.script, (board, moves) => askStudio("scene", { board, moves }));
  const work = new Work(paletteFor(setting), state);
  const easel = new Easel(work);
  const review = new Review(work, easel);
  byId("studio").hidden = false;
  new Asking(work, easel, review);
  new ShelfView(work);
  bindSuiteForm(work);
  const keeper = new Keeper(work, state);
  bindShelfChoice(setting, keeper);
  bindKeyboard(easel, new Trial(setting, work, review), new Filing(setting, work, keeper));
  byId("licences").hidden = !carriedEngine;
  byId("licence-text").textContent = carriedEngine?.licences ?? "";
  byId("help").onclick = () => dialogOf("help-dialog").showModal();
}

openStudio().catch((error) => {
  Object.assign(byId("obstacle"), { hidden: false, textContent: `The studio cannot start. ${messageOf(error)}` });
});
