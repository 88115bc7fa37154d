// The coach, the planner and the report.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { click, editor, editorHolds, linkHas, root, saved, settled, shows, testCase, type, typed, useLab, visit } from "./harness.js";

const lab = useLab();
const core = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
const { compile } = await import(pathToFileURL(join(root, "dist/compiler/upset-compiler.mjs")));
const EDITOR = "view=processor&processor_panel=compile";
const counts = (page, value) => page.locator(`[aria-busy=false] output[name='live.failures'][data-value='${value}']`).waitFor({ timeout: 90_000 });
const firstHint = (page, name) => page.locator(".coach .cause").first().getByText(name).waitFor({ timeout: 90_000 });

// Nearly all the failures are in `table`, which waits while `spin` runs, so protecting a part is worth its cost.
const THREE_PARTS = `#include "lab.h"
int table[24] = {52, -31, 118, 7, 64, -12};
__attribute__((noinline)) int spin(int x) {
  for (int i = 0; i < 60; i++) x = x * 5 + (x >> 7);
  return x & 1;
}
int main(void) {
  int sum = spin(3);
  for (int i = 0; i < 24; i++) sum += table[i];
  output(&sum, sizeof sum);
}
`;

/** The rows of the frontier once all are scanned, each as its name and then its steps, silent failures and failures. */
async function frontier(page) {
  await page.locator(".planner[aria-busy=false] tbody tr").first().waitFor({ timeout: 120_000 });
  const cells = await page.locator(".planner tbody tr").evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));
  return cells.map(([name, , ...numbers]) => [name, ...numbers.slice(0, 3).map((text) => Number(text.replaceAll(",", "")))]);
}

const rowOf = (name, scan) => [name, scan.steps, scan.outcomes.wrong, scan.failures];

async function open(page, text) {
  await editor(page).fill(text);
  await counts(page, core.processor.scan((await compile(text)).elf).failures);
}

lab.test("the editor's coach names what defeats each defence, and its run fails", `${EDITOR}&executable=sort`, async (page) => {
  await editor(page).fill(String(await testCase("coach/merged.c")));
  await firstHint(page, "The optimiser removed your redundancy");
  await page.locator(".cm-gutters").getByText("removed").first().waitFor();
  await editor(page).fill(String(await testCase("coach/kept-constant.c")));
  await firstHint(page, "One value spoils both passes");
  await click(page, "Watch one: One value spoils both passes");
  await linkHas(page, "processor_upsets=");
  assert.equal(core.processor.run(page.url()).outcome, "wrong");
});

lab.test("a plan goes into the text with the failures that it promised, and can be undone", `${EDITOR}&executable=sort`, async (page) => {
  await open(page, THREE_PARTS);
  await type(page, "budget", "10");
  await click(page, "Plan");
  await page.locator(".planner").getByRole("button", { name: "Plan", exact: true, disabled: true }).waitFor({ timeout: 120_000 });
  const rows = await frontier(page);
  const [plain, whole] = await Promise.all(["none", "triplicate"].map(async (harden) => core.processor.scan((await compile(THREE_PARTS, { harden })).elf)));
  assert.deepEqual([rows[0], ...rows.slice(-2)], [rowOf("No hardening", plain), rowOf("triplicate everything", whole), rowOf("Yours", plain)]);

  const partial = rows.findIndex(([name]) => /^(dup|trip)licate (?!everything)/.test(name));
  await page.locator(".planner tbody tr").nth(partial).getByRole("button").click();
  await counts(page, rows[partial][3]);
  assert.match(await typed(page), /UNHARDENED/);
  await click(page, "Use this plan");
  await counts(page, whole.failures);
  await click(page.locator(".planner"), "Undo");
  await counts(page, plain.failures);
  await editorHolds(page, THREE_PARTS);
  assert.equal(await page.locator("select[name=harden]").inputValue(), "none");
});

lab.test("a cancelled plan stops, and is not shown for another program", `${EDITOR}&executable=sort&budget=3`, async (page) => {
  await open(page, String(await testCase("c/eight-parts.c")));
  await click(page, "Plan");
  await shows(page, "So far:");
  await click(page.locator(".planner"), "Cancel");
  await shows(page, "This is the best of the designs tried so far.");
  await settled(page);
  await open(page, THREE_PARTS);
  assert.equal(await page.locator(".planner tbody").count(), 0);
});

lab.test("the example's four defences are compared with no compiler", "view=catastrophe", async (page) => {
  await page.context().route("**/compiler/**", (route) => route.abort());
  await visit(page, "view=processor&executable=drive&processor_panel=ranking");
  const names = { "No defence": "drive", Duplicate: "drive_duplicate", Triplicate: "drive_triplicate", "McKay’s blocks": "drive_blocks" };
  assert.deepEqual(await frontier(page), Object.entries(names).map(([name, key]) => rowOf(name, core.processor.scan(`executable=${key}`))));
});

lab.test("the report stands alone, and has the reference's counts under both rules of memory", "view=processor&executable=sort&processor_panel=ranking", async (page) => {
  await settled(page);
  const html = String((await saved(page, page.getByRole("button", { name: "Save a report" }))).bytes);
  await page.context().setOffline(true);
  await page.goto("about:blank");
  await page.setContent(html);
  assert.equal(await page.locator("script, link, [src]:not([src^='data:'])").count(), 0);
  for (const rules of ["totals", "lenient"]) await shows(page, JSON.parse(await readFile(join(root, `tests/reference/processor/${rules}.json`), "utf8"))["sort.elf"].registers.wrong.toLocaleString("en"));
  for (const part of ["upset-lab processor scan", "counts are exact for its model"]) await shows(page, part);
});
