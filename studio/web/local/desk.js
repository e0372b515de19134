import { Refusal } from "../../../play/web/api.js";
import { messageOf } from "../../../play/web/dom.js";
import { offerDownload } from "../download.js";
import { Cupboard } from "./cupboard.js";

const FIRST_FILE = "levels.sok";
const DRAFT_SUFFIX = /\.draft$/;
const CHANGED_ELSEWHERE = 409;

/** Throws Refusal. @param {Word} word */
export function answerIn({ answer, error, status = 0, crash }) {
  if (crash) throw new Refusal(`The engine has stopped: ${crash}`, 500);
  if (error !== undefined) throw new Refusal(error, status);
  return answer;
}

/** The worker that has the shelf. Its files are in its memory, and each change to them goes into the cupboard. */
export class Desk {
  cupboard = new Cupboard();
  /** @type {import("../../../web/engine/engine_worker.js").EngineWorker | undefined} */
  worker;
  /** @type {Label} */
  label = { file: FIRST_FILE };
  /** @type {Map<string, Uint8Array>} */
  files = new Map();
  /** @type {Map<string, Uint8Array | null>} The changes that the cupboard does not have yet. */
  unstored = new Map();
  /** Why it does not. */
  unkept = "";
  /** @type {Promise<unknown>} */
  queue = Promise.resolve();

  /** @param {() => Promise<import("../../../web/engine/engine_worker.js").EngineWorker>} startWorker */
  constructor(startWorker) {
    this.startWorker = startWorker;
  }

  /** Runs after what is under way, with a worker that has what other tabs have done. @template T @param {() => Promise<T>} task */
  inTurn(task) {
    const done = this.queue.then(() => this.catchUp()).then(task);
    this.queue = done.catch(() => {});
    return done;
  }

  async catchUp() {
    const stored = await this.cupboard.label().catch(() => this.label);
    if (this.worker && !this.worker.crash && stored?.stamp === this.label.stamp) return;
    const { label = this.label, files } =
      this.unkept && this.worker
        ? this
        : await this.cupboard.contents().catch(() => ({ label: this.label, files: this.files }));
    await this.openIn(files, { ...label, stamp: stored?.stamp });
  }

  /** Throws Refusal, and then changes nothing. @param {Map<string, Uint8Array>} files @param {Label} label */
  async openIn(files, label) {
    const worker = await this.startWorker();
    const opened = await worker.send({ request: { kind: "open", file: label.file }, files });
    if (!opened.answer) worker.end("");
    answerIn(opened);
    this.worker?.end("another file was opened");
    [this.worker, this.label, this.files] = [worker, label, new Map(files)];
    this.note(opened);
    if (!label.game) return;
    // If that game's shelf cannot be opened, the file's own is shown.
    const { revision } = await this.send("standing", {});
    await this.send("switch", { revision, game: label.game }).catch(() => {});
  }

  /** @param {Word} word */
  note({ files = new Map() }) {
    for (const [name, bytes] of files) {
      this.unstored.set(name, bytes);
      bytes ? this.files.set(name, bytes) : this.files.delete(name);
    }
  }

  /** @param {string} name @param {object} body */
  async send(name, body) {
    const word = await this.tell({ request: { kind: "route", name, body }, files: new Map() });
    this.note(word);
    return answerIn(word);
  }

  /** @param {Order} order @returns {Promise<Word>} */
  async tell(order) {
    return this.worker?.send(order) ?? { crash: "no file is open" };
  }

  async store() {
    const label = { ...this.label, stamp: `${Date.now()} ${Math.random()}` };
    let isStored;
    try {
      isStored = await this.cupboard.store(this.unstored, label, this.label.stamp);
    } catch (error) {
      this.unkept = `This browser does not store them (${messageOf(error)}), so save before you leave`;
      return;
    }
    this.unstored.clear();
    this.unkept = "";
    if (!isStored) throw new Refusal("the shelf was changed from another page", CHANGED_ELSEWHERE);
    this.label = label;
  }

  /** Throws Refusal. @param {string} name @param {any} body */
  route(name, body) {
    return this.inTurn(async () => {
      const answer = await this.send(name, body);
      if (name === "switch") this.label.game = body.game;
      if (name === "switch" || this.unstored.size > 0) await this.store();
      if (name === "save") {
        const { file } = (await this.send("state", {})).setting;
        offerDownload(file, this.files.get(file) ?? new Uint8Array());
      }
      return { ...answer, unkept: this.unkept };
    });
  }

  /** Shows a file from the user's disk, or without `bytes` one from before. @param {string} file @param {Uint8Array} [bytes] */
  open(file, bytes) {
    return this.inTurn(async () => {
      if (DRAFT_SUFFIX.test(file)) throw new Error(`${file} is a draft; open the file that it belongs to`);
      await this.openIn(new Map(bytes ? [...this.files, [file, bytes]] : this.files), {
        file,
        stamp: this.label.stamp,
      });
      if (bytes) this.unstored.set(file, bytes);
      await this.store();
    });
  }

  /** The files that the browser has kept, or has kept a draft of. */
  names() {
    return [...new Set([...this.files.keys()].map((name) => name.replace(DRAFT_SUFFIX, "")))].sort();
  }
}
