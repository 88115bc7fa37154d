// Programs in assembly get the same tools as block programs, and print what the simulator RARS prints.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { RISCV } from "@specy/risc-v";
import { click, drop, editor, editorHolds, embedCode, framesOf, linkHas, marked, ready, result, root, saved, settled, shows, testCase, type, useLab } from "./harness.js";

const lab = useLab();
const core = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
const EDITOR = "view=processor&processor_panel=compile";
const text = async (name) => String(await testCase(name));
const course = await text("assembly/course.s");
const prints = (page, output) => page.locator("output[name=output]", { hasText: output }).waitFor();

function inRars(source) {
  const machine = RISCV.makeRiscVFromSource(source);
  assert.deepEqual(machine.assemble().errors.filter((error) => !error.isWarning).map((error) => error.message), []);
  let output = "";
  for (const call of ["printInt", "printChar", "printString"]) machine.registerHandler(call, (value) => void (output += value));
  machine.initialize(true);
  machine.simulateWithLimit(100_000);
  return output;
}

test("programs in the course dialect print what RARS prints", async () => {
  const examples = ["total", "majority"].map((name) => readFile(join(root, `content/riscv/${name}.s`), "utf8"));
  const documented = (await readFile(join(root, "docs/assembly.md"), "utf8")).split("```")[1];
  const cases = ["course", "habits", "recursion"].map((name) => text(`assembly/${name}.s`));
  for (const source of await Promise.all([...cases, ...examples, documented])) {
    const expected = inRars(source);
    assert.ok(expected.length > 1);
    assert.equal(core.processor.run(source).output_text, expected);
    assert.deepEqual(core.processor.scan(core.processor.build(source)), core.processor.scan(source));
  }
});

test("pasted into the single file with no network, it prints its sum and shows its fault map", async () => {
  const page = await lab.tab({ offline: true });
  await page.goto(pathToFileURL(join(root, "dist/upset-lab.html")).href);
  await ready(page);
  for (const button of ["Workbench", "Editor"]) await click(page, button);
  await editor(page).fill(course);
  await prints(page, "sum: 45");
  await page.locator(`.live[aria-busy=false] output[name='live.failures'][data-value='${core.processor.scan(course).failures}']`).waitFor();
  await page.locator(".live .plot").first().click({ position: { x: 200, y: 20 } });
  await page.locator(".source .current").waitFor();
  await shows(page, /Bit \d+ of .* flips/);
  assert.deepEqual(page.errors, []);
});

lab.test("a mistake is underlined and named, and survives a reload beside the last good text", EDITOR, async (page) => {
  await editor(page).fill(course);
  const broken = course.replace("bgtz t1, loop", "bgtz t1, lop");
  await editor(page).fill(broken);
  await page.locator(".fault", { hasText: /^lop$/ }).waitFor();
  await shows(page, "Did you mean loop");
  await linkHas(page, "assembly=");
  page.once("dialog", (dialog) => dialog.accept());
  await page.reload();
  await editorHolds(page, broken);
  await prints(page, "sum: 45");
  assert.equal((await saved(page, page.getByRole("button", { name: "Save as a file" }))).name, "program.s");
  await page.locator("select[name=program]").selectOption("factorial");
  await prints(page, "6! = 720");
  await page.locator("select[name=program]").selectOption("assembly");
  await editorHolds(page, broken);
});

lab.test("instructions line up as they are typed, and comment out with #", EDITOR, async (page) => {
  await editor(page).fill("li a0, 1");
  await editor(page).press("Control+a");
  await page.keyboard.type("main:\nli a0, 3 \nagain: addi a0, a0, -1 \nbnez a0, again ");
  await page.keyboard.press("Control+/");
  await editorHolds(page, "main:\n        li a0, 3 \nagain: addi a0, a0, -1 \n       # bnez a0, again ");
  await shows(page, "outputs nothing");
});

lab.test("a pasted program picks its machine, and the one before it is kept", "view=simulator&tool=editor&paused=1", async (page) => {
  await editor(page).fill("critical x\nx := 1");
  await editor(page).fill(course);
  await prints(page, "sum: 45");
  await linkHas(page, "view=processor");
  await page.locator("select[name=program]").selectOption("own");
  await linkHas(page, "view=simulator");
  await editorHolds(page, "critical x\nx := 1");
  await drop(page, "habits.txt", await testCase("assembly/habits.s"));
  await prints(page, "hex and binary");
  await editor(page).fill("critical y\ny := 2");
  await shows(page, "1 statement and 1 cell");
});

lab.test("a breakpoint follows its instruction through an edit", "view=processor&assembly=total&paused=1&speed=1000", async (page) => {
  await page.locator(".source .line", { hasText: "# print a0" }).click();
  await click(page, "Editor");
  await editor(page).press("Control+Home");
  await page.keyboard.type("# One line more.\n");
  await click(page, "Debugger");
  await click(page, "Play");
  await shows(page, "Stopped at a breakpoint");
  assert.match(await page.locator(".source .current").innerText(), /^16\s+li\s+a7, 1/);
});

lab.test("a stack of a stated size may overflow, and the page says how much it needs", `${EDITOR}&assembly=factorial&stack_bytes=64`, async (page) => {
  const [, needed] = (await page.getByText("The stack has overflowed").first().innerText()).match(/it needs (\d+) bytes/);
  await page.getByText("The stack, the file").click();
  await type(page, "stack_bytes", needed);
  await prints(page, "6! = 720");
  await shows(page, `with ${needed} bytes of stack`);
});

test("an embed keeps typed assembly through a reload of its host", async () => {
  const page = await lab.host(await embedCode(await lab.open(`${EDITOR}&assembly=total`)));
  await editor((await framesOf(page))[0]).fill(course);
  await prints((await framesOf(page))[0], "sum: 45");
  await page.reload();
  await editorHolds((await framesOf(page))[0], course);
  await prints((await framesOf(page))[0], "sum: 45");
  assert.deepEqual(page.errors, []);
});

lab.test("an assignment in assembly is marked as it is typed, coached, handed in and graded", "assignment=spread", async (page) => {
  await shows(page, "The program as given");
  assert.equal(await marked(page, await text("marks/spread/vote-once.s")), 2);
  await page.locator(".coach").getByRole("button", { name: /Watch/ }).first().click();
  await page.locator(".spread-card [data-mark=upset]").first().waitFor();
  await click(page, "Back to the editor");
  assert.equal(await marked(page, await text("../solutions/spread.s")), 10);
  assert.equal(await marked(page, "li a0"), 0);
  const { bytes } = await saved(page, page.getByRole("button", { name: "Save hand-in file" }));
  assert.equal(core.grade({ "mine.json": bytes }, "spread").entries[0].marks, 10);
  await click(page, "Restore your best");
  await page.locator("output[name=marks][data-value='10']").waitFor();
});

lab.test("an assignment is set from a file of assembly", "view=assignments&marking=set", async (page) => {
  await drop(page, "course.s", Buffer.from(course));
  await page.locator("select[name=program] option:checked", { hasText: "Your assembly" }).waitFor({ state: "attached" });
  await click(page, "Make an assignment from it");
  await click(page, "Open it as a student");
  await editorHolds(page, course);
  await shows(page, "It must work for any values");
});

lab.test("the lesson checks the student's own instructions", "lesson=assembly", async (page) => {
  await click(page, "Next step");
  const given = await readFile(join(root, "content/riscv/total.s"), "utf8");
  await editorHolds(page, given);
  await editor(page).fill(given.replace("main:", "on_trap:\nmain:"));
  await click(page, "Check");
  await shows(page, "nearly halves the failures");
  await click(page, "Next step");
  await settled(page);
  assert.equal(await result(page, "live.failures"), 2819);
});
