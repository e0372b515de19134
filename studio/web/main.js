import { ask } from "../../play/web/api.js";
import { byId, messageOf } from "../../play/web/dom.js";
import { Asking } from "./asking.js";
import { Easel } from "./easel.js";
import { Filing } from "./filing.js";
import { Keeper } from "./keeper.js";
import { bindKeyboard } from "./keyboard.js";
import { PALETTES } from "./palettes.js";
import { Review } from "./review.js";
import { ShelfView } from "./shelf_view.js";
import { bindSuiteForm } from "./suite_form.js";
import { Trial } from "./trial.js";
import { dialogOf, toast } from "./words.js";
import { Work } from "./work.js";

async function openStudio() {
  /** @type {Setting} */
  const setting = JSON.parse(byId("setting").textContent ?? "");
  const state = await ask("state");
  const work = new Work(PALETTES[setting.game], state);
  const easel = new Easel(work);
  const review = new Review(work, easel);
  byId("studio").hidden = false;
  new Asking(work, easel, review);
  new ShelfView(work);
  bindSuiteForm(work);
  bindKeyboard(easel, new Trial(setting, work, review), new Filing(setting, work, new Keeper(work, state)));
  byId("help").onclick = () => dialogOf("help-dialog").showModal();
}

openStudio().catch((error) => toast(messageOf(error), "bad"));
