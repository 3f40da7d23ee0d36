import assert from "node:assert/strict";
import axe from "axe-core";
import { button, cell, click, DESKTOP, PHONE, pick, press, report, sees, suite } from "./harness.js";

const check = suite();

/** Visits every view, tab and dialog, and calls `inspect` with the name of each. */
async function tour(page, site, inspect) {
  const visit = async (fragment, text) => {
    await page.goto(site.url + fragment);
    await sees(page, text);
    await inspect(fragment);
  };
  await pick(page, 1);
  for (const name of ["Step", "Messages", "Charts", "Space-time", "Branches"]) {
    await click(page, name);
    await inspect(name);
  }
  for (const name of [
    "Examples",
    "Rules: repaired",
    "Share",
    "Send…",
    "Corrupt…",
    "Menu of p1",
    "Help and keys",
    "EXT0: empty",
  ]) {
    await click(page, name);
    await inspect(name);
    await press(page, "Escape");
  }
  await visit("#/example/without-lend", "Without lend");
  await press(page, "End");
  await inspect("a violation");
  await visit("#/learn", "Challenges");
  await visit("#/glossary", "model checking");
  await visit("#/learn/wave/2", "Which buffer");
  await visit("#/learn/detour", "Goal");
  await visit("#/check", "Explore");
  await visit("#/experiments", "How many rounds");
  await click(page, "Run");
  await sees(page, "Points are medians");
  await inspect("an experiment");
}

for (const [colorScheme, device] of [
  ["light", DESKTOP],
  ["dark", DESKTOP],
  ["light", PHONE],
]) {
  check(
    `axe finds nothing and nothing scrolls sideways (${colorScheme}, ${device.viewport.width})`,
    { ...device, colorScheme },
    async (page, { site }) => {
      await page.evaluate(axe.source);
      await tour(page, site, async (place) => {
        const { violations } = await page.evaluate(() => window.axe.run());
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${place}: ${id}: ${nodes[0].html}`),
          [],
        );
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), device.viewport.width, place);
      });
    },
  );
}

check("on a phone the stage and Step are on screen together, and touch works", PHONE, async (page) => {
  const [stage, step] = [await page.locator(".stage").boundingBox(), await button(page, "Step").boundingBox()];
  assert.ok(stage.y >= 0 && stage.height > 350 && step.y + step.height <= 844);
  await page.getByRole("button", { name: /^p1,/ }).tap({ position: { x: 16, y: 12 } });
  await button(page, "Step").tap();
  assert.match(await cell(page, "OUT1(0)").getAttribute("aria-label"), /kiwi/);
});

check(
  "on a phone the SP verdict is on screen, and follows Back",
  { ...PHONE, at: "#/example/without-wait" },
  async (page) => {
    const summary = page.locator(".summary");
    await press(page, "End");
    await sees(page, "SP broken");
    const { y, height } = await summary.boundingBox();
    assert.ok(y + height <= 844);
    await click(page, "Back");
    assert.match(await summary.textContent(), /pending/);
  },
);

check("the SP panel is on screen at 1280×720", {}, async (page) => {
  const last = await page.getByText("Invalid deliveries ≤").boundingBox();
  assert.ok(last.y + last.height < 712);
});

check("the keyboard reaches the stage, and steps are narrated", {}, async (page) => {
  await page.getByRole("button", { name: /^p1,/ }).focus();
  await press(page, "Enter");
  await press(page, "ArrowRight");
  assert.match(await page.locator("[aria-live=polite]").textContent(), /Step 1\. p1 generates kiwi/);
  for (const [key, steps] of [
    ["s", 2],
    ["ArrowLeft", 1],
    ["Home", 0],
    ["End", 29],
  ]) {
    await press(page, key);
    assert.equal((await report(page)).steps, steps);
  }
  await cell(page, "EXT0").focus();
  await press(page, " ");
  await sees(page, "Corrupt EXT0");
  await press(page, "Escape");
  await press(page, "?");
  await sees(page, "Finish the round");
});
