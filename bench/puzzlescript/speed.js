// Positions a second in breadth-first search, beside the official engine, on the first levels of its demo games.
//   node bench/puzzlescript/speed.js PUZZLESCRIPT-CHECKOUT build/levelsmith
import { spawnSync } from "node:child_process";
import { demoGames, Official } from "./official.js";

const [checkout, program] = process.argv.slice(2);
const official = new Official(checkout);
const LEVELS = 8;
const SECONDS = 0.5;

/** @type {number[]} */
const ratios = [];
console.log("| Game | Official | Levelsmith | Ratio |\n|---|---|---|---|");
for (const { name, path, source } of demoGames(checkout)) {
  const boards = official.compile(source).slice(0, LEVELS);
  const words = `--game puzzlescript --optimal moves --jobs 1 --json --time-limit ${SECONDS} --level 1-${boards.length}`;
  const lines = spawnSync(program, ["solve", path, ...words.split(" ")], { encoding: "utf8" }).stdout;
  /** @type {{index: number, expanded: number, seconds: number}[]} */
  const records = lines.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
  // The level with most positions, where starting up counts least. A game with chance or real time has none.
  const [ours] = records.sort((one, other) => other.expanded - one.expanded);
  if (!ours?.expanded) continue;
  const [, theirs] = [SECONDS / 2, SECONDS].map((seconds) => {
    official.load(boards[ours.index - 1]);
    return official.sweep(seconds);
  });
  const rates = [theirs, ours].map((run) => run.expanded / run.seconds);
  ratios.push(rates[1] / rates[0]);
  console.log(`| ${name} | ${rates.map(Math.round).join(" | ")} | ${(rates[1] / rates[0]).toFixed(1)} |`);
}
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`Geometric mean over ${ratios.length} games: ${mean.toFixed(1)}`);
