// levelsmith.exe, under Wine.
import assert from "node:assert/strict";
import { once } from "node:events";
import { linkSync } from "node:fs";
import { test } from "node:test";
import { ROOM, checkCommand, checkpointOf, folderFor } from "./command_checks.js";

const COMMAND = ["wine", `${process.env.LEVELSMITH_UNPACKED}/levelsmith.exe`];

checkCommand(COMMAND);

async function served(start, line, file) {
  const server = start(`${line} --port 0`, file);
  const [address] = await Promise.race([once(server.stdout, "data"), server.ended.then(() => assert.fail(server.err))]);
  const url = `${address}`.trim();
  let cookie = "";
  const ask = async (route, body) => {
    const headers = { "Content-Type": "application/json", Origin: url.slice(0, -1), Cookie: cookie };
    const response = await fetch(
      `${url}api/${route}`,
      body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers },
    );
    cookie = response.headers.get("Set-Cookie")?.split(";")[0] ?? cookie;
    const answer = await response.json();
    assert.ok(response.ok, answer.error);
    return answer;
  };
  const stop = async () => {
    server.kill("SIGINT");
    assert.equal(await server.ended, 0);
  };
  return { url, ask, stop };
}

test("it expands patterns itself, writes to NUL, and keeps two runs off one output", async (t) => {
  const { run, start, write, path, files } = folderFor(t, COMMAND);
  for (const name of ["a.xsb", "b.xsb"]) write(name, ROOM);
  assert.match(run("verify *.xsb").out, /^a.xsb: .*\nb.xsb: /);
  assert.equal(run("generate --count 1 -o NUL").code, 0);
  assert.deepEqual(files(), ["a.xsb", "b.xsb"]);
  const line = "generate --count 1000000 --grade any --seed 1 --resume -o all.sok";
  await checkpointOf(start(line), path("all.sok.checkpoint"));
  assert.match(run(line).err, /another run is writing this output/);
});

test("play keeps its players in a database", async (t) => {
  const { start, run, write } = folderFor(t, COMMAND);
  write("Stufe é.xsb", ROOM);
  const player = { name: "Zoë", password: "a long password" };
  let server = await served(start, "play --db Spieler-ü.db", "Stufe é.xsb");
  assert.match(await (await fetch(server.url)).text(), /#@\$ \. #/);
  await server.ask("sign-in", player);
  assert.match(run(`play --port ${new URL(server.url).port}`, "Stufe é.xsb").err, /is in use/);
  await server.stop();
  server = await served(start, "play --db Spieler-ü.db", "Stufe é.xsb");
  await assert.rejects(server.ask("sign-in", { ...player, password: "another password" }), /password/);
  await server.ask("sign-in", player);
  await server.stop();
});

test("the studio checks, saves twice, and has its file to itself", async (t) => {
  const { start, run, write, read, files, path } = folderFor(t, COMMAND);
  const name = "Stufe é.sok";
  write(name, ROOM);
  const { ask, stop } = await served(start, "studio", name);
  linkSync(path(name), path("link.sok"));
  for (const other of [name, "link.sok"]) assert.match(run("studio --port 0", other).err, /another studio has this/);

  const board = ["######", "#@$ .#", "######"];
  const { job } = await ask("start", { lane: "check", board, overlays: [] });
  let polled;
  do polled = await ask("poll", { job, seen: 0 });
  while (!polled.done);
  assert.equal(polled.news.findLast(({ settled }) => settled).verdict.status, "solvable");
  for (const title of ["First", "Second"]) {
    const state = await ask("state");
    const { id } = state.levels[0];
    const { revision } = await ask("edit", { revision: state.revision, levels: [{ id, title, board }], selected: id });
    await ask("save", { revision });
    assert.match(read(name), new RegExp(`${title}\n\n######\n`));
  }
  await stop();
  assert.deepEqual(files(), [name, "link.sok"]);
});
