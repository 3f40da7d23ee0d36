// Settings, keyboards and languages other than the usual ones.
import assert from "node:assert/strict";
import { readdir } from "node:fs/promises";
import {
  button,
  click,
  downloaded,
  drawn,
  fixture,
  load,
  report,
  ROOT,
  sees,
  send,
  suite,
  written,
} from "./harness.js";

const check = suite();
const style = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);

check("text follows the browser's font size", {}, async (page, { context }) => {
  const size = async () => parseFloat(await style(button(page, "Step"), "fontSize"));
  const usual = await size();
  await (await context.newCDPSession(page)).send("Page.setFontSizes", { fontSizes: { standard: 24 } });
  await drawn(page);
  assert.equal(await size(), usual * 1.5);
});

for (const [colorScheme, theme] of [
  ["dark", "system"],
  ["light", "dark"],
]) {
  check(`a dark page prints light (${theme})`, { colorScheme }, async (page) => {
    await page.evaluate((theme) => (document.documentElement.dataset.theme = theme), theme);
    assert.equal(await style(page.locator("body"), "backgroundColor"), "rgb(18, 19, 26)");
    await page.emulateMedia({ media: "print" });
    assert.equal(await style(page.locator("body"), "backgroundColor"), "rgb(255, 255, 255)");
    assert.equal(await style(page.locator("body"), "color"), "rgb(23, 24, 33)");
  });
}

check("forced colours mark the chosen tab", { forcedColors: "active" }, async (page) => {
  assert.equal(await style(button(page, "Algorithm"), "outlineStyle"), "solid");
  assert.equal(await style(button(page, "Log"), "outlineStyle"), "none");
});

check("letter keys work on a Russian layout", {}, async (page) => {
  await page.locator("body").dispatchEvent("keydown", { key: "ы", code: "KeyS" });
  assert.equal((await report(page)).steps, 1);
});

check("after right-to-left data the arrow still points at the destination", {}, async (page) => {
  await load(page, { processors: 3, events: [send(0, 2, "שלום")] });
  const lefts = await written(page, "→2").evaluate((text) =>
    ["ש", "→", "2"].map((letter) => text.getExtentOfChar(text.textContent.indexOf(letter)).x),
  );
  assert.ok(lefts[0] < lefts[1] && lefts[1] < lefts[2], String(lefts));
});

check("progress and runs go to another browser in one file", {}, async (page, { site, context }) => {
  await load(page, { processors: 3, title: "Mine" });
  await page.evaluate(() => window.freeslot.send(0, 2, "kiwi"));
  await page.getByRole("link", { name: "Learn" }).click();
  await sees(page, "seven days");
  const buffer = await downloaded(page, () => click(page, "Save everything"));
  const other = await context.browser().newPage();
  await other.goto(`${site.url}#/`);
  await click(other, "Examples");
  await other.getByLabel("Restore from a file").setInputFiles({ name: "b.json", mimeType: "text/plain", buffer });
  await sees(other, "Mine, 1 event");
  await other.close();
});

// No old Safari runs here, so what it lacks is looked for instead.
check("the styles use nothing that Safari 16 drops and needs", {}, async () => {
  for (const name of await readdir(`${ROOT}/styles`)) {
    const lacking =
      /light-dark\(|color-mix\(|&|@scope|subgrid|text-decoration: [\w-]+ \S|[^-]user-select: \w+; (?!-webkit)/;
    assert.doesNotMatch(await fixture(`styles/${name}`), lacking, name);
  }
});
