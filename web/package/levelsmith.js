// The package's functions, which index.d.ts describes. Each turns its arguments into one of the core's requests.
import { inWorker } from "./workers.js";

/** @typedef {import("./index.js").Level} Level */
/** @typedef {import("./index.js").Options} Options */

export class LevelsmithError extends Error {
  name = "LevelsmithError";

  /** @param {"refused" | "conflict" | "short"} kind @param {string} message @param {Level[]} levels */
  constructor(kind, message, levels = []) {
    super(inOurWords(message));
    this.kind = kind;
    this.levels = levels;
  }
}

/** --min-pushes becomes minPushes. @param {string} message */
function inOurWords(message) {
  return message.replace(
    /(^|[^\w-])--([a-z][a-z-]+)/g,
    (_, before, /** @type {string} */ name) => before + name.replace(/-(.)/g, (_dash, letter) => letter.toUpperCase()),
  );
}

/** @param {unknown} source */
function isRows(source) {
  return (
    Array.isArray(source) && source.length > 0 && source.every((row) => typeof row === "string" && !row.includes("\n"))
  );
}

/** As a file would have it. @param {any} source @returns {string} */
function textOf(source) {
  if (typeof source === "string") return source;
  if (isRows(source)) return `${source.join("\n")}\n`;
  if (!Array.isArray(source?.board))
    throw new TypeError("a level is a text, a list of rows, or an object with a board");
  const { game, rules, title, board } = source;
  return `${JSON.stringify({ game, rules, title, board })}\n`;
}

// There is no file for these to name.
const OPTIONS_FOR_FILES = ["output", "resume", "parts", "dimacs", "proof", "model"];

/** @param {string} command @param {unknown} inputs @param {Options} given @returns {Promise<Level[]>} */
async function call(command, inputs, { signal, onLevel, onWarning = console.warn, ...given }) {
  /** @type {Record<string, string>} */
  const texts = {};
  /** Makes files of them, in memory. @param {unknown} sources */
  const namesFor = (sources) =>
    (Array.isArray(sources) && !isRows(sources) ? sources : [sources]).map((source) => {
      const count = Object.keys(texts).length;
      const name = count === 0 ? "<levels>" : `<levels ${count + 1}>`;
      texts[name] = textOf(source);
      return name;
    });
  /** @type {Record<string, unknown>} */
  const options = {};
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined || value === null || value === false) continue;
    if (OPTIONS_FOR_FILES.includes(key))
      throw new LevelsmithError("refused", `${key} names a file, which only the command can use`);
    if (key === "format") throw new LevelsmithError("refused", "format is for the command; a function gives objects");
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (key === "template" || key === "exclude") options[name] = namesFor(value);
    else options[name] = typeof value === "bigint" ? `${value}` : value;
  }
  const request = { kind: "call", command, options, inputs: command === "generate" ? [] : namesFor(inputs), texts };
  if (command !== "generate" && request.inputs.length === 0) return [];

  /** @type {Level[]} */
  const levels = [];
  const { answer, error, crash } = await inWorker(request, signal, ({ record: _, ...level }) => {
    levels.push(level);
    onLevel?.(level);
  });
  if (crash) throw new Error(`Levelsmith's engine has stopped: ${crash}`);
  if (error !== undefined) throw new LevelsmithError("refused", error, levels);
  const { end, message, warnings, errors } = answer;
  for (const warning of end === "time" ? [...warnings, message] : warnings) onWarning(inOurWords(warning));
  if (end === "unusable") throw new LevelsmithError("refused", errors.join("; "), levels);
  if (end === "conflict" || end === "short") throw new LevelsmithError(end, message, levels);
  return levels;
}

/** @type {typeof import("./index.js").generate} */
export const generate = (options = {}) => call("generate", [], options);
/** @type {typeof import("./index.js").verify} */
export const verify = (levels, options = {}) => call("verify", levels, options);
/** @type {typeof import("./index.js").solve} */
export const solve = (levels, options = {}) => call("solve", levels, options);
/** @type {typeof import("./index.js").place} */
export const place = (map, options = {}) => call("place", map, options);
