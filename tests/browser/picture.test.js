// Hands on the picture, and what of it stays in sight.
import assert from "node:assert/strict";
import {
  assertInWindow,
  button,
  cell,
  click,
  DESKTOP,
  downloaded,
  drawn,
  load,
  mismatches,
  ON_NAME,
  PHONE,
  pick,
  press,
  processor,
  report,
  scenario,
  send,
  suite,
  written,
} from "./harness.js";

const check = suite();
const DEVICES = { desktop: DESKTOP, phone: PHONE };
const events = async (page) => (await scenario(page)).events;
const end = async (page) => (await report(page)).end;
const editor = (page) => page.locator("dialog.editor[open]");
const zone = (page, name) => page.locator(`.zone[aria-label^="${name}"]`);

async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page, from, to) {
  const [start, stop] = [await centre(from), await centre(to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(stop.x, stop.y, { steps: 3 });
  await page.mouse.up();
  await drawn(page);
}

async function tabTo(page, target) {
  for (let presses = 0; presses < 100; presses++) {
    await page.keyboard.press("Tab");
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  assert.fail(`Tab does not reach ${target}`);
}

check("a drag of the mouse sends", {}, async (page) => {
  await load(page, { processors: 4 });
  await drag(page, processor(page, 3), processor(page, 1));
  assert.deepEqual(await events(page), [send(3, 1, "kiwi")]);
  await written(page, "kiwi →1").waitFor();
});

check("two taps send on a phone", PHONE, async (page) => {
  await load(page, { processors: 4 });
  await button(page, "Send from p0").tap();
  await processor(page, 2).tap(ON_NAME);
  assert.deepEqual(await events(page), [send(0, 2, "kiwi")]);
});

check("a drag of a finger sends with the Send tool", PHONE, async (page, { context }) => {
  await load(page, { processors: 4 });
  await button(page, "Send").tap();
  await drawn(page);
  const screen = await context.newCDPSession(page);
  const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", await centre(processor(page, 1)));
  for (const name of [2, 3]) await touch("touchMove", await centre(processor(page, name)));
  await touch("touchEnd");
  await drawn(page);
  assert.deepEqual(await events(page), [send(1, 3, "kiwi")]);
});

check("the keyboard alone sends, and corrupts", {}, async (page) => {
  await load(page, { processors: 3 });
  const use = async (target) => (await tabTo(page, target), press(page, "Enter"));
  await use(button(page, "Send from p0"));
  await use(processor(page, 1));
  assert.deepEqual(await events(page), [send(0, 1, "kiwi")]);
  await press(page, "x");
  for (const name of ["IN1(0)", "S of p1", "Route of p1 to p2"]) {
    await use(zone(page, name));
    assert.ok((await page.locator(":focus").getAttribute("aria-label")).startsWith(name), `the focus left ${name}`);
  }
  const { buffers, pif, wrong_routes } = await end(page);
  assert.deepEqual([Object.keys(buffers), Object.keys(pif), wrong_routes], [["IN1(0)"], ["1"], [{ at: 1, to: 2 }]]);
});

check("a sweep fills the buffers that it crosses, as one fault", {}, async (page) => {
  await load(page, { processors: 4 });
  await click(page, "Corrupt");
  await drag(page, cell(page, "IN1(0)"), cell(page, "OUT2(3)"));
  assert.deepEqual(Object.keys((await end(page)).buffers).sort(), ["IN1(0)", "IN2(1)", "OUT1(2)", "OUT2(3)"]);
  assert.deepEqual([(await events(page)).length, await page.evaluate(mismatches)], [1, []]);
});

check("a tap on a signpost flips a route, and another flips it back", {}, async (page) => {
  await load(page, { processors: 4 });
  await click(page, "Corrupt");
  await click(page, "Route of p1 to p3: right");
  assert.deepEqual(await end(page), { wrong_routes: [{ at: 1, to: 3 }] });
  await written(page, "3!").waitFor();
  await click(page, "Route of p1 to p3: wrong");
  assert.deepEqual(await end(page), {});
});

check("taps on the wave take an S through all its values", {}, async (page) => {
  await load(page, { processors: 3 });
  await click(page, "Corrupt");
  const values = [];
  for (let taps = 0; taps < 5; taps++) {
    await zone(page, "S of p1").click();
    values.push((await end(page)).pif?.[1] ?? "C");
  }
  assert.deepEqual([values.pop(), values.sort()], ["C", ["B(0)", "B(2)", "F(0)", "F(2)"]]);
});

check("eight messages, a wrong route, a stale S and a send take at most 20 actions", {}, async (page) => {
  await load(page, { processors: 5 });
  const actions = [
    () => click(page, "Corrupt"),
    () => drag(page, cell(page, "OUT0(1)"), cell(page, "IN4(3)")),
    () => click(page, "Route of p2 to p4: right"),
    () => click(page, "S of p3: C"),
    () => click(page, "Send"),
    () => drag(page, processor(page, 1), processor(page, 4)),
  ];
  for (const action of actions) await action();
  const { buffers, wrong_routes, pif } = await end(page);
  assert.deepEqual(
    [Object.keys(buffers).length, wrong_routes, Object.keys(pif), (await events(page)).at(-1)],
    [8, [{ at: 2, to: 4 }], ["3"], send(1, 4, "kiwi")],
  );
  assert.ok(actions.length <= 20);
});

for (const [name, device] of Object.entries(DEVICES)) {
  check(`an editor stands beside its buffer, in the window, until it is dismissed (${name})`, device, async (page) => {
    const names = ["EXT0", "OUT0(1)", "IN0(1)", "IN2(1)", "OUT2(1)", "IN4(3)", "OUT4(3)"];
    const buffers = Object.fromEntries(names.map((name) => [name, { data: name, to: 1 }]));
    await load(page, { processors: 5, start: { buffers } });
    await click(page, "Corrupt");
    for (const [index, name] of names.entries()) {
      await cell(page, name).click();
      await editor(page).getByText(`Corrupt ${name}`).waitFor();
      await drawn(page);
      await assertInWindow(page, editor(page), `the editor of ${name}`);
      const [a, b] = [await editor(page).boundingBox(), await cell(page, name).boundingBox()];
      const gap = Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);
      assert.ok(gap >= 0 && gap < 40, `${name} is ${gap} from its editor`);
      if (index % 2) await page.keyboard.press("Escape");
      else await page.mouse.click(1, 1);
      await editor(page).waitFor({ state: "detached" });
    }
    assert.deepEqual(await events(page), []);
  });
}

check("the whole chain is in sight at 1280×720, and Zoom gives buffers their names back", {}, async (page) => {
  for (const processors of [2, 5, 12, 32, 64]) {
    await load(page, { processors });
    const inSight = await page.getByRole("button", { name: /^(IN|OUT|EXT)\d/ }).evaluateAll(
      (zones) =>
        zones
          .map((zone) => zone.getBoundingClientRect())
          .filter((box) => box.width >= 2 && box.left >= 0 && box.top >= 0)
          .filter((box) => box.right <= innerWidth && box.bottom <= innerHeight).length,
    );
    assert.equal(inSight, 4 * processors - 3);
    const name = written(page, /^OUT0\(1\)$/);
    assert.equal(await name.count(), processors <= 5 ? 1 : 0);
    if (processors <= 5) continue;
    await click(page, "Zoom");
    assert.equal(await name.count(), 1);
    await assertInWindow(page, cell(page, `OUT${processors - 1}(${processors - 2})`));
  }
  await pick(page, 0);
  await cell(page, "IN40(39)").click();
  await written(page, "IN40(39)").first().waitFor();
});

for (const [where, options, enter] of [
  ["at 1280×720", {}],
  ["on a phone", PHONE],
  ["in an embed", { at: "?embed#/", viewport: { width: 700, height: 560 } }],
  ["in an embed on a phone", { ...PHONE, at: "?embed#/" }],
  ["in Present", {}, "Present"],
]) {
  check(`SP is in sight ${where}`, options, async (page) => {
    if (enter) await click(page, enter);
    await click(page, "Step");
    for (const words of ["none lost", "none twice", "no deadlock"]) {
      await assertInWindow(page, page.locator(".badges .badge", { hasText: words }));
    }
  });
}

check("a tap on a rule's chip explains it", PHONE, async (page) => {
  await load(page, { processors: 3, events: [send(0, 2, "a")] });
  await zone(page, "R1 at p0").tap();
  await drawn(page);
  assert.equal(await page.locator(".story").textContent(), "R1 at p0: generate a message.");
});

check("the daemon's control names whoever chooses", { at: "#/example/clean-send" }, async (page) => {
  const control = page.getByLabel("Daemon");
  const says = async () => {
    assert.doesNotMatch(await control.textContent(), /by hand/);
    return control.evaluate((select) => select.selectedOptions[0].text);
  };
  const DAEMON = /^(synchronous|central|distributed|adversarial)$/;
  assert.equal(await says(), "as recorded");
  await load(page, { processors: 8, events: [send(0, 7, "a")] });
  await pick(page, 0);
  await click(page, "Step");
  assert.match(await says(), DAEMON);
  await click(page, "Play");
  assert.match(await says(), DAEMON);
});

check("a message's text stays text in the picture", {}, async (page) => {
  await load(page, { processors: 2, events: [send(0, 1, "<b>&x")] });
  for (let steps = 0; steps < 3; steps++) {
    assert.ok(await written(page, "<b>&x").count(), `after ${steps} steps`);
    assert.equal(await page.locator(".drawing b, .drawing text *").count(), 0);
    await click(page, "Step");
  }
});

check("exports take a caption and a legend", { at: "#/example/clean-send" }, async (page) => {
  await click(page, "Step");
  await click(page, "Share");
  const exported = (format) => downloaded(page, () => click(page, format));
  let lastHeight = 0;
  for (const [option, expected] of [
    [null, [false, false]],
    ["With a caption", [true, false]],
    ["With a legend", [true, true]],
  ]) {
    if (option) await page.getByLabel(option).check();
    for (const format of ["SVG", "TikZ"]) {
      const file = String(await exported(format));
      assert.deepEqual([/Step 1\..*generates/.test(file), file.includes("free buffer")], expected, format);
    }
    const height = (await exported("PNG")).readUInt32BE(20);
    assert.ok(height > lastHeight);
    lastHeight = height;
  }
});
