import { Attempt } from "./attempt.js";
import { BoardView } from "./board_view.js";
import { byId, counted } from "./dom.js";
import { GAMES, splitMoves } from "./games.js";
import { gradeLabel } from "./grades.js";

/** One level being played, or its solution being watched. */
export class Stage {
  /** @type {Attempt | null} The player's own attempt, set aside while they watch. */
  parked = null;
  timer = 0;
  /** Counts changes, so that an answer to an earlier position is not shown for this one. */
  version = 0;

  /** @param {Suite} suite @param {Level} level @param {import("./account.js").Account} account */
  constructor(suite, level, account) {
    this.level = level;
    this.served = suite.served;
    this.account = account;
    this.game = GAMES[suite.game];
    this.help = [this.game.describeGoal?.(suite.variant), this.game.help].filter(Boolean).join(" ");
    this.hand = this.game.hand(suite.variant);
    this.start = this.game.start(level.board, suite.variant);
    this.view = new BoardView(byId("board"), this.start.ground());
    const saved = account.progress.standing(level).attempt;
    this.attempt = new Attempt(this.start, splitMoves(this.game, saved?.moves ?? ""));
    if (saved) Object.assign(this.attempt, { token: saved.token, helped: saved.helped });

    byId("title").textContent = level.title;
    const facts = [level.difficulty, level.author && `by ${level.author}`];
    byId("about").replaceChildren(
      level.grade ? gradeLabel(level.grade) : this.game.title,
      ...facts.filter(Boolean).map((fact) => ` · ${fact}`),
    );
    byId("push-counter").hidden = !this.game.hasPushes;
    byId("hint").hidden = byId("solve").hidden = !this.served;
    byId("watch").hidden = !this.served && level.solution === undefined;
    for (const key of byId("pad").querySelectorAll("button"))
      key.hidden = !this.hand.keys.includes(key.dataset.key ?? "");
    this.show();
  }

  close() {
    this.halt();
    this.view.stop();
    ++this.version;
  }

  /** Whether the player's hand moves anything now. */
  get playable() {
    return !this.parked && !this.attempt.position.won;
  }

  /** @param {string} key */
  press(key) {
    if (this.parked && key === "l") this.undo();
    else if (this.parked && key === "r") this.redo();
    else if (this.playable && this.hand.keys.includes(key)) this.play(this.hand.press(this.attempt.position, key));
  }

  /** @param {Point} from @param {Point} to @param {boolean} released */
  drag(from, to, released) {
    if (this.playable) this.play(this.hand.drag(this.attempt.position, from, to, released));
  }

  /** @param {string[]} moves */
  play(moves) {
    if (moves.length === 0) {
      this.view.draw(this.hand.show(this.attempt.position));
      return;
    }
    this.halt();
    const refusal = this.attempt.play(moves[0]);
    if (refusal !== null) {
      this.show();
      if (refusal) this.say(refusal, "bad");
      return;
    }
    this.changed(true);
    if (moves.length === 1) return;
    this.attempt.plan(moves.slice(1));
    this.run(45);
  }

  /** Makes the planned moves one by one. @param {number} milliseconds */
  run(milliseconds) {
    this.halt();
    if (this.attempt.ahead.length === 0 || this.attempt.position.won) return;
    const pause = milliseconds * (1 + (this.attempt.position.frames?.length ?? 0));
    this.timer = setTimeout(() => {
      this.attempt.redo();
      this.run(milliseconds);
      this.changed(true);
    }, pause);
  }

  halt() {
    clearTimeout(this.timer);
    this.timer = 0;
  }

  /** @param {number} length The moves to keep. */
  undo(length = this.attempt.moves.length - 1) {
    this.halt();
    if (length < 0) return;
    while (this.attempt.moves.length > length) this.attempt.undo();
    this.changed();
  }

  redo() {
    this.halt();
    if (this.attempt.ahead.length === 0 || this.attempt.position.won) return;
    this.attempt.redo();
    this.changed(true);
  }

  restart() {
    this.leave();
    if (this.attempt.moves.length === 0) return;
    this.attempt = new Attempt(this.start);
    this.changed();
  }

  /** Plays a solution in an attempt that is not the player's. @param {string[]} done @param {string[]} rest */
  watch(done, rest) {
    this.leave();
    this.markHelped();
    this.parked = this.attempt;
    this.attempt = new Attempt(this.start, done);
    this.attempt.plan(rest);
    this.togglePause();
  }

  markHelped() {
    if (this.attempt.position.won) return;
    this.attempt.helped = true;
    this.changed();
  }

  togglePause() {
    if (this.timer) this.halt();
    else this.run(this.game.hasPushes ? 150 : 260);
    this.show();
  }

  leave() {
    this.halt();
    this.attempt = this.parked ?? this.attempt;
    this.parked = null;
    this.show();
  }

  changed(forward = false) {
    const { token, moves, helped, position } = this.attempt;
    if (!this.parked) {
      const saved = { token, moves: moves.join(this.game.separator), helped };
      this.account.progress.save(this.level, saved, position.won ? moves.length : undefined);
    }
    this.show(forward);
  }

  show(forward = false) {
    ++this.version;
    const { moves, ahead, position } = this.attempt;
    const { version } = this;
    position.learn?.()?.then((refusal) => {
      if (version !== this.version) return;
      if (refusal) this.say(refusal, "bad");
      else if (position.won) this.changed();
      else this.show();
    });
    this.view.draw(this.playable ? this.hand.show(position) : position.sprites(), forward ? position.frames : []);
    byId("moves").textContent = `${moves.length}`;
    byId("pushes").textContent = `${position.pushes}`;
    byId("tools").hidden = Boolean(this.parked);
    byId("playback").hidden = !this.parked;
    byId("pause").textContent = this.timer ? "Pause" : "Play";
    byId("next").classList.toggle("primary", position.won);
    for (const id of ["undo", "restart", "step-back"]) byId(id).toggleAttribute("disabled", moves.length === 0);
    for (const id of ["redo", "step-on", "pause"]) byId(id).toggleAttribute("disabled", ahead.length === 0);
    for (const id of ["hint", "solve"]) byId(id).toggleAttribute("disabled", position.won);
    if (this.parked) this.say(`The solution: move ${moves.length} of ${moves.length + ahead.length}.`);
    else if (!position.won) this.say(this.help);
    else
      this.say(
        moves.length > 0 ? `✓ Solved in ${counted(moves.length, "move")}!` : "This level starts solved.",
        "good",
      );
    this.showRecord();
  }

  showRecord() {
    const { key, solution } = this.level;
    const stored = solution === undefined ? null : { moves: splitMoves(this.game, solution).length, holder: null };
    const record = this.account.records[key] ?? stored;
    const { best } = this.account.progress.standing(this.level);
    const parts = [];
    if (record && this.served)
      parts.push(`Record: ${counted(record.moves, "move")}, by ${record.holder ?? "the solver"}`);
    else if (record) parts.push(`Stored solution: ${counted(record.moves, "move")}`);
    if (best !== undefined) parts.push(`Your best: ${best}`);
    byId("record").textContent = parts.join(" · ");
  }

  /** @param {string} text @param {"" | "good" | "bad"} tone */
  say(text, tone = "") {
    if (byId("message").textContent !== text) byId("message").textContent = text;
    byId("notice").className = tone;
    byId("rewind").hidden = true;
  }
}
