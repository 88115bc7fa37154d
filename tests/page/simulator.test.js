import assert from "node:assert/strict";
import { click, editor, field, goTo, linkHas, ready, reference, result, shows, slider, type, typed, useLab } from "./harness.js";

const lab = useLab();
const STORY = "view=simulator&upsets=20:voted[1,1,1]^1024";
const cell = (page, name) => page.locator(`.cell[aria-label^="${name} ="]`);
const outcome = (page) => page.locator("output[name=outcome]");
const stepIs = (page, step) => page.locator(`output[name=step][data-value="${step}"]`).waitFor();

lab.test("a first visit tells a whole story by itself", "view=simulator", async (page) => {
  await click(page, "Show the statements");
  await type(page, "speed", "20");
  await page.locator(".cell.struck").waitFor();
  await shows(page, "An upset flips bit 10");
  await page.locator(".cell.spread").first().waitFor();
  await page.locator(".memory .arrow").waitFor();
  await page.locator(".line.fired[data-line='39']").waitFor();
  await page.locator(".listing .arrow").waitFor();
  await shows(page, "Recovery sends control to block 1, line 30");
});

lab.test("links give every reference outcome", "view=simulator", async (page) => {
  for (const { upset, outcome: expected } of await reference("listing")) {
    const what = upset.jump ? `jump[${upset.jump}]` : `${upset.cell}^${upset.xor}`;
    await page.evaluate((hash) => (location.hash = hash), `view=simulator&step=1&upsets=${upset.step}:${what}`);
    await stepIs(page, 1);
    await slider(page, "step").press("End");
    assert.match(await outcome(page).getAttribute("data-value"), new RegExp(expected === "correct" ? "masked|recovered" : expected));
  }
});

lab.test("back and forward gives the identical state, and the link keeps the step", `${STORY}&step=65`, async (page) => {
  const state = () => page.locator(".cell, .narration").evaluateAll((all) => all.map((e) => [e.className, e.title, e.textContent]));
  const before = await state();
  for (const name of ["Step back", "Back to the start", "Next event", "Next event", "Next event", "Step forward", "Step back"]) {
    await click(page, name);
  }
  assert.deepEqual(await state(), before);
  await click(page, "Step forward");
  await linkHas(page, "step=66");
  await page.reload();
  await ready(page);
  assert.equal(await result(page, "step"), 66);
});

lab.test("breakpoints stop play", `${STORY}&step=1&speed=2000`, async (page) => {
  await page.locator("[data-line='22']").click();
  await page.getByLabel("Breakpoint").check();
  await page.getByLabel("detections").check();
  for (const step of [31, 83, 111]) {
    await click(page, "Play");
    await stepIs(page, step);
  }
});

lab.test("a student flips a bit, edits a value and sends control away", "view=simulator&step=45", async (page) => {
  await cell(page, "temp[1]").click();
  await page.getByTitle("Flip bit 8", { exact: true }).click();
  await page.locator(".cell.struck", { hasText: "456" }).waitFor();
  await type(page, "cell", "scc");
  await type(page, "value", "99999");
  await shows(page, "must be a whole number from -32768");
  await type(page, "value", "-7");
  await page.locator("[data-line='44']").click();
  await type(page, "block", "6");
  await click(page, "Send control here");
  await linkHas(page, "upsets=45:temp[1]^256;45:scc=-7;45:jump[6,44]");
  await shows(page, "Next: block 6, line 88");
});

lab.test("the controls work after a run has ended", "view=simulator&step=20000&upsets=60:passes^32768", async (page) => {
  assert.equal(await outcome(page).innerText(), "hang");
  await click(page, "Strike an upset");
  await page.locator(".cell.struck").waitFor();
  await click(page, "Pause");
  await click(page, "Clear");
  await shows(page, "of 1,400");
});

lab.test("a running animation leaves half-typed text alone", `${STORY}&speed=300`, async (page) => {
  await field(page, "speed").fill("1e-");
  const step = await result(page, "step");
  await page.waitForFunction((step) => document.querySelector("output[name=step]").dataset.value > step + 30, step);
  assert.equal(await field(page, "speed").inputValue(), "1e-");
});

lab.test("the chain and the log follow an upset", `${STORY}&step=141&tool=events`, async (page) => {
  assert.match(await page.locator(".chain").innerText(), /voted\[1,1,1\][^]*temp\[1\][^]*62 steps after[^]*line 30[^]*right/);
  const samples = {
    log_sections: "Block 2, section initialise", log_statements: "block 1, line 62: t := 0", log_data: "temp[0] = 0",
    log_data_at_injection: "Data after the upset", log_data_at_detection: "Data at the detection",
    log_data_at_start: "on entering block 1", log_data_at_end: "on leaving block 1",
  };
  for (const [filter, text] of Object.entries(samples)) {
    await slider(page, "step").fill(/statements|data$/.test(filter) ? "141" : "225");
    assert.ok(!(await page.locator(".log").innerText()).includes(text), filter);
    await page.locator(`[name=${filter}]`).check();
    await page.locator(".log", { hasText: text }).waitFor();
    await page.locator(`[name=${filter}]`).uncheck();
  }
});

lab.test("control loops follow one another and add up", "view=simulator&tool=random&random.period=300&speed=100000", async (page) => {
  await page.waitForFunction(() => document.querySelector("output[name=loops]").dataset.value >= 3);
  await page.evaluate(() => (location.hash = "view=simulator&tool=random&random.period=300&loop=1000&step=1"));
  await page.locator("output[name=loops][data-value='1000']").waitFor();
  // `a_seed_gives_the_same_run_everywhere` holds the native build to the same number.
  assert.equal(await result(page, "upsets"), 4419);
});

lab.test("a frame that comes before the redraw leaves a new link alone", "view=simulator&random.period=300&speed=100000", async (page) => {
  await page.evaluate(async () => {
    // Frames are held back, and let through by hand until the player wants its next loop.
    const waiting = new Map();
    let last = 1e6;
    const cancel = window.cancelAnimationFrame;
    window.requestAnimationFrame = (callback) => waiting.set(++last, callback) && last;
    window.cancelAnimationFrame = (id) => waiting.delete(id) || cancel(id);
    let time = performance.now();
    const frame = () => [...waiting].forEach(([id, callback]) => waiting.delete(id) && callback((time += 100)));
    const isAtEnd = ({ value, max } = document.querySelector("[type=range][name=step]")) => value === max;
    do {
      await new Promise((resolve) => setTimeout(resolve, 100));
      frame();
      await new Promise((resolve) => setTimeout(resolve, 100));
    } while (!isAtEnd());
    const newURL = new URL("#view=simulator&random.period=300&loop=500&step=1", location.href).href;
    dispatchEvent(new HashChangeEvent("hashchange", { newURL }));
    frame();
  });
  await page.locator("output[name=step][data-value='1']").waitFor();
  await linkHas(page, "loop=500");
});

lab.test("the syndrome names the flipped bit", "view=simulator&coding=1&step=2", async (page) => {
  await cell(page, "stored[1,1,1]").click();
  await page.getByTitle("Flip bit 4", { exact: true }).click();
  assert.equal(await result(page, "syndrome"), 9);
  await shows(page, "A read gives 100");
  await page.getByTitle("Flip bit 0", { exact: true }).click();
  await shows(page, "several bits are wrong");
});

lab.test("two programs meet the same upset", `${STORY}&tool=versus&step=1480`, async (page) => {
  assert.deepEqual(await outcome(page).allInnerTexts(), ["recovered", "wrong (SDC)"]);
});

lab.test("the editor explains mistakes and loses nothing", "view=simulator&tool=editor&speed=100000", async (page) => {
  const source = editor(page);
  await source.fill("critical x\nwhile true do end");
  await page.locator("output[name=outcome][data-value=hang]").waitFor();
  const broken = "critical x\nx := <img src=x>";
  await source.fill(broken);
  await shows(page, "Line 2, column 6");
  await goTo(page, "Catastrophe");
  await click(page, "Workbench");
  await page.getByLabel("Program").selectOption("ace");
  await shows(page, "You have a draft of 2 lines");
  await page.getByLabel("Program").selectOption("own");
  assert.equal(await typed(page), broken);
  const [warning] = await Promise.all([page.waitForEvent("dialog"), page.evaluate(() => setTimeout(() => location.reload()))]);
  await warning.dismiss();
  await source.fill("critical x\nx := 7");
  await page.waitForTimeout(400);
  await page.reload();
  assert.equal(await typed(page), "critical x\nx := 7");
});
