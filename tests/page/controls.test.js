import assert from "node:assert/strict";
import { PHONE, click, field, holds, linkHas, ready, result, settled, slider, type, useLab, visit } from "./harness.js";

const lab = useLab();

/** Drags a finger from the middle of an element. The touches are real ones, which the browser may take for a scroll. */
async function swipe(page, element, across, down) {
  await element.scrollIntoViewIfNeeded();
  const box = await element.boundingBox();
  const session = await page.context().newCDPSession(page);
  const send = (type, share) => session.send("Input.dispatchTouchEvent", {
    type,
    touchPoints: type === "touchEnd" ? [] : [{ x: box.x + 0.8 * box.width + across * share, y: box.y + box.height / 2 + down * share }],
  });
  await send("touchStart", 0);
  for (let step = 1; step <= 20; step++) await send("touchMove", step / 20);
  await send("touchEnd");
}

const scrolled = (page) => page.evaluate(() => scrollY + (document.querySelector(".controls")?.scrollTop ?? 0));

for (const [screen, name] of [["view=catastrophe", "seu_rate"], ["", "t_n"], ["view=simulator&paused=1", "step"], ["view=processor&executable=sort&paused=1", "processor_step"]]) {
  lab.test(`a finger that scrolls leaves a slider alone, and one that drags moves it: ${name}`, screen, async (page) => {
    await settled(page);
    await slider(page, name).scrollIntoViewIfNeeded();
    const [before, top] = [await slider(page, name).getAttribute("aria-valuetext"), await scrolled(page)];
    await swipe(page, slider(page, name), 6, -120);
    assert.ok((await scrolled(page)) > top);
    assert.equal(await slider(page, name).getAttribute("aria-valuetext"), before);
    await page.reload();
    await settled(page);
    await swipe(page, slider(page, name), -40, 3);
    await page.locator(`[type=range][name=${name}]:not([aria-valuetext="${before}"])`).waitFor();
  }, { viewport: PHONE, hasTouch: true, isMobile: true });
}

lab.test("from beyond a slider's ends, keys take small steps", "view=catastrophe&seu_rate=1e-10&critical_registers=400", async (page) => {
  for (const [name, key, value] of [
    ["seu_rate", "ArrowRight", "1.07e-10"], ["seu_rate", "ArrowLeft", "9.99e-11"], ["seu_rate", "PageUp", "3.98e-10"], ["seu_rate", "End", "0.1"],
    ["critical_registers", "ArrowLeft", "399"], ["critical_registers", "ArrowUp", "400"], ["critical_registers", "PageDown", "395"],
  ]) {
    await slider(page, name).press(key);
    await holds(field(page, name), value);
  }
});

const LINK = "embed=1&lambda=0.001&mu=0&t_n=40&sliders=t_n;c";
const isAt = (page, link) => page.waitForFunction((link) => decodeURIComponent(location.hash) === `#${link}`, link);

lab.test("Reset returns to the link, after a reload and after Back too", LINK, async (page) => {
  const risk = await result(page, "max_pe");
  for (const interlude of [async () => {}, () => page.reload(), async () => { await visit(page, "c=0.1"); await page.goBack(); }]) {
    await type(page, "c", "0.9");
    await linkHas(page, "c=0.9");
    await interlude();
    await ready(page);
    await holds(field(page, "c"), "0.9");
    await click(page, "Reset");
    await isAt(page, LINK);
    assert.equal(await result(page, "max_pe"), risk);
  }
});

lab.test("Reset returns to a lesson's step", "lesson=schedule", async (page) => {
  await click(page, "Next step");
  await holds(field(page, "t_n"), "100");
  await type(page, "t_n", "7");
  await holds(field(page, "t_n"), "7");
  await click(page, "Reset");
  await holds(field(page, "t_n"), "100");
  await linkHas(page, "t_v=0.05");
});

lab.test("another spacecraft keeps the settings that have no slider", "view=catastrophe&seu_rate=0.01&wait_loop=0.3&sliders=wait_loop", async (page) => {
  await click(page, "Future spacecraft");
  await isAt(page, "view=catastrophe&preset=future&seu_rate=0.01&sliders=wait_loop");
  await click(page, "Reset");
  await isAt(page, "view=catastrophe&seu_rate=0.01&wait_loop=0.3&sliders=wait_loop");
});

lab.test("coverage beside a wrong run is below 1", "view=simulator&program=hardened&tool=random&random.period=20000&loop=5000&paused=1", async (page) => {
  await settled(page);
  assert.match(await page.locator("output[name=coverage]").innerText(), /^0\.999/);
});
