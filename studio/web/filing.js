// Saving, exporting, and the clipboard.
import { byId, counted, element, messageOf } from "../../play/web/dom.js";
import { bytesIn, offerDownload } from "./download.js";
import { askStudio } from "./transport.js";
import { dialogOf, inputOf, sentence, toast } from "./words.js";

export class Filing {
  /** @param {Setting} setting @param {import("./work.js").Work} work @param {import("./keeper.js").Keeper} keeper */
  constructor(setting, work, keeper) {
    this.setting = setting;
    this.work = work;
    this.keeper = keeper;
    byId("file").textContent = setting.file;
    document.title = `${setting.file || "Studio"} · Levelsmith`;
    byId("export").append(...setting.formats.map(({ name }) => element("option", { value: name }, name)));
    byId("export").onchange = () => {
      this.download(inputOf("export").value);
      inputOf("export").value = "";
    };
    byId("save").onclick = () =>
      keeper.standing.obstacle ? this.download(setting.variant.script ? "puzzlescript" : "sok") : this.save(false);
    byId("overwrite").onclick = () => this.save(true);
    byId("keep-both").onclick = () => keeper.request("reload").catch(complain);
    byId("paste").onclick = () => dialogOf("paste-dialog").showModal();
    byId("paste-add").onclick = () =>
      this.paste(inputOf("paste-text").value).then((isRead) => isRead && (inputOf("paste-text").value = ""));
    keeper.addEventListener("standing", () => this.show());
    this.show();
  }

  show() {
    const { standing } = this.keeper;
    const trouble = this.keeper.trouble || standing.unkept;
    byId("save").textContent = standing.obstacle ? "Download" : "Save";
    byId("save").classList.toggle("primary", standing.unsaved);
    byId("kept").textContent = trouble
      ? sentence(`changes are not being kept. ${trouble}`)
      : standing.unsaved
        ? "Unsaved, kept in the draft"
        : "No unsaved changes";
    byId("kept").className = trouble ? "bad" : "";
    byId("on-disk").hidden = !standing.changedOnDisk;
    byId("overwrite").hidden = Boolean(standing.obstacle);
    byId("keep-both").textContent = standing.unsaved ? "Load it, and add my changed levels" : "Load it";
    byId("obstacle").hidden = !standing.obstacle || !this.setting.file;
    byId("obstacle").textContent = sentence(
      `this file is left as it is: ${standing.obstacle}. Download gives the levels as a ${this.setting.variant.script ? "game" : ".sok file"}`,
    );
  }

  /** @param {boolean} overwrite */
  save(overwrite) {
    this.keeper
      .request("save", { overwrite })
      .then(() => toast(`Saved ${counted(this.keeper.sent.levels.length, "level")}.`), complain);
  }

  /** @param {string} format */
  async download(format) {
    try {
      const { base64, warning } = await this.keeper.request("export", { format });
      const stem = this.setting.file.replace(/^.*[/\\]|\.[^./\\]*$/g, "") || "levels";
      offerDownload(stem + this.setting.formats.find(({ name }) => name === format)?.extension, bytesIn(base64));
      if (warning) toast(sentence(warning));
    } catch (error) {
      complain(error);
    }
  }

  /** Resolves to whether it held levels. @param {string} text */
  async paste(text) {
    try {
      const { levels } = await askStudio("read", { text });
      this.work.add(levels);
      toast(`Added ${counted(levels.length, "level")}.`);
      return true;
    } catch (error) {
      complain(error);
      return false;
    }
  }
}

/** @param {unknown} error */
function complain(error) {
  toast(messageOf(error).replace(/^the /, "The "), "bad");
}
