// What the workbench shows is of the program that is open, and work that is cancelled stays stopped.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { click, editor, editorHolds, goTo, linkHas, result, root, settled, shows, typed, useLab, visit } from "./harness.js";
import { savedRows } from "./saving.js";

const lab = useLab();
const core = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
const EDITOR = "view=processor&processor_panel=compile";
const summing = (passes, label = "sum") => `main: li t0, ${passes}\n${label}: add a0, a0, t0\naddi t0, t0, -1\nbnez t0, ${label}\nli a7, 1\necall\nli a7, 10\necall`;
/** A program whose scan takes minutes on any machine. */
const LONG = summing(100_000);
const OWN_C = '#include <stdio.h>\n#include "lab.h"\nUNHARDENED volatile int seed = 6;\nint main(void) { putchar(seed * 7 + 23); }';
const menu = (page, name = "program") => page.locator(`select[name=${name}]`);
const tabs = (page) => page.locator(".view nav.tabs button").allInnerTexts();
const scored = (page, failures) => page.locator(`.live[aria-busy=false] output[name='live.failures'][data-value='${failures}']`).waitFor({ timeout: 60_000 });
const prints = (page, output) => page.locator("output[name=output]", { hasText: output }).waitFor({ timeout: 60_000 });

lab.test("one menu opens every language on its machine, at the same tab", "view=scan&program=tiny", async (page) => {
  const failures = (count) => page.locator(`.scan[aria-busy=false] output[name=failures][data-value='${count}']`).waitFor();
  await failures(core.scan("program=tiny").failures);
  await menu(page, "machine").selectOption("processor");
  await failures(core.processor.scan("program=tiny").failures);
  await menu(page).selectOption("sort");
  await failures(core.processor.scan("executable=sort").failures);
  assert.deepEqual([await menu(page, "machine").count(), (await tabs(page)).includes("Compare")], [0, false]);
  for (const view of ["Catastrophe", "Workbench"]) await goTo(page, view);
  await failures(core.processor.scan("executable=sort").failures);
  await menu(page).selectOption("ladder");
  await failures(core.scan("program=ladder").failures);
});

lab.test("the editor never opens empty, and has failures by line on both machines", "view=simulator&tool=editor&program=tiny&paused=1", async (page) => {
  for (const link of ["view=simulator&tool=editor&program=tiny", `${EDITOR}&program=tiny`, `${EDITOR}&assembly=total`, `${EDITOR}&executable=sort`]) {
    await visit(page, `${link}&paused=1`);
    await page.locator(".cm-gutters .margin[data-value]").first().waitFor();
    assert.ok((await typed(page)).length > 100, link);
  }
});

lab.test("a scan can be cancelled on any tab, stays stopped on all of them, and is marked as partial", `view=processor&${new URLSearchParams({ source: LONG })}&paused=1`, async (page) => {
  const bar = page.getByRole("region", { name: "Running work" });
  await click(page, "What to protect");
  await page.locator(".ranked").first().waitFor({ timeout: 60_000 });
  await click(bar, "Cancel");
  for (const tab of ["Editor", "Fault map", "Catastrophe", "Workbench", "Debugger", "What to protect"]) {
    await goTo(page, tab);
    await settled(page);
    if (tab !== "Catastrophe") await bar.getByRole("button", { name: "Go on" }).waitFor();
  }
  await shows(page, "its counts and rankings are partial");
  await shows(page, "Failures so far by function");
  // The chunks that the workers held at the time may still come in.
  await page.waitForTimeout(3000);
  const tried = await result(page, "upsets");
  await page.waitForTimeout(1500);
  assert.equal(await result(page, "upsets"), tried);
  assert.ok((await savedRows(page, page.locator(".rankings .table-box").first()))[0].includes("unfinished"));
  await click(bar, "Go on");
  await page.locator(`output[name=upsets]:not([data-value='${tried}'])`).waitFor({ timeout: 60_000 });
});

lab.test("the last text's score is marked as old and takes no click, and goes at Cancel", `${EDITOR}&assembly=total`, async (page) => {
  await scored(page, core.processor.scan("assembly=total").failures);
  await editor(page).fill(LONG);
  await page.locator(".live .estimate").waitFor();
  assert.equal(await page.locator(".live .old[inert]:has(.old-mark) :is([name='live.failures'], .plot)").count(), 3);
  const map = await page.locator(".live .plot").first().boundingBox();
  await page.mouse.click(map.x + map.width / 2, map.y + 20);
  await click(page, "Cancel");
  await page.locator("[name='live.failures']").waitFor({ state: "detached" });
  assert.deepEqual([await editor(page).count(), await page.locator(".problem").count()], [1, 0]);
});

lab.test("a function that is renamed leaves the whole run, with a note", `${EDITOR}&${new URLSearchParams({ source: summing(3), function: "sum" })}`, async (page) => {
  await settled(page);
  const whole = core.processor.scan(summing(3, "again")).failures;
  assert.ok((await result(page, "live.failures")) < whole);
  await editor(page).fill(summing(3, "again"));
  await scored(page, whole);
  await shows(page, "so the whole run is scanned");
  await click(page, "What to protect");
  assert.ok(!(await savedRows(page, page.locator(".rankings .table-box").first()))[0].includes("function"));
});

lab.test("every tab says when the editor's text is not the one that runs", "view=simulator&tool=editor&program=tiny&paused=1", async (page) => {
  await editor(page).fill("critical x\nx := ");
  await click(page, "Fault map");
  await click(page, "Mend it");
  await editorHolds(page, "critical x\nx := ");
});

lab.test("a block program stays in the menu when C is chosen, or typed over it key by key", "view=simulator&tool=editor&paused=1&source=critical+x+x:=1", async (page) => {
  await menu(page).selectOption("sort");
  await menu(page).selectOption("own");
  await editorHolds(page, "critical x x:=1");
  await editor(page).press("Control+a");
  await page.keyboard.type("#include <stdio.h>");
  await linkHas(page, "view=processor");
  await menu(page).selectOption("own");
  await editorHolds(page, "critical x x:=1");
});

lab.test("a text that has never compiled shows no other program's results", "view=simulator&tool=editor&program=tiny&paused=1", async (page) => {
  await editor(page).fill(summing(3).replace("addi", "addii"));
  await click(page, "Fault map");
  await shows(page, "does not compile");
  assert.equal(await page.locator(".view output").count(), 0);
});

lab.test("a program that is pasted over another leaves that one as a draft, and has its own mistakes named", `${EDITOR}&assembly=total`, async (page) => {
  await editor(page).fill(summing(3));
  await editor(page).fill("program payroll\ncritical x\nx := q");
  await page.locator(".fault", { hasText: /^q$/ }).waitFor();
  await editor(page).fill("critical y\ny := 2\nskip");
  await page.getByText("Earlier drafts").click();
  await shows(page, "program payroll");
  await menu(page).selectOption("assembly");
  await editorHolds(page, summing(3));
});

lab.test("Watch, from far down a tab, opens the debugger at its top", "view=processor&executable=sort&processor_panel=faults&paused=1", async (page) => {
  await settled(page);
  await page.getByText("A sample of the failures").first().click();
  await page.locator("details td button").last().click();
  await settled(page);
  assert.equal(await page.evaluate(() => scrollY), 0);
});

lab.test("hardening an example leaves the user's own C in the menu", `${EDITOR}&executable=voted`, async (page) => {
  await editor(page).fill(OWN_C);
  await prints(page, "A");
  await menu(page).selectOption("sort");
  await menu(page, "harden").selectOption("duplicate");
  await menu(page).locator("option:checked", { hasText: "with your flags" }).waitFor({ state: "attached", timeout: 60_000 });
  await menu(page).selectOption("c");
  await editorHolds(page, OWN_C);
});

lab.test("an embed that lists its panels has only those, and a way to its scan", "embed=1&view=simulator&program=tiny&panels=editor&paused=1", async (page) => {
  await editor(page).waitFor();
  assert.deepEqual([await tabs(page), await menu(page, "machine").count(), await menu(page).locator("[value=sort]").count()], [[], 0, 0]);
  await click(page, "Scan this program");
  await settled(page);
  assert.equal(await result(page, "failures"), core.scan("program=tiny").failures);
});
