// Going to another game, or another file. The page is built for one shelf, so it then starts again.
import { byId, element, messageOf } from "../../play/web/dom.js";
import { localStudio } from "./transport.js";
import { inputOf, toast } from "./words.js";

/** @param {Setting} setting @param {import("./keeper.js").Keeper} keeper */
export function bindShelfChoice(setting, keeper) {
  const showChoices = () => {
    inputOf("game").value = setting.game;
    inputOf("recent").value = inputOf("chosen-file").value = "";
  };
  /** @param {() => Promise<unknown>} change */
  const leave = async (change) => {
    try {
      await keeper.inTurn(() => keeper.send());
      if (keeper.standing.unkept)
        throw new Error("This browser stores nothing, so the studio stays with this shelf. Paste… adds levels to it.");
      await change();
      location.reload();
    } catch (error) {
      showChoices();
      toast(messageOf(error), "bad");
    }
  };
  showChoices();
  byId("game").hidden = Boolean(setting.variant.script);
  byId("game").onchange = () => leave(() => keeper.request("switch", { game: inputOf("game").value }));
  if (!localStudio) return;

  const { desk } = localStudio;
  /** @param {File | undefined} file */
  const open = (file) => file && leave(async () => desk.open(file.name, new Uint8Array(await file.arrayBuffer())));
  byId("open").hidden = false;
  byId("open").onclick = () => byId("chosen-file").click();
  byId("chosen-file").onchange = () => open(inputOf("chosen-file").files?.[0]);
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => open(event.dataTransfer?.files[0]) && event.preventDefault());

  const others = desk.names().filter((name) => name !== setting.file);
  byId("recent").append(...others.map((name) => element("option", { value: name }, name)));
  byId("recent").hidden = others.length === 0;
  byId("recent").onchange = () => {
    const name = inputOf("recent").value;
    leave(() => desk.open(name));
  };
}
