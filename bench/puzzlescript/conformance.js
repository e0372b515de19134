// Holds both of our engines against the official one: on its recorded tests, and on random walks in its demo games.
//   node bench/puzzlescript/conformance.js PUZZLESCRIPT-CHECKOUT build/tests/follow_walks [WALKS-A-LEVEL]
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { demoGames, KEYS, Official } from "./official.js";

const [checkout, follower, walksALevel = "3"] = process.argv.slice(2);
const official = new Official(checkout);

/**
 * Cuts play into walks. One ends at a win, and at the keys for undo and restart, which are no moves.
 * @param {number[]} boards
 * @param {number} first
 * @param {string[]} keys
 * @param {boolean} goesOn Whether a win leads to the next level.
 */
function walksOf(boards, first, keys, goesOn) {
  /** @type {object[]} */
  const walks = [];
  let place = first;
  /** @type {object} */
  let opening = {};
  let moves = "";
  const close = () => {
    if (boards.includes(place) && !official.endless)
      walks.push({ ...opening, moves, end: official.rows(), won: official.won });
    moves = "";
  };
  const open = () => {
    opening = { level: boards.indexOf(place) };
    if (boards.includes(place)) official.load(place);
  };
  open();
  for (const key of keys) {
    if (official.endless || (official.won && !goesOn)) break;
    if (KEYS.includes(key)) {
      if (!official.moves.includes(key)) continue;
      official.play(key);
      moves += key;
    } else {
      close();
      official.play(key);
      opening = { start: official.rows() };
    }
    if (!official.won || !goesOn) continue;
    close();
    place = boards.find((board) => board > place) ?? -1;
    if (place < 0) return walks;
    open();
  }
  close();
  return walks;
}

/** @param {string} what @param {{name: string, source: string, walks: object[]}[]} jobs */
function report(what, jobs) {
  const input = jobs.map((job) => JSON.stringify(job)).join("\n");
  const answers = spawnSync(follower, { input, encoding: "utf8", stdio: ["pipe", "pipe", "inherit"] })
    .stdout.trim()
    .split("\n");
  const tally = { alike: 0, walks: 0, "chance or real time": 0, different: 0 };
  jobs.forEach((job, i) => {
    /** @type {{refusal?: string, faults?: string[]}} */
    const { refusal, faults } = JSON.parse(answers[i] ?? '{"refusal": "no answer"}');
    if (/game of chance|game in real time/.test(refusal ?? "")) {
      ++tally["chance or real time"];
    } else if (faults?.length === 0) {
      ++tally.alike;
      tally.walks += job.walks.length;
    } else {
      ++tally.different;
      console.log(`${job.name}: ${refusal ?? [...new Set(faults)].join("; ")}`);
      process.exitCode = 1;
    }
  });
  console.log(what, tally);
}

/** @type {[string, [string, (number | string)[], string, number?]][]} */
const cases = runInNewContext(`${readFileSync(join(checkout, "src/tests/resources/testdata.js"), "utf8")}; testdata`);
report(
  "Recorded tests:",
  cases.map(([name, [source, inputs, , level = 0]]) => {
    const boards = official.compile(source);
    const keys = inputs
      .filter((input) => input !== "tick")
      .map((input) => (typeof input === "number" ? KEYS[input] : input));
    return { name, source, walks: walksOf(boards, boards.find((board) => board >= level) ?? boards[0], keys, true) };
  }),
);

let seed = 1;
const randomKey = () => KEYS[(seed = (seed * 48271) % 2147483647) % KEYS.length];
report(
  "Demo games:",
  demoGames(checkout).map(({ name, source }) => {
    const MOVES = 150;
    const boards = official.compile(source);
    const starts = boards.flatMap((board) => Array(Number(walksALevel)).fill(board));
    return {
      name,
      source,
      walks: starts.flatMap((board) => walksOf(boards, board, Array.from({ length: MOVES }, randomKey), false)),
    };
  }),
);
