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
    await examine("the first screen");
    await click(page, "Strike");
    await page.locator(".antenna.lost").waitFor();
    await examine("the first screen, struck");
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

for (const screen of ["view=exhibits", "view=exhibits&exhibit=nop", "view=exhibits&exhibit=pointing", "view=simulator&upsets=20:voted[1,2,2]^8&step=20"]) {
  lab.test(`targets on a phone are large enough even while they are animated: ${screen}`, "", async (page) => {
    await page.evaluate(axe.source);
    await page.addStyleTag({ content: "* { animation-play-state: paused !important }" });
    await visit(page, screen);
    const { violations, passes } = await page.evaluate(() => window.axe.run({ runOnly: ["target-size"] }));
    assert.deepEqual([violations.flatMap(({ nodes }) => nodes.map((node) => node.html)), passes.length], [[], 1]);
  }, { viewport: PHONE });
}

lab.test("in forced colours each state of the simulator looks different", "view=simulator&upsets=20:voted[1,1,1]^1024&step=60", async (page) => {
  const look = (selector) => page.locator(selector).first().evaluate((element) => {
    const { backgroundColor, borderStyle, outlineStyle } = getComputedStyle(element);
    // A transparent background looks like the page's, so it counts as that colour.
    const page = getComputedStyle(document.body).backgroundColor;
    return [backgroundColor.endsWith(", 0)") && backgroundColor.startsWith("rgba") ? page : backgroundColor, borderStyle, outlineStyle].join();
  });
  for (const group of [
    [".line.current", ".line:not(.current)"],
    [".cell.struck", ".cell.spread", ".cell:not(.struck, .spread)"],
    [".block.running", ".block:not(.running)"],
    [".sections .running", ".sections i:not(.running)"],
    [".tabs [aria-current=true]", ".tabs [aria-current=false]"],
  ]) assert.equal(new Set(await Promise.all(group.map(look))).size, group.length, group[0]);
}, { forcedColors: "active" });
