// The studio as one file, from a file: address.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { setUp, shows } from "../browser/harness.js";
import { andReload, boardOf, paint, settles, switchGame } from "../browser/studio_gestures.js";

const PAGE = readFileSync(join(process.env.LEVELSMITH_UNPACKED, "studio.html"));
const ROOM = "Room\n\n#######\n#     #\n#@$ . #\n#     #\n#######\nAuthor: Me\n";

async function openStudio(t) {
  const tools = await setUp(t);
  tools.write("studio.html", PAGE);
  return { ...tools, page: await tools.open(tools.fileUrl("studio.html")) };
}

const choose = (page, name, text) =>
  page.setInputFiles("#chosen-file", { name, mimeType: "text/plain", buffer: Buffer.from(text) });
const isKept = (page) => shows(page, "#kept", /^Unsaved, kept/);

async function saved(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  await shows(page, "#kept", "No unsaved changes");
  return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
}

/** Interrupts the check of a vast level. Returns a function that counts the workers which have ended since. */
async function workersLostToAStroke(page) {
  const vast = Array.from({ length: 60 }, (_, y) => [...(y % 59 === 0 ? "#".repeat(60) : `#${" ".repeat(58)}#`)]);
  for (let i = 0; i < 400; ++i) vast[3 + Math.floor(i / 25) * 3][3 + (i % 25) * 2] = i < 200 ? "$" : ".";
  vast[1][1] = "@";
  await andReload(page, () => choose(page, "vast.sok", vast.map((row) => row.join("")).join("\n")));
  await page.locator('#verdict[aria-busy="true"]').waitFor();
  await page.evaluate(() => {
    const { terminate } = Worker.prototype;
    window.lostWorkers = 0;
    Worker.prototype.terminate = function () {
      ++window.lostWorkers;
      terminate.call(this);
    };
  });
  await page.waitForTimeout(500);
  await paint(page, "Box", [58, 1]);
  await shows(page, "#status", "Unfinished");
  return () => page.evaluate(() => window.lostWorkers);
}

test("it is small, and carries its licences", () => {
  assert.ok(gzipSync(PAGE).length <= 3_000_000);
  assert.match(`${PAGE}`, /Armin Biere/);
});

test("a level is made, survives a reload, and is saved with its solution and grade", async (t) => {
  const { page, write, run } = await openStudio(t);
  await page.click("#make-one");
  await shows(page, "#grade", /^Medium/);
  await page.fill("#name", "<img src=x>");
  await page.click("#harder");
  await page.click(".offer");
  await settles(page);
  const board = await boardOf(page);
  await isKept(page);
  await andReload(page, () => page.reload());
  assert.deepEqual(await boardOf(page), board);
  await settles(page);
  const [name, text] = await saved(page);
  assert.equal(name, "levels.sok");
  assert.match(text, /Grade: .*\n(.*\n)+Solution/);
  write(name, text);
  const verified = JSON.parse(run(`verify ${name} --json`));
  assert.deepEqual([verified.title, verified.board, verified.problems], ["<img src=x>", board, []]);
});

test("files open, a bad one is refused, and no shelf's work is lost", async (t) => {
  const { page } = await openStudio(t);
  await paint(page, "Wall", [3, 3]);
  await isKept(page);
  await choose(page, "bad.json", '{"levels": [');
  await shows(page, "#toast", /^bad.json/);
  await andReload(page, () => choose(page, "Stufe é.sok", ROOM));
  await shows(page, "#reason", /^2 pushes/);
  await paint(page, "Wall", [1, 1]);
  const [name, text] = await saved(page);
  assert.equal(name, "Stufe é.sok");
  assert.match(text, /## {4}#\n(.*\n)+Author: Me/);

  await switchGame(page, "maze");
  await shows(page, "#file", "Stufe é-maze.sok");
  await page.click("#make-one");
  await shows(page, "#grade", /^Medium/);
  await andReload(page, () => page.selectOption("#recent", "levels.sok"));
  assert.equal((await boardOf(page))[3], "#  #     #");
});

test("a stroke cancels a long search, and Stop keeps a suite's levels", async (t) => {
  const { page } = await openStudio(t);
  const lostWorkers = await workersLostToAStroke(page);

  await page.click("#suite");
  await page.fill("#suite-form [name=count]", "500");
  await page.click("#suite-make");
  await shows(page, "#suite-news", /^Made/);
  await page.click("#suite-stop");
  await shows(page, "#suite-news", /^Added [1-9].* The other/);
  assert.equal(await lostWorkers(), 0);
});

test("where WebAssembly cannot pause, a stroke cancels a search by ending its worker", async (t) => {
  const { page } = await openStudio(t);
  await page.addInitScript(() => {
    const WorkingBlob = Blob;
    const without = "delete WebAssembly.Suspending; delete WebAssembly.promising;";
    delete WebAssembly.Suspending;
    window.Blob = class extends WorkingBlob {
      constructor(parts, options) {
        super(options?.type === "text/javascript" ? [without, ...parts] : parts, options);
      }
    };
  });
  const lostWorkers = await workersLostToAStroke(page);
  assert.ok((await lostWorkers()) > 0);
});

test("of two tabs, the one that is behind catches up, and keeps its own change", async (t) => {
  const { page, fileUrl } = await openStudio(t);
  const second = await page.context().newPage();
  await second.goto(fileUrl("studio.html"));
  await shows(second, "#status", "A new level");
  await paint(page, "Wall", [3, 3]);
  await isKept(page);
  await paint(second, "Wall", [5, 5]);
  await shows(second, "#levels b", "Level 2");
  await isKept(second);
  await andReload(page, () => page.reload());
  await shows(page, "#levels b", "Level 2");
});

test("a browser that stores nothing is told so, and can still save", async (t) => {
  const { page } = await openStudio(t);
  await page.addInitScript(
    () =>
      (indexedDB.open = () => {
        throw new Error("denied");
      }),
  );
  await andReload(page, () => page.reload());
  await page.click("#make-one");
  await shows(page, "#grade", /^Medium/);
  await shows(page, "#kept", /not being kept.*denied/);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  assert.match(readFileSync(await download.path(), "utf8"), /@/);
});

test("a PuzzleScript game is opened, judged by its own rules, and saved as that game", async (t) => {
  const { page } = await openStudio(t);
  const game = readFileSync(new URL("../../levels/rule_sets/ice.txt", import.meta.url), "utf8");
  await andReload(page, () => choose(page, "ice.txt", game));
  await shows(page, "#status", "Solvable");
  await page.fill("#name", "Slippery");
  await isKept(page);
  assert.match((await saved(page))[1], /^title Ice[^]*\(Title: Slippery\)/);
});
