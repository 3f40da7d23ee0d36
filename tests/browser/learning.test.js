import assert from "node:assert/strict";
import { cell, click, fixture, PHONE, pick, report, sees, suite, written } from "./harness.js";

const check = suite();
const material = async (id) => JSON.parse(await fixture(`static/learn/${id}.json`));
const index = await material("index");

/** Makes a solution's moves as a learner would. */
async function perform(page, events) {
  for (const { step, leave, corrupt } of events) {
    if (step) {
      for (const name of step) await page.keyboard.press(String(name));
      await click(page, "Step");
    } else if (corrupt?.buffers) {
      await cell(page, Object.keys(corrupt.buffers)[0]).click();
      await click(page, "Put it there");
    } else {
      await click(page, `Menu of p${leave ?? corrupt.wrong_routes[0].at}`);
      await page
        .getByRole("button", { name: corrupt ? `Route to p${corrupt.wrong_routes[0].to}` : "Leave the chain" })
        .click();
      if (corrupt) await click(page, "Close");
    }
  }
}

check("every lesson is played to its end on a phone", { ...PHONE, reducedMotion: "reduce" }, async (page) => {
  await page.getByRole("link", { name: "Learn" }).click();
  await page.getByRole("link", { name: "Start with lesson 1" }).click();
  for (const { id } of index.lessons) {
    const { pages } = await material(id);
    for (const [number, { ask, task }] of pages.entries()) {
      await page.waitForURL(`**#/learn/${id}/${number + 1}`);
      await sees(page, `Page ${number + 1} of ${pages.length}`);
      assert.equal(await page.locator(".explanation").count(), 0);
      if (task) await perform(page, task.solution);
      else {
        await click(page, ask.choices.find(({ right }) => !right).text);
        await sees(page, "Not quite.");
        await click(page, ask.choices.find(({ right }) => right).text);
      }
      await page.locator(".explanation").first().waitFor();
      await page.getByRole("link", { name: /^Next/ }).click();
    }
  }
  await page.getByRole("link", { name: "All lessons" }).click();
  await page.reload();
  await sees(page, "✓ done");
  assert.equal(await page.getByText("✓ done").count(), index.lessons.length);
});

check("every challenge is won by hand at par", { reducedMotion: "reduce" }, async (page, { site }) => {
  for (const { id, title } of index.challenges) {
    await page.goto(`${site.url}#/learn/${id}`);
    await page.getByRole("heading", { name: title }).waitFor();
    await perform(page, (await material(id)).task.solution);
    await sees(page, /Won in (\d+) steps\. Par is \1/);
  }
});

check(
  "a challenge holds the learner to its moves, and its solution can be verified",
  { at: "#/learn/standoff" },
  async (page) => {
    await click(page, "Hint");
    await sees(page, "perfect symmetry");
    await perform(page, [{ step: [0] }, { step: [1] }]);
    await sees(page, "No steps are left");
    await click(page, "Step");
    assert.equal((await report(page)).steps, 2);
    await click(page, "Reset");
    await click(page, "Step");
    await sees(page, "the choice is yours");
    for (const name of [0, 1]) await pick(page, name);
    await click(page, "Step");
    await perform(page, [{ step: [0, 1] }]);
    await click(page, "Share the solution");
    await page.goto(await page.getByLabel("Link to this run").inputValue());
    await sees(page, "Verified: this run wins “Stand-off” in 2 steps");
  },
);

check(
  "a page hides what is not introduced, explains terms, and opens in the sandbox",
  { at: "#/learn/buffers/2" },
  async (page) => {
    await cell(page, "OUT0(1)").waitFor();
    const advanced = page.getByRole("button", { name: /^EXT|^R\d+ at p|S = / });
    const lit = await page.locator(`.layers path[stroke="var(--accent)"][stroke-width="2"]`).getAttribute("d");
    // The letters of a wave, the chips of rules, and the numbers of colours, which are in badges.
    const symbols = written(page, /^([BCF](\(\d\))?|R\d+ .*|EXT0)$/).or(page.locator(".layers [stroke^='var(--c']"));
    assert.deepEqual([await advanced.count(), await symbols.count(), lit.match(/M/g).length], [0, 0, 1]);
    await page.getByRole("link", { name: "Previous page" }).click();
    await click(page, "In both OUT0(1) and IN1(0)");
    await click(page, "free");
    await sees(page, "An OUT buffer is free when");
    await click(page, "Close");
    await click(page, "Open in the sandbox");
    await cell(page, "EXT0").waitFor();
    assert.equal((await report(page)).steps, 2);
  },
);

check("a lecturer's own lesson opens from a file, and its text stays text", { at: "#/learn" }, async (page) => {
  const open = (lesson) =>
    page.getByLabel("Open a lesson").setInputFiles({
      name: "own.json",
      mimeType: "application/json",
      buffer: Buffer.from(JSON.stringify(lesson, null, 1)),
    });
  const first = { text: "<img src=x> *bold*", scenario: { processors: 2 } };
  await open({ id: "own", title: "Own", pages: [{ ...first, facts: { buffers: 6 } }] });
  await sees(page, /line \d+: the run does not bear out "facts"/);
  await open({ id: "own", title: "Own", pages: [first, { text: "Second" }] });
  await sees(page, "<img src=x> bold");
  await page.getByRole("link", { name: "Next" }).click();
  await page.reload();
  await sees(page, "Page 2 of 2");
});
