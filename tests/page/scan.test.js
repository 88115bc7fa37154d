import assert from "node:assert/strict";
import { test } from "node:test";
import { canvases, click, field, ready, result, shows, slider, useLab } from "./harness.js";

const lab = useLab();
const done = (page, part = ".scan") => page.locator(`${part}[aria-busy=false]`).waitFor({ timeout: 120_000 });

async function assertReferenceTotals(page) {
  await done(page);
  const cells = (await page.locator(".totals td").allInnerTexts()).map((text) => Number(text.replaceAll(",", "")));
  const [flips, jumps] = [cells.slice(0, 6), cells.slice(6)].map(([masked, recovered, ...rest]) => [masked + recovered, ...rest]);
  assert.deepEqual(flips, [5501404, 8249, 787, 22360, 0]);
  assert.deepEqual(jumps, [529104, 130691, 54395, 41300, 510]);
}

async function outcomeInDebugger(page) {
  await slider(page, "step").press("End");
  return page.locator("output[name=outcome]").innerText();
}

lab.test("workers give all ten totals, and a click opens that very run", "view=scan", async (page) => {
  if (page.workers().length === 0) await page.waitForEvent("worker");
  await assertReferenceTotals(page);
  const seen = new Set();
  for (const [map, x, y] of [[0, 300, 70], [0, 200, 260], [1, 150, 30], [1, 400, 200], [1, 333, 111]]) {
    const plot = page.locator(".plot").nth(map);
    await plot.hover({ position: { x, y } });
    const [, step, outcome] = (await plot.locator(".readout").innerText()).match(/^Step (\d+).*: ([\w ()]+)(\. Of this dot’s upsets, [\d.]+% fail\.)?$/);
    await plot.click({ position: { x, y } });
    assert.equal(await result(page, "step"), Number(step));
    assert.equal(await outcomeInDebugger(page), outcome);
    seen.add(outcome);
    await click(page, "Fault map");
  }
  assert.ok(seen.size > 1);
  const whole = await canvases(page);
  await click(page, "Zoom in");
  assert.notEqual((await canvases(page))[0], whole[0]);
});

/** Opens the scan, and stops it once it has begun. It runs in the page and counts frames, since a click from Playwright could come after the scan's end. */
async function cancelSoon() {
  const frame = () => new Promise(requestAnimationFrame);
  const press = async (name) => {
    const find = () => [...document.querySelectorAll("button")].find((button) => button.textContent === name);
    for (let waited = 0; !find(); waited++) {
      if (waited === 600) throw new Error(`no button is called ${name}`);
      await frame();
    }
    find().click();
    await frame().then(frame);
  };
  await press("Workbench");
  await press("Fault map");
  await press("Cancel");
  while (!(document.querySelector("output[name=upsets]")?.dataset.value > 0)) {
    await press("Go on");
    await press("Cancel");
  }
}

for (const [how, sabotage] of [
  ["are forbidden", () => (window.Worker = class { constructor() { throw new Error("forbidden"); } })],
  ["fail to load", () => (URL.createObjectURL = () => "data:text/javascript,throw 1")],
]) {
  test(`where workers ${how}, it scans between frames, and can be cancelled`, { timeout: 180_000 }, async () => {
    const page = await lab.tab();
    await page.addInitScript(sabotage);
    await page.goto(`${lab.url}#view=lessons`);
    await ready(page);
    // A fast machine would otherwise finish the scan before the bar with Cancel appears.
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 6 });
    await page.evaluate(cancelSoon);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
    const soFar = await result(page, "upsets");
    // A scan that was not cancelled would get further in this time.
    await page.waitForTimeout(300);
    assert.ok(soFar > 0 && soFar < 6288800 && soFar === (await result(page, "upsets")));
    await click(page, "Go on");
    await assertReferenceTotals(page);
    await page.context().close();
  });
}

lab.test("each kind of failure opens an example that fails", "view=scan&scan_panel=kinds", async (page) => {
  await done(page);
  for (let row = 0; row < (await page.locator(".kinds button").count()); row++) {
    await page.locator(".kinds button").nth(row).click();
    assert.match(await outcomeInDebugger(page), /wrong|hang|crash|gave up/);
    await click(page, "What to protect");
  }
  await shows(page, "catastrophe 4");
  assert.match(await page.locator("[data-kind=action_section]").innerText(), /not listed/);
});

lab.test("programs are compared by count, and padding changes only the percentage", "view=scan&scan_panel=compare", async (page) => {
  await done(page, ".comparison");
  const cells = (name) => page.getByRole("row", { name }).locator("td").allInnerTexts();
  assert.equal((await cells("Hardened"))[0], "0");
  const [plain, padded] = [await cells("As it is"), await cells("unused cells")];
  assert.deepEqual([plain[0], padded[0]], ["258,292", "258,292"]);
  assert.ok(parseFloat(padded.at(-1)) > parseFloat(plain.at(-1)) + 3);
});

lab.test("a campaign gives the native totals and a second-order example", "view=scan&scan_panel=campaign", async (page) => {
  await done(page, ".campaign");
  // `pairs_reach_every_second_order_catastrophe` holds the native build to the same number.
  assert.equal(await result(page, "campaign.trap"), 7291);
  await page.locator("[data-kind=two_copies] button").click();
  assert.equal(await outcomeInDebugger(page), "wrong (SDC)");
});

lab.test("a scan's measurements open in the seven-state model", "view=scan&scan_panel=bridge", async (page) => {
  await done(page);
  assert.equal(Math.round(await result(page, "thesis.mttc_days")), 318);
  const immediate = await result(page, "measured.c");
  await click(page, "Open the model with these");
  assert.equal(await field(page, "c").inputValue(), immediate.toPrecision(4));
});

lab.test("a program that never ends is not scanned", "view=scan&source=critical+x+while+true+do+end", (page) =>
  shows(page, "does not finish even with no upset"),
);
