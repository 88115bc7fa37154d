// Seeded random clicks, keys and drags on every screen.
import assert from "node:assert/strict";
import { EVERY_SCREEN, seededRandom, useLab } from "./harness.js";

const lab = useLab();
const ACTIONS_PER_SCREEN = Number(process.env.MONKEY_ACTIONS ?? 22);
const KEYS = ["Tab", "Enter", " ", "Escape", "ArrowLeft", "ArrowRight", "ArrowUp", "Home", "End", "Backspace"];
const TEXTS = ["0", "1", "-1", "1e-300", "1e15", "1e9", "0,5", "abc", "", "16", "2000", "end", "item"];

const { random, pick } = seededRandom(process.env.MONKEY_SEED ?? 1985);

/** Scrolls a random control into view, and gives its box. */
async function aim(share) {
  // A view that has only just opened may have no control yet.
  while (document.querySelector(".deferred")) await new Promise(requestAnimationFrame);
  const controls = "main :is(button, input:not([type=file]), select, textarea, .cm-content, summary, .plot, .line, .term)";
  const all = [...document.querySelectorAll(controls)].filter((element) => element.checkVisibility());
  const kinds = [...new Set(all.map((element) => element.tagName + element.className))];
  const alike = all.filter((element) => element.tagName + element.className === kinds[Math.floor(share * kinds.length)]);
  const element = alike[Math.floor(((share * 997) % 1) * alike.length)];
  element.scrollIntoView({ block: "center" });
  if (element.options) {
    element.selectedIndex = Math.floor(((share * 7919) % 1) * element.length);
    element.dispatchEvent(new Event("change", { bubbles: true }));
    return null;
  }
  return { ...element.getBoundingClientRect().toJSON(), takesText: element.matches("[type=text], textarea, .cm-content") };
}

lab.test("a monkey causes no error", "", async (page) => {
  page.on("dialog", (dialog) => dialog.accept());
  for (const screen of EVERY_SCREEN) {
    await page.evaluate((hash) => (location.hash = hash), screen);
    for (let action = 0; action < ACTIONS_PER_SCREEN; action++) {
      const box = await page.evaluate(aim, random());
      if (!box) continue;
      const somewhere = () => [box.x + random() * box.width, Math.min(Math.max(box.y + random() * box.height, 1), 760)];
      await page.mouse.move(...somewhere());
      await page.mouse.down();
      if (random() < 0.4) await page.mouse.move(...somewhere(), { steps: 2 });
      await page.mouse.up();
      if (box.takesText) {
        await page.keyboard.press("Control+a");
        await page.keyboard.insertText(pick(TEXTS));
        await page.keyboard.press("Enter");
      } else if (random() < 0.4) await page.keyboard.press(pick(KEYS));
      assert.deepEqual(page.errors, [], page.url());
    }
    assert.doesNotMatch(await page.locator("body").innerText(), /NaN|hit a bug/, page.url());
  }
});
