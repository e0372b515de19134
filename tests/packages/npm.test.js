// The npm package, as it is installed in a project of its own.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { setUp, shows, type } from "../browser/harness.js";
import { ROOM, checkCommand, folderFor } from "./command_checks.js";

const PROJECT = process.env.LEVELSMITH_UNPACKED;
const INSTALLED = join(PROJECT, "node_modules", "levelsmith");
const COMMAND = [join(PROJECT, "node_modules", ".bin", "levelsmith")];
const { LevelsmithError, generate, place, solve, verify } = await import(pathToFileURL(join(INSTALLED, "index.js")));

checkCommand(COMMAND);

const refusal = (kind, words) => (error) =>
  error instanceof LevelsmithError && error.kind === kind && words.test(error.message);

test("the commands that need a server say what to use", (t) => {
  const { code, err } = folderFor(t, COMMAND).run("studio mine.sok");
  assert.equal(code, 2);
  assert.match(err, /open its studio.html/);
});

test("generate gives the native program's levels, and verify takes them back", async (t) => {
  const levels = await generate({
    count: 5,
    size: [8, 8],
    boxes: [2, 3],
    minPushes: 4,
    grade: ["easy", "medium"],
    seed: 5n,
  });
  const { out } = folderFor(t, COMMAND).native(
    "generate --count 5 --size 8x8 --boxes 2-3 --min-pushes 4 --grade easy,medium --seed 5 --json",
  );
  const facts = ({ board, solution, difficulty }) => ({ board, solution, difficulty });
  assert.deepEqual(
    levels.map(facts),
    out
      .replaceAll(",}", "}")
      .trim()
      .split("\n")
      .map((line) => facts(JSON.parse(line))),
  );
  assert.deepEqual(
    (await verify(levels)).map(({ pushes }) => pushes),
    levels.map(({ pushes }) => pushes),
  );
  const [maze] = await generate({ game: "maze", count: 1, grade: "easy", diagonal: true, seed: 1 });
  assert.equal((await solve(maze))[0].cost, maze.cost);
});

test("verify, solve and place take texts and rows", async () => {
  const [lost, won] = await verify([["#####", "#$@.#", "#####"], ROOM]);
  assert.deepEqual([lost.status, won.solution, won.grade], ["unsolvable", "RR", "beginner"]);
  assert.deepEqual(await solve([]), []);
  const room = "#######\n#     #\n# #   #\n#     #\n#######\n";
  const [placed] = await place(room, { boxes: 2, solvable: true, seed: 1 });
  assert.equal((await solve(placed))[0].status, "solvable");
  await assert.rejects(place(room, { snakes: 3 }), refusal("conflict", /at most 2 snakes would fit/));
});

test("bad requests are refused by name, and a call can be stopped", async () => {
  await assert.rejects(generate({ minPushes: -1 }), refusal("refused", /^minPushes: -1 is negative/));
  await assert.rejects(generate({ bocks: 3 }), refusal("refused", /bocks/));
  await assert.rejects(generate({ output: "a.sok" }), refusal("refused", /output names a file/));
  await assert.rejects(generate({ format: "xsb" }), refusal("refused", /format is for the command/));
  await assert.rejects(verify("no level \ud800 here\n"), refusal("refused", /<levels>/));
  await assert.rejects(verify(7), TypeError);

  const stopper = new AbortController();
  const endless = { count: 1_000_000, grade: "any", stream: true, signal: stopper.signal };
  await assert.rejects(generate({ ...endless, onLevel: () => stopper.abort() }), { name: "AbortError" });
  const warnings = [];
  const some = await generate({
    count: 1_000_000,
    grade: "any",
    timeLimit: 0.3,
    onWarning: (text) => warnings.push(text),
  });
  assert.ok(some.length < 1_000_000);
  assert.match(warnings.join(), /time limit/);
});

test("a script that imports it by name ends by itself, and its types hold", () => {
  const script = 'import { generate } from "levelsmith"; const [level] = await generate({ count: 1, grade: "easy" });';
  const options = { cwd: PROJECT, encoding: "utf8", timeout: 60_000 };
  assert.equal(
    execFileSync("node", ["--input-type=module", "-e", `${script} console.log(level.grade)`], options),
    "easy\n",
  );
  writeFileSync(
    join(PROJECT, "typed.mts"),
    `${script}\nconst rows: string[] = level.board;\n// @ts-expect-error\ngenerate({ grade: "tough" });\n`,
  );
  const tsc = fileURLToPath(new URL("../../node_modules/.bin/tsc", import.meta.url));
  assert.equal(
    execFileSync(tsc, "--strict --noEmit --module nodenext --target es2022 typed.mts".split(" "), options),
    "",
  );
});

test("the example page plays a fresh level each time, from a static host", async (t) => {
  const host = createServer((request, response) => {
    const name = basename(request.url);
    const kind = { js: "text/javascript", html: "text/html", wasm: "application/octet-stream" }[name.split(".").at(-1)];
    if (kind) response.writeHead(200, { "Content-Type": kind }).end(readFileSync(join(INSTALLED, name)));
    else response.writeHead(404).end();
  }).listen(0, "127.0.0.1");
  t.after(() => host.close().closeAllConnections());
  await once(host, "listening");
  const page = await (await setUp(t)).open(`http://127.0.0.1:${host.address().port}/example.html`, undefined, "#board");
  await shows(page, "#news", /^It takes/);
  const picture = await page.textContent("#board");
  const symbols = { "🧱": "#", "⬜": " ", "🎯": ".", "📦": "$", "✅": "*", "🙂": "@" };
  const [level] = await solve([...picture].map((cell) => symbols[cell] ?? cell).join(""));
  await type(page, "sokoban", level.solution);
  await shows(page, "#news", "Solved!");
  await page.keyboard.press("n");
  await shows(page, "#news", /^It takes/);
  assert.notEqual(await page.textContent("#board"), picture);
});
