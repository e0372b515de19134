// Times the web packages: node bench/packages.js NATIVE-PROGRAM COMMAND.js STUDIO.html [chromium]
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

const [native, command, studio, browserPath = "/usr/bin/chromium"] = process.argv.slice(2);
const RUNS = 5;

/** @param {number[]} values */
const median = (values) => [...values].sort((first, second) => first - second)[values.length >> 1];

/** @param {string[]} words */
function timed([program, ...rest]) {
  const start = performance.now();
  const { stdout, status } = spawnSync(program, rest, { maxBuffer: 1e9 });
  if (status !== 0) throw new Error(`${program} failed`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

console.log("| generate | Native | Node.js | Ratio |\n|---|---|---|---|");
for (const line of [
  "--count 50 --seed 7",
  "--count 50 --seed 7 --jobs 1",
  "--count 5000 --boxes 4 --grade any --seed 1",
  "--count 25 --boxes 3 --snakes 2 --seed 1",
  "--count 25 --game maze --seed 1",
]) {
  const words = ["generate", ...line.split(" ")];
  const pairs = Array.from({ length: RUNS }, () => [timed([native, ...words]), timed(["node", command, ...words])]);
  if (pairs.some(([ours, web]) => !ours.stdout.equals(web.stdout))) throw new Error(`${line}: the bytes differ`);
  const [ours, web] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds)));
  console.log(`| \`${line}\` | ${ours.toFixed(2)} s | ${web.toFixed(2)} s | ${(web / ours).toFixed(2)} |`);
}

/** From a paste to the verdict with its optimum and grade. It runs in the page. @param {string} text */
async function millisecondsToVerdict(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  const verdict = /** @type {Element} */ (document.querySelector("#verdict"));
  const start = performance.now();
  document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  await new Promise((done) => {
    const isWhole = () => /fewest/.test(`${verdict.textContent}`) && document.querySelector("#grade")?.textContent;
    let wasChecking = false;
    new MutationObserver(() => (isWhole() ? wasChecking && done(null) : (wasChecking = true))).observe(verdict, {
      subtree: true,
      childList: true,
    });
  });
  return performance.now() - start;
}

const browser = await chromium.launch({ executablePath: browserPath });
/** @type {Record<string, number[]>} */
const times = {
  "Ready, with its first verdict": [],
  "First medium level": [],
  "Six medium levels": [],
  "Verdict on 10 x 10": [],
};
const levels = `${timed([native, ..."generate --count 25 --boxes 3-4 --seed 1 --json".split(" ")]).stdout}`
  .trim()
  .split("\n");
for (let run = 0; run < RUNS; ++run) {
  const page = await browser.newPage();
  let start = performance.now();
  await page.goto(pathToFileURL(studio).href);
  await page.waitForFunction(() => document.querySelector("#status")?.textContent === "A new level");
  times["Ready, with its first verdict"].push(performance.now() - start);
  start = performance.now();
  await page.dispatchEvent("#make-one", "click");
  await page.waitForFunction(() => document.querySelector(".offer"));
  times["First medium level"].push(performance.now() - start);
  await page.waitForFunction(() => document.querySelectorAll(".offer").length === 6);
  times["Six medium levels"].push(performance.now() - start);
  for (const level of levels.filter((_, at) => at % RUNS === run)) {
    await page.waitForTimeout(600);
    times["Verdict on 10 x 10"].push(await page.evaluate(millisecondsToVerdict, JSON.parse(level).board.join("\n")));
  }
  await page.close();
}
await browser.close();
console.log(`\nThe studio's page is ${(gzipSync(readFileSync(studio)).length / 1e6).toFixed(2)} MB gzipped.\n`);
console.log("| In Chromium | Median | Slowest |\n|---|---|---|");
for (const [name, all] of Object.entries(times))
  console.log(`| ${name} | ${median(all).toFixed(0)} ms | ${Math.max(...all).toFixed(0)} ms |`);
