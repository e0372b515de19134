import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PHONE, middleOf, setUp, shows, type } from "./harness.js";
import { boardOf, markedCells, paint, paintRectangle, save, scoreOf, settles, switchGame } from "./studio_gestures.js";

const ROOM = "Room\n\n#######\n#     #\n#@$ . #\n#     #\n#######\n";

test("a designer draws, mends, fills in, hardens, saves and finds it all again", async (t) => {
  const { serve, open, run, files } = await setUp(t);
  let server = await serve("mine.sok", 0, "studio");
  const page = await open(server.url);
  await shows(page, "#status", "A new level");
  await paint(page, "Player", [4, 4]);
  await shows(page, "#status", "Unfinished");
  await paint(page, "Goal", [5, 5]);
  await paint(page, "Box", [1, 1]);
  await shows(page, "#reason", /row 2, column 2 is stuck in a corner/);
  await settles(page);
  assert.deepEqual(await markedCells(page, "blame-mark"), ["1 1"]);
  await page.click("#repair");
  await shows(page, "#asked", /Each takes 1 change/);
  await page.click(".offer");
  await shows(page, "#status", "Solvable");
  await page.keyboard.press("Control+z");
  await shows(page, "#status", "Unsolvable");
  await paint(page, "Box", [1, 1], [5, 3]);
  await shows(page, "#reason", /^2 pushes and \d+ moves. That is the fewest/);

  await page.keyboard.press("p");
  await type(page, "sokoban", "uurdd");
  await shows(page, "#played", /Solved in 5 moves/);
  await page.keyboard.press("p");
  await page.fill("#name", "<img src=x>");

  await page.click("#add");
  await paintRectangle(page, "You decide", [1, 1], [8, 8]);
  await paint(page, "Goal", [4, 4], [5, 4]);
  await paint(page, "Wall", [4, 5]);
  await paint(page, "Floor", [5, 5]);
  await paint(page, "Lock", [5, 5]);
  await shows(page, "#status", "Sketch");
  await page.selectOption("#fill-form select", "easy");
  await page.click("#fill");
  await page.click(".offer:not(.stopgap)");
  await shows(page, "#grade", /^Easy/);
  const easy = await scoreOf(page);
  await page.click("#harder");
  await page.click(".offer");
  assert.ok((await scoreOf(page)) > easy);
  const board = await boardOf(page);
  assert.deepEqual([board[4].slice(4, 6), board[5].slice(4, 6)], ["..", "# "]);
  await save(page);
  const saved = run("verify --json mine.sok")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.deepEqual([saved[0].title, saved[1].board], ["<img src=x>", board]);

  // Work that is not saved outlives the server too, even a stroke made while it is away.
  await page.click("#duplicate");
  await page.click("#turn");
  await shows(page, "#levels .twin", "Same as 2");
  await server.kill();
  await page.click("#mirror");
  const mirrored = await boardOf(page);
  await shows(page, "#kept", /not being kept/);
  server = await serve("mine.sok", server.port, "studio");
  await shows(page, "#kept", /^Unsaved/);
  await server.kill();
  const again = await open((await serve("mine.sok", 0, "studio")).url);
  assert.deepEqual(await boardOf(again), mirrored);
  assert.deepEqual(await again.locator("#levels b").allTextContents(), ["1. <img src=x>", "Level 2", "Level 3"]);
  await again.click("#levels button:nth-child(2)");
  assert.deepEqual(await boardOf(again), board);
  assert.ok((await markedCells(again, "lock-mark")).includes("5 5"));
  assert.deepEqual(files().sort(), ["mine.sok", "mine.sok.draft"]);
});

test("one click makes a level of the chosen grade, in either game", async (t) => {
  const { serve, open, files, run } = await setUp(t);
  const page = await open((await serve("mine.sok", 0, "studio")).url);
  await switchGame(page, "maze");
  await page.selectOption("#fill-grade", "easy");
  await page.getByRole("button", { name: "Make an easy level" }).click();
  await shows(page, "#grade", /^Easy/);
  await save(page);

  // The file has mazes now, so Sokoban gets another.
  await switchGame(page, "sokoban");
  await shows(page, "#file", "mine-sokoban.sok");
  await page.getByRole("button", { name: "Make a medium level" }).click();
  await shows(page, "#asked", /^Click one/);
  const offers = await page.locator(".offer").allTextContents();
  assert.deepEqual(
    offers.map((words) => words.split(" ")[0]),
    Array(6).fill("Medium"),
  );
  const board = await boardOf(page);
  assert.match(
    board
      .slice(1, -1)
      .map((row) => row.slice(1, -1))
      .join(),
    /(#.*){8}/,
  );

  await switchGame(page, "maze");
  await shows(page, "#grade", /^Easy/);
  assert.equal(JSON.parse(run("verify mine.sok --json")).game, "maze");
  await switchGame(page, "sokoban");
  assert.deepEqual(await boardOf(page), board);
  assert.deepEqual(files().sort(), ["mine-sokoban.sok.draft", "mine.sok"]);
});

test("overlays, conflicts, and no answer for an earlier board", async (t) => {
  const { serve, open, write } = await setUp(t);
  write("a.sok", ROOM);
  const page = await open((await serve("a.sok", 0, "studio")).url);
  for (const name of ["dead", "idle", "paths", "losing"]) await page.check(`#show-${name}`);
  await settles(page);
  assert.deepEqual(await markedCells(page, "losing-mark"), ["2 2", "2 2", "2 2"]);
  assert.equal((await markedCells(page, "dead-mark")).length, 12);
  assert.equal((await markedCells(page, "idle-mark")).length, 11);
  assert.equal(await page.locator("#sheet .paths polyline").count(), 2);

  // The answer for one stroke is held back until the next has had its own.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const arrived = page.waitForRequest("**/poll");
  await page.route(
    "**/poll",
    async (route) => {
      const response = await route.fetch();
      await held;
      await route.fulfill({ response });
    },
    { times: 1 },
  );
  await paint(page, "Wall", [5, 1]);
  await arrived;
  await shows(page, "#status", "Checking…");
  await paint(page, "Wall", [3, 2]);
  await settles(page);
  const late = page.waitForResponse("**/poll");
  release();
  await late;
  await paint(page, "Floor");
  assert.equal(await page.textContent("#status"), "Unsolvable");

  await paint(page, "Snake", [1, 3], [5, 3]);
  await paint(page, "You decide", [3, 1]);
  await page.click("#fill");
  await shows(page, "#asked", /Nothing fits/);
  assert.ok((await markedCells(page, "conflict-mark")).length > 0);
});

test("keyboard and touch draw a maze", async (t) => {
  const { serve, open } = await setUp(t);
  const page = await open((await serve("a.sok", 0, "studio --game maze")).url, PHONE);
  for (const key of ["ArrowDown", "a", "ArrowRight", "1", "Shift+ArrowDown", "4", "ArrowRight", "Space"])
    await page.keyboard.press(key);
  await page.locator("#brushes").getByRole("button", { name: "Exit" }).tap();
  await page.touchscreen.tap(...(await middleOf(page, 0, 1, "#sheet")));
  await page.getByLabel("Take a column from the right").tap();
  await page.fill("#height", "5");
  await page.keyboard.press("Tab");
  await shows(page, "#reason", /least cost/);
  assert.deepEqual(await boardOf(page), ["%%%%%%%%%", "E       %", "%A%     %", "% %K    %", "%%%%%%%%%"]);
});

test("the shelf takes pasted levels and suites, exports, and notices its file change", async (t) => {
  const { serve, open, write, read, run } = await setUp(t);
  write("a.sok", ROOM);
  const page = await open((await serve("a.sok", 0, "studio")).url);
  await page.click("#paste");
  await page.fill("#paste-text", "#####\n#PXO#\n#####");
  await page.click("#paste-add");
  await shows(page, "#toast", "Added 1 level.");
  await page.click("#earlier");

  await page.click("#suite");
  await page.fill("#suite-form [name=count]", "3");
  await page.click("#suite-make");
  await shows(page, "#suite-news", "Added 3 levels to the shelf.");
  run((await page.textContent("#suite-command")).replace("levelsmith ", ""));
  await page.fill("#suite-form [name=count]", "500");
  await page.click("#suite-make");
  await shows(page, "#suite-news", /^Made/);
  await page.click("#suite-stop");
  await shows(page, "#suite-news", /^Added .* The other/);
  await page.click("#suite-close");
  await page.click("#undo");

  const download = page.waitForEvent("download");
  await page.selectOption("#export", "html");
  write("a.html", readFileSync(await (await download).path()));
  assert.match(read("a.html"), /"grade":"medium"/);

  write("a.sok", `${ROOM}Comment: Theirs\n`);
  await page.click("#save");
  await page.click("#keep-both");
  await page.locator("#on-disk").waitFor({ state: "hidden" });
  await save(page);
  const boards = (file) =>
    run(`convert ${file} --format jsonl`)
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).board);
  assert.deepEqual(boards("a.sok").slice(1), [["#####", "#@$.#", "#####"], ...boards("suite.sok")]);
  assert.match(read("a.sok"), /Comment: Theirs/);
});
