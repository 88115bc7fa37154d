import assert from "node:assert/strict";
import axe from "axe-core";
import { EVERY_SCREEN, LAPTOP, PHONE, click, field, slider, useLab, visit } from "./harness.js";

const lab = useLab();

async function violations(page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const found = await page.evaluate((tags) => window.axe.run({ runOnly: tags }), tags);
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`);
}

for (const [colorScheme, viewport] of [["light", LAPTOP], ["dark", LAPTOP], ["light", PHONE]]) {
  lab.test(`no screen breaks an axe rule or scrolls sideways: ${colorScheme}, ${viewport.width} wide`, "", async (page) => {
    await page.evaluate(axe.source);
    const problems = [];
    const examine = async (name) => {
      problems.push(...(await violations(page)).map((text) => `${name}: ${text}`));
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) problems.push(`${name}: scrolls sideways`);
    };
    for (const screen of [...EVERY_SCREEN, "embed=1", "c=7"]) {
      await visit(page, screen);
      await examine(screen);
    }
    await visit(page, "view=simulator&coding=1&step=9");
    await page.locator(".cell").first().click();
    await click(page, "Share");
    await page.evaluate(() => document.querySelectorAll("details:not(.export)").forEach((part) => (part.open = true)));
    await examine("everything unfolded");
    assert.deepEqual(problems, []);
  }, { colorScheme, viewport, reducedMotion: "reduce" });
}

lab.test("sliders announce real values, and charts have a summary", "", async (page) => {
  await slider(page, "lambda").press("Home");
  assert.equal(await slider(page, "lambda").getAttribute("aria-valuetext"), "10⁻¹²");
  assert.match(await page.locator(".chart .unseen").nth(1).textContent(), /Probability against Period.*with diagnostics: starts/);
});

lab.test("narration is announced, but not on every event", "view=simulator&speed=2000&random.period=60", async (page) => {
  const times = await page.locator(".announcer").evaluate((region) => new Promise((resolve) => {
    const times = [];
    new MutationObserver(() => times.push(performance.now()) === 3 && resolve(times)).observe(region, { subtree: true, childList: true, characterData: true });
  }));
  assert.ok(times[2] - times[0] > 2900, `${times}`);
});

lab.test("the keyboard alone strikes a chosen bit", "view=simulator&step=45", async (page) => {
  for (const target of [".cell[data-cell='241']", "[title='Flip bit 8']"]) {
    for (let presses = 0; !(await page.locator(`${target}:focus`).count()); presses++) {
      assert.ok(presses < 100, `Tab never reaches ${target}`);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  }
  await page.locator(".cell.struck", { hasText: "456" }).waitFor();
});

lab.test("a finger moves a slider and reads a chart", "", async (page) => {
  await slider(page, "t_n").tap({ position: { x: 10, y: 10 } });
  assert.ok(Number(await field(page, "t_n").inputValue()) < 1);
  await page.locator(".plot").first().tap();
  await page.locator(".readout").waitFor();
}, { viewport: PHONE, hasTouch: true });
