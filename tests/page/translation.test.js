// The page keeps working while it is translated. The stand-in translator does as Chrome's: it swaps text for <font> elements, and follows changes.
import assert from "node:assert/strict";
import { EVERY_SCREEN, assertClose, click, drawn, editor, result, shows, type, useLab, visit } from "./harness.js";

const lab = useLab();

function translate(page, style) {
  return page.evaluate((style) => {
    const swap = (text) => {
      const font = document.createElement("font");
      font.innerHTML = "<font></font>";
      font.firstChild.textContent = text.data.toUpperCase();
      if (style === "replace") return text.replaceWith(font);
      text.parentNode.insertBefore(font, text);
      text.parentNode.removeChild(text);
    };
    const pass = () => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode()) texts.push(walker.currentNode);
      texts.filter((text) => text.data.trim() && !text.parentElement.closest("font, script, style, textarea, svg, option, [translate=no]")).forEach(swap);
    };
    pass();
    window.isTranslating = false;
    new MutationObserver(() => {
      if (window.isTranslating) return;
      window.isTranslating = true;
      setTimeout(() => {
        window.isTranslating = false;
        pass();
      }, 20);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  }, style);
}

const words = (page) => page.locator("main").evaluate((main) => main.textContent.toUpperCase());

for (const style of ["replace", "insert"]) {
  lab.test(`a translated lesson goes on, with live numbers (${style})`, "lesson=latency&paused=1", async (page) => {
    await shows(page, "A fault is not yet an error");
    await translate(page, style);
    await type(page, "prediction", "10");
    await page.getByRole("button", { name: "CHECK", exact: true }).click();
    await shows(page, /RIGHT\./);
    await click(page, "NEXT STEP");
    await shows(page, /ERRORS THAT LIVE ON/);
    await type(page, "t_n", "5");
    assertClose(await result(page, "max_pe"), 5.57096073072117e-7);
    assert.equal(await page.locator("output[name=max_pe]").innerHTML(), "5.57×10⁻⁷");
    assert.equal(await page.locator(".slider var").first().textContent(), "tn");
    await visit(page, "view=simulator&tool=editor&paused=1");
    await editor(page).fill("critical x\nx := 12");
    await shows(page, /1 STATEMENT AND 1 CELL/);
    assert.equal(await editor(page).innerText(), "critical x\nx := 12");
  });
}

lab.test("every screen says the same when reached under translation", "paused=1", async (page) => {
  const plain = await lab.open("paused=1", { reducedMotion: "reduce" });
  await translate(page, "replace");
  for (const screen of EVERY_SCREEN) {
    await Promise.all([page, plain].map((tab) => visit(tab, `${screen}&paused=1`)));
    // Both pages are read until they agree. The assertion uses those same readings, since a later one could catch either page in a change.
    let readings = [];
    for (let tries = 0; tries === 0 || (tries < 50 && readings[0] !== readings[1]); tries++) {
      await (tries === 0 ? drawn(page) : page.waitForTimeout(100));
      await page.waitForFunction(() => !window.isTranslating);
      readings = await Promise.all([page, plain].map(words));
    }
    assert.equal(readings[0], readings[1], screen);
    assert.equal(await page.locator(":is(code, pre, math, var, .cell, output:not(.outcome)) font").count(), 0, screen);
  }
}, { reducedMotion: "reduce" });
