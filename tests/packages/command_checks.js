// What the command must do on every platform, beside the native program. scripts/test-package sets the variables.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const NATIVE = [process.env.LEVELSMITH_PROGRAM];
export const ROOM = "#######\n#     #\n#@$ . #\n#######\n";
const QUICK = "generate --size 8x8 --boxes 3 --grade any --seed 1";
const suite = (name) => readFileSync(fileURLToPath(new URL(`../../levels/suites/${name}.sok`, import.meta.url)));

/** A folder with an awkward name, in which to run the `command`. Arguments are a line, and any that have spaces. */
export function folderFor(t, command) {
  const folder = mkdtempSync(join(tmpdir(), "level smith é 関 "));
  const env = { ...process.env, LEVELSMITH_CACHE: "cache" };
  const words = (program, line, more) => [program[0], [...program.slice(1), ...line.split(" "), ...more]];
  const started = [];
  t.after(() => {
    for (const child of started) child.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true });
  });
  const runAs = (program, line, more, input) => {
    const { status, stdout, stderr } = spawnSync(...words(program, line, more), {
      cwd: folder,
      env,
      input,
      maxBuffer: 1e8,
    });
    return { code: status, out: stdout.toString("latin1").replace(/"seconds":[\d.e-]+/g, ""), err: `${stderr}` };
  };
  return {
    path: (name) => join(folder, name),
    write: (name, bytes) => writeFileSync(join(folder, name), bytes),
    read: (name) => readFileSync(join(folder, name), "latin1"),
    files: (name = "") => readdirSync(join(folder, name)).sort(),
    run: (line, ...more) => runAs(command, line, more),
    pipe: (input, line) => runAs(command, line, [], input),
    native: (line, ...more) => runAs(NATIVE, line, more),
    start(line, ...more) {
      const child = spawn(...words(command, line, more), { cwd: folder, env });
      started.push(child);
      child.err = "";
      child.stderr.on("data", (text) => (child.err += text));
      child.ended = once(child, "close").then(([code]) => code);
      return child;
    },
  };
}

/** Waits until the run has finished some of its work. */
export async function checkpointOf(run, path) {
  const units = () => (existsSync(path) ? readFileSync(path, "latin1").split("\n= ").length - 1 : 0);
  while (units() < 3) {
    assert.equal(run.exitCode, null, run.err);
    await pause(10);
  }
}

export function checkCommand(command) {
  test("a seed gives the same bytes as the native program", (t) => {
    const { run, native, write } = folderFor(t, command);
    for (const name of ["course", "large", "mazes", "snakes"]) write(`${name}.sok`, suite(name));
    write("room.xsb", "#######\n#     #\n# #   #\n#     #\n#######\n");
    for (const line of [
      "generate --count 25 --seed 7",
      "generate --count 5 --boxes 3 --snakes 2 --seed 1",
      "generate --game maze --count 5 --seed 1",
      "generate --game tiles --size 3x3 --grade any --count 5 --seed 1",
      "generate --game deeptrip --count 5 --seed 1",
      "generate --size 19x16 --boxes 10 --grade medium --optimal auto --count 1 --seed 1",
      "generate --size 8x8 --boxes 4-6 --overlap --maximize pushes --effort 10000 --seed 1",
      "place room.xsb --boxes 2 --solvable --count 3 --seed 1",
      "verify course.sok mazes.sok snakes.sok --json --explain",
      "solve large.sok --level 1-2 --optimal none --json",
      "convert snakes.sok --format html",
      "convert course.sok --format npz",
    ]) {
      const [ours, theirs] = [run(line), native(line)];
      assert.deepEqual([ours.code, theirs.code], [0, 0], `${line}: ${ours.err}`);
      assert.ok(ours.out.length > 100 && ours.out === theirs.out, line);
    }
  });

  test("paths may have spaces and any letters, and a save replaces a file whole", (t) => {
    const { run, native, read, files, path, write } = folderFor(t, command);
    mkdirSync(path("мои уровни"));
    const name = "мои уровни/größe 倉庫.sok";
    for (const count of [2, 3]) assert.equal(run(`${QUICK} --count ${count} -o`, name).code, 0);
    const saved = read(name);
    assert.equal(saved, native(`${QUICK} --count 3`).out);
    assert.equal(
      JSON.parse(Buffer.from(run("verify --level 1 --json", name).out.replace(",}", "}"), "latin1")).file,
      name,
    );

    write("broken.json", '{"levels": [{"board": ["#####", "#@$.#", "#####"]}, {"board": ');
    assert.equal(run("convert broken.json -o", name).code, 2);
    assert.match(run("convert", name, "-o", `./${name}`).err, /would overwrite/);
    assert.equal(read(name), saved);
    assert.deepEqual(files("мои уровни"), ["größe 倉庫.sok"]);
    for (const shard of ["0/2", "1/2"])
      assert.equal(run(`${QUICK} --count 3 --shard ${shard} --parts`, "Teile ä/б").code, 0);
    assert.equal(run(`${QUICK} --count 3 --parts`, "Teile ä/б").out.match(/Solution/g).length, 3);
    assert.match(run("verify", "fehlt ü.sok").err, /fehlt ü.sok: cannot read: No such file/);
  });

  test("it reads standard input, and other encodings", (t) => {
    const { run, pipe, native, write } = folderFor(t, command);
    assert.match(pipe(ROOM, "verify -").out, /solvable, 2 pushes/);
    for (const [option, bytes] of [
      ["", Buffer.from(`\ufeffTür 𝄞\n\n${ROOM}`, "utf16le")],
      ["", Buffer.from(`Caf\xe9 cr\xe8me\n\n${ROOM}`, "latin1")],
      ["", Buffer.from(`\xd3\xf0\xee\xe2\xe5\xed\xfc \xee\xe4\xe8\xed\n\n${ROOM}`, "latin1")],
      [" --encoding shift_jis", Buffer.from(`\x91\x71\x8c\xc9\x94\xd4\n\n${ROOM}`, "latin1")],
      [" --encoding gbk", Buffer.from(`\xcd\xc6\xcf\xe4\xd7\xd3\n\n${ROOM}`, "latin1")],
    ]) {
      write("a.sok", bytes);
      const line = `convert a.sok --format jsonl${option}`;
      assert.match(native(line).out, /"title":"[^"]*[\x80-\xff]/);
      assert.equal(run(line).out, native(line).out);
    }
  });

  test("Ctrl-C leaves a valid suite", async (t) => {
    const { start, native, path } = folderFor(t, command);
    const running = start(`${QUICK} --count 1000000 -o cut.sok`);
    await checkpointOf(running, path("cut.sok.checkpoint"));
    running.kill("SIGINT");
    assert.equal(await running.ended, 3);
    assert.match(running.err, /--resume/);
    assert.match(native("verify cut.sok").out, /^cut.sok: level 1 .*: solvable/);
  });

  test("a run that is killed leaves the old file, and resumes to the same bytes", async (t) => {
    const { start, run, native, read, write, files, path } = folderFor(t, command);
    const line = `${QUICK} --count 1500`;
    write("cut.sok", ROOM);
    const running = start(`${line} --jobs 1 -o cut.sok`);
    await checkpointOf(running, path("cut.sok.checkpoint"));
    running.kill("SIGKILL");
    await running.ended;
    assert.equal(read("cut.sok"), ROOM);
    assert.match(run(`${line} --overlap --resume -o cut.sok`).err, /cannot resume.*--overlap/);
    assert.equal(run(`${line} --resume -o cut.sok`).code, 0);
    assert.ok(read("cut.sok") === native(line).out);
    assert.deepEqual(files(), ["cut.sok"]);
  });

  test("a reader that has had enough ends it quietly", async (t) => {
    const running = folderFor(t, command).start(`${QUICK} --count 1000000 --stream --json`);
    await once(running.stdout, "data");
    running.stdout.destroy();
    assert.equal(await running.ended, 2);
    assert.equal(running.err, "");
  });
}
