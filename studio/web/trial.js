// Playing the drawing, by the play page's rules.
import { Attempt } from "../../play/web/attempt.js";
import { BoardView } from "../../play/web/board_view.js";
import { byId, counted } from "../../play/web/dom.js";
import { GAMES } from "../../play/web/games.js";
import { sentence, toast } from "./words.js";

const WATCH_MILLISECONDS = 150;

export class Trial {
  /** @type {{attempt: Attempt, view: BoardView} | undefined} */
  playing;

  /** @param {Setting} setting @param {import("./work.js").Work} work @param {import("./review.js").Review} review */
  constructor(setting, work, review) {
    this.setting = setting;
    this.work = work;
    this.review = review;
    this.game = GAMES[setting.game];
    this.hand = this.game.hand(setting.variant);
    byId("play").onclick = () => this.toggle();
    byId("take-back").onclick = () => this.undo();
    byId("restart").onclick = () => this.begin();
    byId("watch").onclick = () => this.watch();
    work.addEventListener("change", () => this.leave());
    review.addEventListener("findings", () => this.isAwaited && this.toggle());
    byId("board").onpointerdown = (down) => {
      const from = this.playing?.view.locate(down);
      byId("board").setPointerCapture(down.pointerId);
      byId("board").onpointerup = (up) => {
        if (this.playing && from)
          this.play(this.hand.drag(this.playing.attempt.position, from, this.playing.view.locate(up), true));
      };
    };
  }

  toggle() {
    const { verdict } = this.review.findings;
    // The rules need a valid board, and the key may come before the verdict.
    this.isAwaited = !this.playing && !verdict && !this.review.findings.valid;
    if (this.playing) this.leave();
    else if (verdict?.status === "sketch") toast("Decide the ? cells first.", "bad");
    else if (verdict?.status === "invalid") toast(sentence(`it cannot be played: ${verdict.reason}`), "bad");
    else if (!this.isAwaited) this.begin();
  }

  begin() {
    const start = this.game.start(this.work.current.board, this.setting.variant);
    this.playing = { attempt: new Attempt(start), view: new BoardView(byId("board"), start.ground()) };
    this.show();
  }

  leave() {
    this.playing = undefined;
    this.isAwaited = false;
    this.show();
  }

  /** @param {string} key */
  press(key) {
    if (this.playing && this.hand.keys.includes(key)) this.play(this.hand.press(this.playing.attempt.position, key));
  }

  /** @param {string[]} moves */
  play(moves) {
    const attempt = this.playing?.attempt;
    /** @type {string | null} */
    let refusal = null;
    for (const move of moves) refusal ??= attempt && !attempt.position.won ? attempt.play(move) : "";
    this.show(refusal);
  }

  undo() {
    this.playing?.attempt.undo();
    this.show();
  }

  watch() {
    this.begin();
    const moves = [...(this.review.findings.verdict?.solution?.played ?? "")];
    const step = () => {
      this.play(moves.splice(0, 1));
      if (moves.length > 0) this.timer = setTimeout(step, WATCH_MILLISECONDS);
    };
    this.timer = setTimeout(step, WATCH_MILLISECONDS);
  }

  /** @param {string | null} refusal */
  show(refusal = null) {
    clearTimeout(this.timer);
    this.draw(refusal);
    const position = this.playing?.attempt.position;
    position?.learn?.()?.then((fault) => position === this.playing?.attempt.position && this.draw(sentence(fault)));
  }

  /** @param {string | null} refusal */
  draw(refusal) {
    document.body.classList.toggle("playing", Boolean(this.playing));
    byId("play").textContent = this.playing ? "Back to drawing" : "Play";
    if (!this.playing) return;
    const { position, moves } = this.playing.attempt;
    this.playing.view.draw(position.sprites());
    byId("watch").hidden = !this.review.findings.verdict?.solution;
    const counts =
      counted(moves.length, "move") + (this.setting.variant.script ? "" : `, ${position.pushes} of them pushes`);
    byId("played").textContent = refusal || (position.won ? `✓ Solved in ${counts}` : counts);
  }
}
