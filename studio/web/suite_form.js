import { byId, counted } from "../../play/web/dom.js";
import { Lane } from "./lane.js";
import { addPieceFields, freshSeed, piecesIn } from "./pieces_form.js";
import { dialogOf, inputOf, sentence } from "./words.js";

/** Makes a suite, and puts it on the shelf. @param {import("./work.js").Work} work */
export function bindSuiteForm(work) {
  const lane = new Lane("suite");
  const progress = /** @type {HTMLProgressElement} */ (byId("suite-progress"));
  addPieceFields(byId("suite-pieces"), work.palette);
  byId("goals-choice").hidden = !work.palette.pieces.includes("boxes");
  byId("openness-choice").hidden = Boolean(work.palette.isOwn);
  byId("suite").onclick = () => dialogOf("suite-dialog").showModal();
  byId("suite-close").onclick = () => dialogOf("suite-dialog").close();
  byId("suite-stop").onclick = () => lane.stop();

  /** @param {string} text @param {boolean} isRunning */
  const tell = (text, isRunning) => {
    byId("suite-news").textContent = text;
    inputOf("suite-make").disabled = isRunning;
    byId("suite-stop").hidden = progress.hidden = !isRunning;
  };

  byId("suite-form").onsubmit = (event) => {
    event.preventDefault();
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    const [count, width, height] = ["count", "width", "height"].map((name) => Number(form.get(name)));
    const choices = Object.fromEntries(["symmetry", "openness", "goals"].map((name) => [name, form.get(name)]));
    const seed = Number(form.get("seed") || freshSeed());
    const request = {
      count,
      width,
      height,
      seed,
      grades: form.getAll("grade"),
      unproved: form.has("unproved"),
      ...choices,
      ...piecesIn(form, work.palette),
    };
    /** @type {Partial<Design>[]} */
    const levels = [];
    let refusal = "";
    Object.assign(progress, { max: count, value: 0 });
    byId("suite-command").textContent = "";
    tell("Starting…", true);
    lane.run(
      request,
      ({ command, made, level, conflict }) => {
        if (command) byId("suite-command").textContent = command;
        if (made) tell(`Made ${(progress.value = made)} of ${count}…`, true);
        if (level) levels.push(level);
        if (conflict) refusal = `no level can meet this request: ${conflict.words}`;
      },
      (error) => {
        work.add(levels, work.state.levels.length);
        const shortfall =
          levels.length < count ? ` The other ${count - levels.length} were not found before the search ended.` : "";
        tell(sentence(error || refusal) || `Added ${counted(levels.length, "level")} to the shelf.${shortfall}`, false);
      },
    );
  };
}
