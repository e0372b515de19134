// A designer's own game, in the page and in the studio.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setUp, shows, signIn, type } from "./harness.js";
import { boardOf, paint, save, scoreOf } from "./studio_gestures.js";

const ICE = readFileSync(new URL("../../levels/rule_sets/ice.txt", import.meta.url), "utf8");
const GAME = `${ICE.slice(0, ICE.indexOf("\nLEVELS"))}
LEVELS

#######
#P*..O#
#.....#
#.....#
#.....#
#######
`;

test("the served page plays by the game's own rules", async (t) => {
  const { write, serve, open } = await setUp(t);
  write("game.txt", GAME);
  const page = await open(`${(await serve("game.txt")).url}#level-1`);
  await signIn(page, "player");
  await shows(page, "#who", "player");
  await type(page, "puzzlescript", "dur");
  await shows(page, "#message", /Solved in 3 moves/);
});

test("the studio judges, mends, hardens and saves a level of that game", async (t) => {
  const { write, serve, open, run } = await setUp(t);
  write("game.txt", GAME);
  const page = await open((await serve("game.txt", 0, "studio")).url);
  await shows(page, "#status", "Solvable");
  await page.keyboard.press("p");
  await type(page, "puzzlescript", "r");
  await shows(page, "#played", /Solved in 1 move/);
  await page.keyboard.press("p");

  await paint(page, "Wall", [4, 1]);
  await shows(page, "#status", "Unsolvable");
  await page.click("#repair");
  await page.click(".offer");
  await shows(page, "#status", "Solvable");
  const mended = await scoreOf(page);
  await page.click("#harder");
  await page.click(".offer");
  assert.ok((await scoreOf(page)) > mended);
  const board = await boardOf(page);
  await save(page);
  const saved = JSON.parse(run("verify --json game.txt"));
  assert.deepEqual([saved.game, saved.status, saved.board], ["puzzlescript", "solvable", board]);
});

test("the studio tightens, eases and fills in a level of that game", async (t) => {
  const { write, serve, open } = await setUp(t);
  write("game.txt", ICE.replace(/(\nLEVELS\n=*\n)[^]*\n\n(?=#)/, "$1"));
  const page = await open((await serve("game.txt", 0, "studio")).url);
  await shows(page, "#status", "Solvable");
  for (const button of ["#easier", "#tighten", "#fill"]) {
    const before = await boardOf(page);
    await page.click(button);
    await page.click(".offer");
    await shows(page, "#status", "Solvable");
    assert.notDeepEqual(await boardOf(page), before, button);
  }
});
