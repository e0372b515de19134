import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { GAMES } from "../../play/web/games.js";

const walks = execFileSync(process.env.LEVELSMITH_RECORD_WALKS, { maxBuffer: 1 << 27 })
  .toString()
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

// The page has no rules for PuzzleScript: it asks the program, which own_rules.test.js tries.
for (const [name, game] of Object.entries(GAMES).filter(([name]) => name !== "puzzlescript")) {
  test(`the page's rules of ${name} agree with the program's on every move`, () => {
    const seen = { legal: 0, illegal: 0, won: 0 };
    for (const { board, variant, steps } of walks.filter((walk) => walk.game === name)) {
      let position = game.start(board, variant);
      for (const { move, rows, won, pushes } of steps) {
        const place = `${move} in ${position.rows().join("|")}`;
        const next = position.after(move);
        assert.equal(typeof next === "string", rows.length === 0, place);
        ++seen[won ? "won" : rows.length > 0 ? "legal" : "illegal"];
        if (typeof next === "string") continue;
        assert.deepEqual([next.rows(), next.won, next.pushes], [rows, won, pushes], place);
        position = next;
      }
    }
    assert.ok(seen.legal > 2000 && seen.illegal > 2000 && seen.won > 10, JSON.stringify(seen));
  });

  test(`the page draws ${name} as the contact sheet does`, () => {
    for (const { board, variant, picture } of walks.filter((walk) => walk.game === name)) {
      const start = game.start(board, variant);
      const ground = Object.entries(start.ground()).flatMap(([art, cells]) => cells.map((cell) => ({ art, ...cell })));
      const drawn = [...ground, ...start.sprites()].map(({ art, x, y, label }) => `${art} ${x} ${y} ${label ?? ""}`);
      assert.deepEqual(drawn.sort(), picture.sort(), board.join("|"));
    }
  });
}
