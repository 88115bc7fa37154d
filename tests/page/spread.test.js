// The picture of an error's spread, in the debuggers and in lessons.
import assert from "node:assert/strict";
import { click, drop, field, holds, linkHas, shows, useLab } from "./harness.js";

const lab = useLab();
const marks = (chart) => chart.locator(".field [data-mark]").evaluateAll((all) => all.map((mark) => mark.dataset.mark));
const charts = (page) => page.locator(".spread-chart");
const TINY = "view=simulator&program=tiny&upsets=1:speed^16&step=1";
const KEPT_VALUE = "view=processor&executable=pointing&processor_upsets=2811:0x1001000f^8&processor_step=2811";

lab.test("the simulator's spread follows the player, and its recovery rewinds once it is reached", TINY, async (page) => {
  await page.locator("[data-mark=upset]").first().waitFor();
  assert.deepEqual(await marks(charts(page)), ["upset", "spreads", "overwritten", "caught", "goes back", "overwritten", "ends well"]);
  assert.deepEqual(await page.locator(".tracks li").allTextContents(), ["speed", "first", "checks", "outcome"]);
  assert.equal(await page.locator(".rewind.passed").count(), 0);
  await click(page, "Play");
  await page.locator(".rewind.passed").waitFor();
  await shows(page, "the program has recovered");
});

lab.test("a mark leads to its step and line, by pointer and by keyboard", KEPT_VALUE, async (page) => {
  const mark = page.locator(".field [data-step]").nth(1);
  const [step, box] = [await mark.getAttribute("data-step"), await mark.boundingBox()];
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  await linkHas(page, `processor_step=${step}`);
  assert.match(await page.locator(".source .current").innerText(), /total \+= gains.past/);
  assert.match(await page.locator(".told").innerText(), /line 10: The error spreads from total/);
  await page.keyboard.press("ArrowLeft");
  await linkHas(page, "processor_step=2811");
});

lab.test("a kept run stands above another version, struck by the same upset", KEPT_VALUE, async (page) => {
  await click(page, "Keep to compare");
  await page.locator("select[name=program]").selectOption("pointing_triplicate");
  await click(page, "Strike the same upset");
  await charts(page).nth(1).locator(".field [data-mark=outvoted]").first().waitFor();
  assert.deepEqual([(await marks(charts(page).nth(0))).at(-1), (await marks(charts(page).nth(1))).at(-1)], ["fails", "ends well"]);
  await page.locator("select[name=program]").selectOption("sort");
  await click(page, "Strike the same upset");
  await shows(page, "This program has no global variable or frame like the one");
  await click(page, "Stop comparing");
  assert.equal(await charts(page).count(), 1);
});

lab.test("Side by side shows the two spreads one above the other", "view=simulator&upsets=3:stored[1,2,1]^64&step=3&tool=versus", async (page) => {
  await charts(page).nth(1).locator("[data-mark=fails]").first().waitFor();
  assert.ok((await marks(charts(page).nth(0))).includes("outvoted"));
});

lab.test("the spread gives nothing away before a prediction", "lesson=harm&lesson_step=2", async (page) => {
  await page.locator(".hides-future").waitFor();
  assert.deepEqual(await page.locator(".tracks li:visible, .signs li").allTextContents(), ["total", "upset"]);
  assert.deepEqual([await page.locator(".links li").count(), await page.locator(".rail").count()], [1, 1]);
});

lab.test("McKay's block opens slowly on its sections, with the statements a click away", "view=simulator", async (page) => {
  await page.locator(".outline [aria-current=step]").waitFor();
  assert.deepEqual(await page.locator(".outline h4").allTextContents(), ["1 · initialise", "2 · compute", "3 · act"]);
  await linkHas(page, "speed=6");
  assert.deepEqual([await field(page, "speed").inputValue(), await page.locator(".listing:visible, .blocks").count()], ["6", 0]);
  await click(page, "Show the statements");
  await shows(page, "V(2) := S(1)");
  await page.locator("select[name=program]").selectOption("unprotected");
  await holds(field(page, "speed"), "20");
});

lab.test("a lesson's figure plays, and a broken one says why", "view=lessons", async (page) => {
  const figure = (link) => `\`\`\`spread\n${link}\nA <b>caption</b>.\n\`\`\`\n`;
  await drop(page, "own.md", Buffer.from(`# Own\n\n## Look\n\n${figure(TINY)}\n${figure("upsets=1:nothing^1")}`));
  await page.locator(".lesson-figure .rewind.passed").waitFor();
  assert.match(await page.locator(".lesson-figure figcaption").innerText(), /A <b>caption<\/b>/);
  assert.match(await page.locator(".task-panel .caveat").innerText(), /cannot be drawn.*nothing/);
});
