// Makes the npm package and the studio's page of a WebAssembly build, and prints their paths: node pack.js BUILD VERSION
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

const [build, version] = process.argv.slice(2);
const root = fileURLToPath(new URL("..", import.meta.url));
const folder = join(build, "package");

/** @param {string[]} path */
const textAt = (...path) => readFileSync(join(...path), "utf8");
/** @param {string} name @param {string} text */
const put = (name, text) => writeFileSync(join(folder, name), text);

rmSync(folder, { recursive: true, force: true });
mkdirSync(join(folder, "command"), { recursive: true });
for (const [from, to] of [
  [join(root, "web/package/README.md"), "README.md"],
  [join(root, "web/package/index.d.ts"), "index.d.ts"],
  [join(root, "web/package/levelsmith.js"), "index.js"],
  [join(root, "web/engine/engine_worker.js"), "engine_worker.js"],
  [join(root, "examples/web/example.html"), "example.html"],
  [join(root, "LICENSE"), "LICENSE"],
  [join(root, "docs"), "docs"],
  [join(build, "licences"), "licences"],
  [join(build, "engine.wasm"), "engine.wasm"],
  [join(build, "command.wasm"), "command/command.wasm"],
])
  cpSync(from, join(folder, to), { recursive: true });

const worker = `${textAt(build, "engine.js")}\n${textAt(root, "web/engine/worker.js")}`;
put("worker_source.js", `export const WORKER_SOURCE = ${JSON.stringify(worker)};\n`);
put("workers.js", textAt(root, "web/package/workers.js").replace("../engine/engine_worker.js", "./engine_worker.js"));
put("package.json", JSON.stringify({ ...JSON.parse(textAt(root, "web/package/package.json")), version }, null, 2));
put("command/command.js", `#!/usr/bin/env node\n${textAt(build, "command.js")}`);
put("command/package.json", JSON.stringify({ type: "commonjs" }));

// The engine writes its own page, as it does when it serves one.
const licences = readdirSync(join(build, "licences"))
  .sort()
  .map((name) => `==== ${name} ====\n\n${textAt(build, "licences", name)}`);
const wasm = gzipSync(readFileSync(join(build, "engine.wasm")), { level: 9 }).toString("base64");
const { inWorker } = await import(pathToFileURL(join(folder, "workers.js")).href);
const {
  answer: page,
  error,
  crash,
} = await inWorker({ kind: "page", engine: { wasm, worker, licences: licences.join("\n") } });
if (!page) throw new Error(error ?? crash);
put("studio.html", page);
const studio = join(build, `levelsmith-studio-${version}.html`);
writeFileSync(studio, page);

const packed = execFileSync("npm", ["pack", "--silent", "--pack-destination", build], {
  cwd: folder,
  encoding: "utf8",
});
console.log(`${join(build, packed.trim())}\n${studio}`);
