// What a designer does in the studio, served or not.
import { middleOf, shows } from "./harness.js";

export async function paint(page, tool, ...cells) {
  await page.locator("#brushes").getByRole("button", { name: tool }).click();
  for (const [x, y] of cells) await page.mouse.click(...(await middleOf(page, x, y, "#sheet")));
}

export async function paintRectangle(page, tool, from, to) {
  await paint(page, tool);
  await page.mouse.move(...(await middleOf(page, ...from, "#sheet")));
  await page.keyboard.down("Shift");
  await page.mouse.down();
  await page.mouse.move(...(await middleOf(page, ...to, "#sheet")), { steps: 3 });
  await page.mouse.up();
  await page.keyboard.up("Shift");
}

/** As Ctrl-C gives it. */
export const boardOf = (page) =>
  page.evaluate(() => {
    const clipboardData = new DataTransfer();
    document.dispatchEvent(new ClipboardEvent("copy", { clipboardData }));
    return clipboardData.getData("text/plain").split("\n").slice(0, -1);
  });

export const markedCells = (page, mark) =>
  page.locator(`#sheet .${mark} use`).evaluateAll((marks) => marks.map((one) => one.dataset.cell));
export const settles = (page) => page.locator('#verdict[aria-busy="false"]').waitFor();

export async function scoreOf(page) {
  await settles(page);
  return Number(/[\d.]+$/.exec(await page.textContent("#grade"))[0]);
}

export async function save(page) {
  await shows(page, "#kept", /^Unsaved/);
  await page.keyboard.press("Control+s");
  await shows(page, "#kept", "No unsaved changes");
}

/** Does something after which the page starts again. */
export async function andReload(page, action) {
  await Promise.all([page.waitForEvent("load"), action()]);
  await page.locator("main:visible").waitFor();
}

export const switchGame = (page, game) => andReload(page, () => page.selectOption("#game", game));
