// The verdict on the drawing, and the overlays that go with it.
import { byId, counted, element } from "../../play/web/dom.js";
import { gradeLabel } from "../../play/web/grades.js";
import { kindly } from "./drawing.js";
import { Lane } from "./lane.js";
import { solutionPaths } from "./paths.js";
import { marks } from "./picture.js";
import { capitalized, inputOf, lengthOf, sentence } from "./words.js";

/** @type {Record<string, string>} */
const FEATURE_WORDS = {
  box_changes: "Turns from box to box",
  solution_changes: "Turns from box to box",
  changes: "Turns from piece to piece",
  pushes: "Pushes",
  distance: "Distance to the goals",
  fallible_player: "Ways to go wrong",
  sampled_player: "Ways to go wrong",
  lost_per_winnable: "Hidden deadlocks",
  tour: "Shortest tour",
  detour: "Steps beyond that",
  push_lines: "Runs of pushes",
};
const RECHECK_MILLISECONDS = 2000;

/** It tells of all its "findings". Those are only ever of the board on screen. */
export class Review extends EventTarget {
  lane = new Lane("check");
  /** @type {Findings} */
  findings = {};
  /** @type {string[]} */
  board = [];
  isRunning = false;
  error = "";

  /** @param {import("./work.js").Work} work @param {import("./easel.js").Easel} easel */
  constructor(work, easel) {
    super();
    this.work = work;
    this.easel = easel;
    byId("dead-choice").hidden = work.palette.measure !== "pushes";
    byId("paths-choice").hidden = byId("losing-choice").hidden = Boolean(work.palette.isOwn);
    byId("overlays").onchange = () =>
      this.wanted().some((name) => !(name in this.findings)) ? this.check() : this.show();
    work.addEventListener("change", () => this.follow());
    this.follow();
  }

  wanted() {
    return ["dead", "idle", "losing"].filter((name) => inputOf(`show-${name}`).checked);
  }

  follow() {
    if (this.board === this.work.current.board) return;
    this.board = this.work.current.board;
    this.findings = {};
    this.check();
  }

  check() {
    clearTimeout(this.timer);
    [this.isRunning, this.error] = [true, ""];
    this.show();
    this.lane.run(
      { board: this.board, overlays: this.wanted() },
      (news) => {
        Object.assign(this.findings, news);
        this.show();
      },
      (error, isLost) => {
        [this.isRunning, this.error] = [false, error];
        if (isLost) this.timer = setTimeout(() => this.check(), RECHECK_MILLISECONDS);
        this.show();
      },
    );
  }

  shownVerdict() {
    return this.findings.verdict && kindly(this.findings.verdict, this.board, this.work.palette);
  }

  show() {
    const verdict = this.shownVerdict();
    const blame = verdict?.status === this.findings.verdict?.status ? this.findings.blame : [];
    byId("verdict").className = verdict?.status ?? "";
    byId("verdict").setAttribute("aria-busy", `${this.isRunning}`);
    const status = verdict?.status ?? (this.isRunning ? "checking…" : "unknown");
    byId("status").textContent = status === "new" ? "A new level" : capitalized(status);
    byId("reason").textContent = this.error ? sentence(this.error) : verdict ? this.detailOf(verdict) : "";
    this.showScore(verdict?.difficulty);
    const shown = Object.fromEntries(this.wanted().map((name) => [name, Reflect.get(this.findings, name)]));
    const hasPaths = verdict?.solution && inputOf("show-paths").checked;
    this.easel.overlay("review", [
      marks("dead-mark", shown.dead),
      marks("idle-mark", shown.idle),
      ...(hasPaths ? [solutionPaths(this.board, verdict.solution?.played ?? "")] : []),
      marks("losing-mark", shown.losing),
      marks("blame-mark", blame),
    ]);
    for (const name of ["dead", "idle", "losing"]) byId(`${name}-count`).textContent = `${shown[name]?.length ?? ""}`;
    this.dispatchEvent(new Event("findings"));
  }

  /** @param {Verdict} verdict */
  detailOf({ status, reason = "", solution }) {
    const { palette } = this.work;
    if (status === "new") return "Draw in it with the tools above the board, or have one made to start from.";
    if (status === "sketch") return "Some cells are left to decide. Paint them, or have them filled in.";
    if (!solution) return sentence(reason);
    if (solution.moves === 0) return "It starts solved.";
    const length = `${capitalized(lengthOf(solution, palette))}${palette.isOwn ? "" : ` and ${counted(solution.moves, "move")}`}.`;
    if (solution.optimal)
      return `${length} That is the ${palette.measure === "cost" ? "least cost" : `fewest ${palette.measure}`}.`;
    return `${length} ${this.findings.settled ? "The optimum is not proved" : "Looking for the optimum"}: it is ${solution.bound} or more.`;
  }

  /** @param {Difficulty | undefined} difficulty */
  showScore(difficulty) {
    const score = difficulty && `${difficulty.estimated ? " about " : " "}${difficulty.score.toFixed(1)}`;
    byId("grade").replaceChildren(...(score ? [gradeLabel(difficulty.grade), score] : []));
    const signed = (/** @type {number} */ points) => `${points < 0 ? "−" : "+"}${Math.abs(points).toFixed(1)}`;
    /** @param {string} name @param {string} value @param {string} points */
    const row = (name, value, points) =>
      element("tr", {}, element("th", {}, name), element("td", {}, value), element("td", {}, points));
    const rows = (difficulty?.features ?? []).map(({ name, value, points }) =>
      row(FEATURE_WORDS[name] ?? capitalized(name.replaceAll("_", " ")), `${Number(value.toFixed(1))}`, signed(points)),
    );
    if (difficulty && rows.length > 0)
      rows.push(
        row("Base", "", signed(difficulty.base)),
        row(
          difficulty.points < 20 || difficulty.points > 80 ? "Points, before squeezing" : "Points",
          "",
          difficulty.points.toFixed(1).replace("-", "−"),
        ),
      );
    byId("features").replaceChildren(...rows);
  }
}
