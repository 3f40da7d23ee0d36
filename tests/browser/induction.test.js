// SP for every n, in Check and on the stage.
import assert from "node:assert/strict";
import { click, load, report, sees, suite } from "./harness.js";

const check = suite();
const verdict = (page, word) => page.locator(".induction .verdict", { hasText: word }).waitFor({ timeout: 180_000 });

check("one button checks every claim, and each opens to a picture", { at: "#/check" }, async (page) => {
  assert.equal(await page.locator(".claim-line").count(), 19);
  await click(page, "Check the proof");
  await verdict(page, "ok");
  await sees(page, "Not covered: joins and leaves.");
  assert.equal(await page.locator(".claims summary.kept").count(), 19);
  assert.equal(await page.locator(".claims .case svg").count(), 19);
  await page.getByText("The slot moves, and is never gone").click();
  await page.locator("details[open] svg").waitFor();
  await click(page, "Open this case on the stage");
  assert.equal((await report(page)).end.pif[0], "B");
});

check("a claim that fails is named, and its breach opens on the stage", {}, async (page) => {
  await load(page, { processors: 3, edits: ["R3 without free"] });
  await page.getByRole("link", { name: "Check", exact: true }).click();
  await click(page, "Check the proof");
  await verdict(page, "lost");
  assert.match(await page.locator(".claims summary.unmet").textContent(), /OUT changes only while it is free/);
  await click(page, "Open the breach on the stage");
  await sees(page, "From here, one step breaks it.");
  await page.getByRole("button", { name: /^R3 at p/ }).waitFor();
});

check("the stage says why the parked message is safe, step by step", { at: "#/example/tour" }, async (page) => {
  for (let step = 0; step < 6; step++) await click(page, "Step");
  await click(page, "Why is it safe?");
  await sees(page, "slot(1) holds by its clause “out”");
  await click(page, "Step");
  await sees(page, "slot(2) holds by its clause “out”");
});
