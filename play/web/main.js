import { Account } from "./account.js";
import { ask } from "./api.js";
import { bindControls } from "./controls.js";
import { byId } from "./dom.js";
import { Gallery } from "./gallery.js";
import { loadScript } from "./games/puzzlescript.js";
import { Stage } from "./stage.js";

async function main() {
  /** @type {Suite} */
  const suite = JSON.parse(byId("suite").textContent ?? "");
  if (suite.variant.script)
    loadScript(suite.variant.script, (board, moves) =>
      ask("scene", { level: suite.levels.find((level) => level.board === board)?.key, moves }),
    );
  const account = new Account();
  if (suite.served) await account.connect();
  const gallery = new Gallery(suite, account);
  /** @type {Stage | null} */
  let stage = null;
  let scrolled = 0;

  // The address names the level, so that links and the back button work.
  const route = () => {
    const number = Number(/^#level-(\d+)$/.exec(location.hash)?.[1]);
    const level = suite.levels[number - 1];
    if (stage) stage.close();
    else scrolled = scrollY;
    stage = level && !level.defect ? new Stage(suite, level, account) : null;
    byId("stage").hidden = !stage;
    byId("gallery").hidden = Boolean(stage);
    document.title = `${stage ? level.title : byId("collection").textContent} · Levelsmith`;
    if (!stage) gallery.refresh();
    scrollTo(0, stage ? 0 : scrolled);
    const next = suite.levels.findIndex((later, at) => at >= number && !later.defect);
    byId("next").textContent = next < 0 ? "All levels" : "Next level";
    byId("next").onclick = () => (location.hash = next < 0 ? "" : `#level-${next + 1}`);
  };
  addEventListener("hashchange", route);
  account.addEventListener("player", route);
  account.addEventListener("record", () => stage?.showRecord());
  bindControls(() => stage);
  route();
}

main();
