// Plays the solutions in games that `generate --rules` wrote, in the official engine.
//   node bench/puzzlescript/replay.js PUZZLESCRIPT-CHECKOUT GAME...
import { readFileSync } from "node:fs";
import { Official } from "./official.js";

const [checkout, ...paths] = process.argv.slice(2);
const official = new Official(checkout);

/** Whether the last move wins, and no earlier one. @param {number} place @param {string} solution */
function wins(place, solution) {
  official.load(place);
  for (const key of solution) {
    if (official.won) return false;
    official.play(key);
  }
  return official.won;
}

let won = 0;
let levels = 0;
for (const path of paths) {
  const source = readFileSync(path, "utf8");
  const solutions = [...source.matchAll(/^\(Solution: (\w+)\)/gm)].map((match) => match[1]);
  for (const [index, place] of official.compile(source).entries()) {
    ++levels;
    if (wins(place, solutions[index] ?? "")) ++won;
    else console.log(`${path}: level ${index + 1} is not won`);
  }
}
console.log(`${won} of ${levels} solutions win, in ${paths.length} files`);
process.exitCode = won === levels && levels > 0 ? 0 : 1;
