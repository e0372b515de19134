// Runs the real program and a real Chromium. CTest sets the variables.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };
const ARROWS = { l: "ArrowLeft", u: "ArrowUp", r: "ArrowRight", d: "ArrowDown" };
const OPPOSITE = { l: "r", u: "d", r: "l", d: "u" };

/** A snap has a temporary folder of its own, and would not find a page in ours. */
function folderThatTheBrowserSees() {
  if (!/\bsnap\b/.test(execFileSync(process.env.LEVELSMITH_CHROMIUM, ["--version"], { stdio: "pipe" })))
    return tmpdir();
  const shared = join(homedir(), "snap", "chromium", "common");
  mkdirSync(shared, { recursive: true });
  return shared;
}

/** A folder, a browser and servers that last as long as one test. A fault on any page fails it. */
export async function setUp(test) {
  const folder = mkdtempSync(join(folderThatTheBrowserSees(), "levelsmith-"));
  const options = { cwd: folder, env: { ...process.env, LEVELSMITH_CACHE: folder } };
  const browser = await chromium.launch({ executablePath: process.env.LEVELSMITH_CHROMIUM });
  const servers = [];
  const faults = [];
  test.after(async () => {
    await browser.close();
    for (const server of servers) server.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true });
    assert.deepEqual(faults, []);
  });
  return {
    write: (name, text) => writeFileSync(join(folder, name), text),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    files: () => readdirSync(folder),
    fileUrl: (name) => pathToFileURL(join(folder, name)).href,
    run: (line) =>
      execFileSync(process.env.LEVELSMITH_PROGRAM, line.split(" "), { ...options, stdio: "pipe" }).toString(),

    async serve(file, port = 0, command = "play") {
      const server = spawn(process.env.LEVELSMITH_PROGRAM, [...command.split(" "), file, "--port", `${port}`], options);
      servers.push(server);
      const url = `${(await Promise.race([once(server.stdout, "data"), once(server, "exit")]))[0]}`.trim();
      const kill = async () => {
        server.kill("SIGKILL");
        await once(server, "exit");
      };
      return { url, port: new URL(url).port, kill };
    },

    /** Each page is a browser of its own, with no cookies and no storage. */
    async open(url, device = DESKTOP, ready = "main") {
      const page = await (await browser.newContext(device)).newPage();
      page.setDefaultTimeout(60_000);
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
      page.on("request", (request) => {
        if (!/^(file:|data:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
      });
      await page.goto(url);
      await page.locator(`${ready}:visible`).waitFor();
      return page;
    },
  };
}

/** Waits until the element has the text; a string must be all of it. */
export async function shows(page, selector, text) {
  const wanted = typeof text === "string" ? new RegExp(`^${text.replace(/[^\w ]/g, "\\$&")}$`) : text;
  await page.locator(selector).filter({ hasText: wanted }).first().waitFor();
}

/** Makes moves, written in the game's notation, by keyboard. A DeepTrip hand must start on the first row. */
export async function type(page, game, moves) {
  const keys = [];
  for (const move of game === "deeptrip" ? moves.split(" ") : moves.toLowerCase()) {
    const [row, shift] = move.split(":").map(Number);
    if (game !== "deeptrip") keys.push(ARROWS[game === "tiles" ? OPPOSITE[move] : move]);
    else
      keys.push(...repeat("ArrowDown", row - 1), ...repeat("ArrowLeft", shift), "Enter", ...repeat("ArrowUp", row - 1));
  }
  for (const key of keys) await page.keyboard.press(key);
}

const repeat = (key, count) => Array(count).fill(key);

/** The middle of a cell on the screen. */
export function middleOf(page, x, y, board = "#board") {
  return page.evaluate(
    ([column, row, selector]) => {
      const point = new DOMPoint(column * 64 + 32, row * 64 + 32).matrixTransform(
        document.querySelector(selector).getScreenCTM(),
      );
      return [point.x, point.y];
    },
    [x, y, board],
  );
}

export async function signIn(page, name, password = "a long password") {
  await page.click("#sign-in");
  await page.fill("#name", name);
  await page.fill("#password", password);
  await page.click("#submit");
}
