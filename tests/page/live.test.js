import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { canvases, click, editor, linkHas, result, root, shows, useLab } from "./harness.js";

const lab = useLab();
const listing = await readFile(join(root, "crates/simulator/src/programs/listing.block"), "utf8");
// A program whose scan is slow on any machine. Its added `notice` statement changes no failure, but keeps the scan from running jumps in vector lanes.
const tenfold = listing.replace("blocks 10", "blocks 100").replace(":= 100 * b", ":= 10 * b").replace("101*b", "11*b").replace("  skip ", "  skip notice voting when true ");
const scored = (page, failures) => page.locator(`.live[aria-busy=false] output[name='live.failures'][data-value='${failures}']`).waitFor();

lab.test("the score and maps follow the editor, and a stale scan gives way", "view=simulator&tool=editor&paused=1", async (page) => {
  await scored(page, 258292);
  const before = await canvases(page);
  await editor(page).fill(tenfold);
  await page.locator(".live .estimate").waitFor();
  // Only the 16 flips just before the second step last to the end, and one jump skips the first.
  await editor(page).fill("critical x  x := 1  skip");
  await scored(page, 17);
  assert.notDeepEqual(await canvases(page), before);
  await editor(page).fill("critical x while 1 do skip end");
  await shows(page, "has no score");
  assert.match(await page.locator(".live .hint").innerText(), /fails with no upset has no score\. \S+/);
});

lab.test("a long scan shows an estimate, and then an exact count within its interval", `view=scan&${new URLSearchParams({ source: tenfold })}`, async (page) => {
  const estimate = page.locator(".estimate");
  const [low, high] = await estimate.evaluate(({ dataset }) => [+dataset.low, +dataset.high]);
  await shows(page, "Failures so far");
  await estimate.waitFor({ state: "detached", timeout: 200_000 });
  // The first release's scanner gives this count too.
  assert.equal(await result(page, "failures"), 24_680_894);
  assert.ok(low < 24_680_894 && 24_680_894 < high, `${low} to ${high}`);
});

for (const [fragment, key] of [["view=scan&program=hardened&scan_panel=pairs&pair_runs=20000", "upsets="], ["view=processor&executable=voted&processor_panel=twice", "processor_upsets="]]) {
  lab.test(`a worst pair replays and fails: ${fragment}`, fragment, async (page) => {
    await page.locator(".pairs[aria-busy=false]").waitFor();
    await shows(page, "with 95% confidence");
    assert.ok((await result(page, "pairs.joint_failures")) > 0);
    await page.locator(".pairs td button").first().click();
    await linkHas(page, key);
    await page.getByLabel("Timeline").press("End");
    assert.match(await page.locator("output[name=outcome]").innerText(), /wrong|hang|trap|restart/);
  });
}

lab.test("few pairs are all run, as the ES module runs them", "view=scan&program=tiny", async (page) => {
  await click(page, "Several upsets");
  await page.locator(".pairs[aria-busy=false]").waitFor();
  const { exact, failures } = (await import(join(root, "dist/upset-core.mjs"))).pairs("program=tiny");
  assert.deepEqual([exact, await result(page, "pairs.failures")], [true, failures.share]);
});

lab.test("a program of a million steps gets an estimate and a ranking, which narrow and outlast a cancelled scan", "view=processor&processor_panel=compile&assembly=total", async (page) => {
  // Every flip of `a0` before the print is wrong, which is at least 32 failures for each of the loop's steps.
  await editor(page).fill("main: li t0, 330000\nsum: add a0, a0, t0\naddi t0, t0, -1\nbnez t0, sum\nli a7, 1\necall\nli a7, 10\necall");
  await page.locator(".live .estimate", { hasText: "By function: sum" }).waitFor();
  await click(page, "Fault map");
  const estimate = page.locator(".estimate", { hasText: "The exact count may take" });
  const interval = () => estimate.evaluate(({ dataset }) => [+dataset.low, +dataset.high]);
  const [first, last] = await interval();
  await page.waitForFunction((width) => (({ low, high }) => high - low < width)(document.querySelector(".estimate").dataset), last - first);
  await click(page, "Cancel");
  await shows(page, "The scan is cancelled");
  const [low, high] = await interval();
  assert.ok(low > 32 * 990_000 && high < 4 * 32 * 990_008 + 1, `${low} to ${high}`);
});

const filter = `#include "lab.h"
int history[8];
int main(void) {
  int sum = 0;
  for (int i = 0; i < 3000; i++) {
    history[i % 8] = sum ^ i;
    sum += history[(i + 3) % 8] / 4;
  }
  output(&sum, sizeof sum);
  return 0;
}`;

lab.test("a long hardened program gets a narrow estimate of its rare failures, which outlasts a cancelled scan", "view=processor&processor_panel=compile&executable=drive", async (page) => {
  await editor(page).fill(filter);
  await page.getByText("With no upset it takes").waitFor();
  await page.getByLabel("Hardening").selectOption("triplicate");
  const estimate = page.locator(".estimate");
  const interval = () => estimate.evaluate(({ dataset }) => [+dataset.low, +dataset.high]);
  // An even sample, of which the page draws at most 40,000 runs, would meet too few of these failures for such an interval.
  await page.waitForFunction(() => [...document.querySelectorAll(".estimate")].some(({ dataset: { low, high } }) => high < 2 * low && high < 1e6), null, { timeout: 200_000 });
  await click(page, "Cancel");
  await shows(page, "The scan is cancelled");
  const [low, high] = await interval();
  assert.ok(high < 2 * low, `${low} to ${high}`);
  assert.match(await estimate.innerText(), /By register: \w+/);
});
