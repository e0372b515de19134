// Runs the official PuzzleScript engine from a checkout of increpare/PuzzleScript, without a browser.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";

const FILES = `storagewrapper bitvec level languageConstants globalVariables debug font rng riffwave sfxr
  codemirror/stringstream colorhelpers colors engine parser compiler soundbar`.split(/\s+/);
const SILENCED = `canvasResize redraw consolePrintFromRule consolePrint consoleError consoleCacheDump addToDebugTimeline
  killAudioButton showAudioButton regenSpriteImages printLevel playSound UnitTestingThrow`.split(/\s+/);
// In the order of the engine's own numbers.
export const KEYS = "uldrx";

/** @param {string} code */
const inside = (code) => runInThisContext(code);

/** @param {string} checkout */
export function demoGames(checkout) {
  const folder = join(checkout, "src/demo");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".txt"))
    .map((name) => ({ name, path: join(folder, name), source: readFileSync(join(folder, name), "utf8") }));
}

export class Official {
  won = false;
  /** Whether the last move has `again` steps without end. */
  endless = false;
  // Its globals, some of which are replaced with each game.
  #now = inside("() => ({ state, level, againing, restartTarget })");
  #engine = /** @type {Record<string, (...values: unknown[]) => unknown>} */ (/** @type {unknown} */ (globalThis));

  /** @param {string} checkout */
  constructor(checkout) {
    const nothing = () => null;
    const body = { classList: { contains: nothing }, addEventListener: nothing };
    Object.assign(globalThis, Object.fromEntries(SILENCED.map((name) => [name, nothing])), {
      localStorage: { getItem: nothing, setItem: nothing, removeItem: nothing },
      document: { body, getElementById: nothing, createElement: () => ({ style: {}, getContext: nothing }) },
      window: globalThis,
      canvas: null,
      lastDownTarget: null,
      forceRegenImages: false,
    });
    inside(FILES.map((name) => readFileSync(join(checkout, `src/js/${name}.js`), "utf8")).join("\n"));
    inside("unitTesting = true; lazyFunctionGeneration = false; IDE = false");
    Object.assign(globalThis, { playSound: nothing, TooManyErrors: nothing, DoWin: () => (this.won = true) });
  }

  /** Returns the places of its boards among its levels, which include messages. @param {string} source */
  compile(source) {
    this.#engine.compile(["restart"], `${source}\n`);
    /** @type {{message?: string}[]} */
    const levels = this.#now().state.levels;
    return levels.flatMap((level, place) => ("message" in level ? [] : [place]));
  }

  get moves() {
    return "noaction" in this.#now().state.metadata ? "uldr" : KEYS;
  }

  /** @param {number} place */
  load(place) {
    this.won = false;
    this.#engine.loadLevelFromState(this.#now().state, place);
    this.settle();
  }

  settle() {
    const MOST_STEPS = 10000;
    let steps = 0;
    while (this.#now().againing && !this.won && steps++ < MOST_STEPS) this.#engine.processInput(-1);
    this.endless = steps > MOST_STEPS;
  }

  /** @param {string} key One of KEYS, "undo" or "restart". */
  play(key) {
    if (key === "undo") this.#engine.DoUndo(false, true);
    else if (key === "restart") this.#engine.DoRestart();
    else this.#engine.processInput(KEYS.indexOf(key));
    this.settle();
  }

  /** The position as Levelsmith's rows, with a symbol of its own for each kind of cell. */
  rows() {
    const FIRST_PRIVATE_LETTER = 0xe000;
    const { state, level, restartTarget } = this.#now();
    /** @type {Map<string, string>} */
    const letters = new Map();
    /** @param {Int32Array} words */
    const draw = (words) => {
      const rows = Array(level.height).fill("");
      for (let cell = 0; cell < level.n_tiles; ++cell) {
        /** @type {(name: string, id: number) => unknown} */
        const isHere = (_, id) => (words[cell * state.STRIDE_OBJ + (id >> 5)] >> (id & 31)) & 1;
        const names = state.idDict.filter(isHere).join(" and ");
        if (!letters.has(names)) letters.set(names, String.fromCharCode(FIRST_PRIVATE_LETTER + letters.size));
        rows[cell % level.height] += letters.get(names);
      }
      return rows;
    };
    const boards = [...draw(level.objects), ...draw(restartTarget.dat).map((row) => `(restart ${row})`)];
    return [...boards, ...[...letters].map(([names, letter]) => `(${letter} = ${names})`), "(in play)"];
  }

  /** Searches the loaded level breadth first, and counts the positions that it expands. @param {number} seconds */
  sweep(seconds) {
    const start = performance.now();
    const keyOf = () => Buffer.from(this.#now().level.objects.buffer).toString("latin1");
    const forget = inside("() => { backups = []; }");
    const seen = new Set([keyOf()]);
    const queue = [this.#engine.backupLevel()];
    let expanded = 0;
    for (; expanded < queue.length && !this.won && performance.now() - start < seconds * 1000; ++expanded) {
      for (const key of this.moves) {
        this.#engine.restoreLevel(queue[expanded]);
        this.play(key);
        if (seen.size < seen.add(keyOf()).size) queue.push(this.#engine.backupLevel());
      }
      forget();
    }
    return { expanded, seconds: (performance.now() - start) / 1000 };
  }
}
