import assert from "node:assert/strict";
import { PHONE, click, editor, linkHas, result, settled, shows, type, useLab, visit } from "./harness.js";

const lab = useLab();
const stepIs = (page, name, step) => page.locator(`output[name=${name}][data-value='${step}']`).waitFor();

lab.test("an upset on the processor explains itself", "view=processor&executable=sort&processor_upsets=8:0x11158^64&paused=1", async (page) => {
  await settled(page);
  await shows(page, "Bit 6 of values[2] flips: 52 becomes 116.");
  assert.match(await page.locator(".comparison-of-results .differs").allInnerTexts().then(String), /77\s+116/);
  await click(page, "Go to step 8");
  await stepIs(page, "processor_step", 8);
  await page.locator(".named .struck", { hasText: "116" }).waitFor();
  await settled(page);
  assert.equal(await page.locator(".source li").count(), 15);
  assert.ok(Number(await page.locator(".source li").nth(9).locator(".margin").getAttribute("data-value")) > 50_000);
  await visit(page, "view=processor&paused=1");
  await shows(page, "step 0 of 13,583");
});

lab.test("the optimiser's removals show, and locals are named", "view=processor&executable=twice_o2&paused=1", async (page) => {
  await page.locator(".removed", { hasText: "shadow += readings[i]" }).waitFor();
  await visit(page, "view=processor&executable=twice_o0&processor_panel=ranking");
  await shows(page, "sum in main");
});

lab.test("the processor stops at a line and at a detection", "view=processor&executable=twice_o0&processor_upsets=150:0x7fffffdc^4&speed=5000&paused=1", async (page) => {
  await page.locator(".marks .detection").waitFor();
  await page.locator(".source .line", { hasText: "if (sum == shadow)" }).click();
  await page.getByLabel("detections").check();
  await click(page, "Play");
  await page.locator(".source .current.breakpoint").waitFor();
  await shows(page, "Stopped at a breakpoint");
  const step = await result(page, "processor_step");
  await click(page, "Play");
  await page.locator(".story", { hasText: "reports a detection" }).waitFor();
  await shows(page, "Stopped at a breakpoint");
  assert.ok((await result(page, "processor_step")) > step);
});

lab.test("a breakpoint stops on the first line, and keeps to its statement and its program", "view=simulator&program=tiny&paused=1", async (page) => {
  await page.locator("[data-line='1']").click();
  await page.getByLabel("Breakpoint").check();
  await click(page, "Play");
  await shows(page, "Stopped at a breakpoint");
  assert.equal(await result(page, "step"), 0);
  await page.locator("select[name=program]").selectOption("ladder");
  await linkHas(page, "program=ladder");
  assert.equal(await page.locator(".breakpoint").count(), 0);
  await page.locator("select[name=program]").selectOption("tiny");
  await click(page, "Editor");
  await editor(page).locator(".cm-line", { hasText: "again:" }).click();
  await page.keyboard.type("\nskip");
  for (const tab of ["Fault map", "Debugger"]) await click(page, tab);
  assert.match(await page.locator(".breakpoint").innerText(), /^9\s+speed := 40/);
});

lab.test("a wrong run of the simulator shows its results beside the right ones", "view=simulator&program=unprotected&upsets=3:stored[1,2]^64&step=340", async (page) => {
  // The flip takes 64 from one of the first block's four values, and so 16 from their mean.
  assert.match(await page.locator(".differs").first().innerText(), /stored\[1,1\]\s+101\s+85/);
});

for (const [size, viewport, options] of [["laptop", { width: 1366, height: 640 }, ""], ["phone", PHONE, ""], ["slide", { width: 960, height: 660 }, "&embed=1&projector=1"]]) {
  lab.test(`every step of every lesson keeps its action in view: ${size}`, "", async (page) => {
    const faults = [];
    for (const lesson of ["latency", "mechanisms", "schedule", "redundancy", "sequence", "idempotence", "ceiling", "flight", "comparison", "instructions", "optimiser", "assembly", "challenge"]) {
      await visit(page, `lesson=${lesson}&paused=1${options}`);
      for (let step = 1, hasNext = true; hasNext; step++) {
        await page.locator(".task-panel h2", { hasText: `step ${step} of` }).waitFor();
        // The action begins once the prediction is made.
        if (await page.locator(".predicting input").count()) await type(page, "prediction", "2");
        else if (await page.locator(".predicting").count()) await page.locator(".predicting button").first().click();
        await page.locator(".predicting").waitFor({ state: "detached" });
        await page.waitForFunction(() => document.querySelector(".view .card") && !document.querySelector(".deferred, .editor:empty"));
        await settled(page);
        const hidden = await page.evaluate(() => {
          scrollTo(0, 0);
          const shown = (selector) => [...document.querySelectorAll(`.view :is(${selector})`)].filter((one) => one.checkVisibility());
          const run = shown(":is(.play, .story):not(.editing *, .exhibits > * + * *), .fault-player + .diagram svg, .watched, .listing .current:not(.source *), .disassembly .current, .cm-line:first-child");
          const wanted = run.length > 0 ? run : shown(".headline, .plot, .diagram, tbody tr, .slider").toSorted((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top).slice(0, 1);
          const isSeen = (one) => {
            const { left, top, height } = one.getBoundingClientRect();
            return one.contains(document.elementFromPoint(left + 12, top + Math.min(height, 40) - 4));
          };
          return wanted.length === 0 ? ["anything"] : wanted.filter((one) => !isSeen(one)).map((one) => one.className);
        });
        faults.push(...hidden.map((what) => `${lesson} ${step}: ${what}`));
        hasNext = await page.getByRole("button", { name: "Next step" }).count();
        if (hasNext) await click(page, "Next step");
      }
    }
    assert.deepEqual(faults, []);
  }, { viewport });
}

lab.test("on a phone, tabs take one row each and the outcomes fit", "view=scan", async (page) => {
  await settled(page);
  assert.ok((await page.locator("nav.tabs").evaluateAll((all) => all.map((one) => one.offsetHeight))).every((height) => height < 50));
  for (const screen of ["view=scan", "view=processor&executable=voted&processor_panel=faults"]) {
    await visit(page, screen);
    assert.ok(await page.locator(".scrolls:has(.totals)").evaluate((box) => box.scrollWidth <= box.clientWidth), screen);
  }
}, { viewport: PHONE });
