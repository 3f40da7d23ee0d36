import assert from "node:assert/strict";
import { click, downloaded, load, report, sees, send, suite } from "./harness.js";

const check = suite();
const go = (page, name) => page.getByRole("link", { name, exact: true }).click();
const verdict = (page, word) => page.locator(".verdict", { hasText: word }).waitFor({ timeout: 120_000 });

check("explore finds a deadlock, which opens in the sandbox", {}, async (page, { site }) => {
  await load(page, { processors: 2, repairs: [], events: [send(0, 1, "a"), send(1, 0, "b")] });
  await go(page, "Check");
  assert.deepEqual(
    site.requests.filter((name) => /worker|learn/.test(name)),
    [],
  );
  await page.getByLabel("Look for").selectOption("a arrives at p1");
  await click(page, "Explore");
  await sees(page, "can arrive after 4 steps");
  await page.getByLabel("Look for").selectOption("a violation of SP");
  await click(page, "Explore");
  await verdict(page, "deadlock");
  await click(page, "Open in the sandbox");
  const { verdict: replayed, steps } = await report(page);
  assert.deepEqual([replayed, steps], ["deadlock", 2]);
});

check("prove says what it covered, and a cycle shows its loop", { at: "#/check" }, async (page) => {
  await click(page, "Prove");
  await sees(page, "491,520 abstract configurations");
  await load(page, { processors: 2, symmetric: true, repairs: "erase,turn,recolour,wait,pointers,lend,hold" });
  await go(page, "Check");
  await page.getByLabel("Property").selectOption("liveness, 2 processors");
  await click(page, "Prove");
  await verdict(page, "starved");
  await click(page, "Open in the sandbox");
  await sees(page, "can repeat for ever");
  assert.ok(await page.locator(".timeline .loop").getAttribute("d"));
});

check("a hunt shows progress, stops, and finds a fault", { at: "#/check" }, async (page) => {
  await page.getByLabel("Runs").fill("1000000000");
  await click(page, "Hunt");
  await sees(page, /\d runs$/);
  await click(page, "Stop");
  await verdict(page, "incomplete");
  await click(page, "Rules: repaired");
  await page.getByLabel(/^pointers/).uncheck();
  await click(page, "Close");
  assert.equal(await page.locator(".verdict").count(), 0);
  await click(page, "Hunt");
  await verdict(page, "lost");
});

check("an experiment is drawn, downloaded, and opened at a point", { at: "#/experiments" }, async (page) => {
  await click(page, "invalid");
  await page.getByLabel("Sizes").fill("3, 99");
  await click(page, "Run");
  await sees(page, "each from 2 to 64");
  await page.getByLabel("Sizes").fill("3, 5");
  await click(page, "Run");
  await page.waitForFunction(() => document.querySelectorAll(".target").length === 4);
  const table = String(await downloaded(page, () => click(page, "Download CSV")));
  assert.match(String(await downloaded(page, () => click(page, "Download SVG"))), /processors, n/);
  await page.getByRole("button", { name: "every buffer full, point 2" }).click();
  await sees(page, "median run of the point");
  await page.keyboard.press("End");
  const median = table.match(/every buffer full,measured,"processors, n",5,\d+,(\d+)/)[1];
  assert.equal((await report(page)).deliveries.filter(({ valid }) => !valid).length, Number(median));
});
