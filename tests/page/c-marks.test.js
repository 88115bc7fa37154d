// An entry in C is marked from its text, with the assignment's own flags.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, packaged, standing } from "./course.js";
import { click, drop, editor, editorHolds, goTo, marked, result, root, saved, settled, shows, testCase, useLab } from "./harness.js";

const lab = useLab();
const core = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
const { compile } = await import(pathToFileURL(join(root, "dist/compiler/upset-compiler.mjs")));
const read = (path) => readFile(join(root, path), "utf8");
const [solution, twice] = await Promise.all(["tests/solutions/trimmed.c", "content/riscv/twice.c"].map(read));
const entry = async (name) => String(await testCase(`marks/trimmed/${name}.c`));

test("honest entries earn marks, and bare ones none, whatever the seed", async () => {
  const files = { bare: await entry("bare"), merged: await entry("merged"), trap: await entry("trap"), inlined: await entry("inlined"), solution, broken: "int main(void) { return x; }" };
  const assignment = await read("content/assignments/trimmed.md");
  for (const seed of [1, 2, 3]) {
    const { entries } = await core.grade(files, assignment.replace("seed: 1", `seed: ${seed}`));
    assert.deepEqual(entries.map((one) => one.marks), [0, 0, 2, 5, 10, 0]);
    assert.match(entries[5].reason, /line 1, column 25: use of undeclared/);
  }
});

lab.test("it is marked as it is typed, coached, handed in with its code, and graded", "assignment=trimmed", async (page) => {
  await shows(page, "The program as given");
  assert.ok(await page.locator("select[name=optimise]").isDisabled());
  assert.equal(await marked(page, await entry("trap")), 2);
  await page.locator(".coach").getByRole("button", { name: /Watch/ }).first().click();
  await page.locator(".spread-card [data-mark=upset]").first().waitFor();
  await click(page, "Back to the editor");
  assert.equal(await marked(page, solution), 10);
  assert.equal(await marked(page, "int main("), 0);
  await shows(page, "It does not compile");
  const { bytes } = await saved(page, page.getByRole("button", { name: "Save hand-in file" }));
  const code = Buffer.from(JSON.parse(bytes).progress.assignments[0].best.entry.Elf, "base64");
  assert.equal(core.processor.run(code).outcome, "masked");
  await click(page, "Restore your best");
  await editorHolds(page, solution);
  await page.locator("output[name=marks][data-value='10']").waitFor();

  await page.goto(`${lab.url}#view=assignments&marking=grade`);
  await page.locator("select[name=graded]").selectOption("trimmed");
  const files = { "hand-in.json": bytes, "plain.c": Buffer.from(await entry("inlined")), "wrong.c": Buffer.from("int main(void) { x }") };
  await page.locator("[type=file]").first().setInputFiles(Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: "text/plain" })));
  const onPage = JSON.parse((await saved(page, page.getByRole("button", { name: "Save JSON" }))).bytes);
  assert.deepEqual(onPage, await core.grade(files, "trimmed"));
  assert.deepEqual(onPage.entries.map((one) => one.marks), [10, 5, 0]);
});

lab.test("one is set from typed C, and then a flag earns nothing", "view=processor&processor_panel=compile&executable=twice_o0", async (page) => {
  await editor(page).fill(`${twice}// Mine.\n`);
  await page.locator("select[name=program] option:checked", { hasText: "Your C" }).waitFor({ state: "attached", timeout: 60_000 });
  for (const button of ["Set an assignment", "Make an assignment from it"]) await goTo(page, button);
  await shows(page, "a flag earns nothing");
  await settled(page);
  const copy = String((await saved(page, page.getByRole("button", { name: "Save your copy" }))).bytes);
  assert.match(copy, /^optimise: O0$/m);
  const reworded = twice.replace("for (int i = 0; i < 8; i++) {", "int i = 8;\n    while (i--) {").replaceAll(/(\w+) \+= readings\[i\]/g, "$1 = *(readings + 7 - i) - -$1");
  const { elf } = await compile(reworded, { optimise: "O2" });
  const { entries } = await core.grade({ "text.c": reworded, "rebuilt.elf": elf, "unchanged.elf": (await compile(twice)).elf }, copy);
  assert.deepEqual(entries.map((one) => [one.marks, one.eligible]), [[0, true], [0, true], [0, false]]);
  assert.equal(entries[1].failures, entries[0].failures);

  await page.locator("select[name=entry_level]").selectOption("O2");
  await page.locator(".author[aria-busy=true]").waitFor();
  await settled(page);
  await click(page, "Open it as a student");
  await drop(page, "unoptimised.elf", (await compile(reworded, { optimise: "O0" })).elf);
  await page.locator(`.live[aria-busy=false] output[name='live.failures'][data-value='${core.processor.scan(elf).failures}']`).waitFor();
});

lab.test("a package holds the compiler, and the course keeps the text", "assignment=trimmed", async (page) => {
  const made = await packaged(page);
  const first = await launch(lab, made);
  assert.equal(await marked(first.frame, solution), 10);
  const kept = await first.leave();
  assert.deepEqual(standing(kept), ["100", "completed"]);
  const second = await launch(lab, made, kept);
  await editorHolds(second.frame, solution);
  await settled(second.frame);
  assert.equal(await result(second.frame, "marks"), 10);
  await second.leave();
  await page.goto(`${lab.url}#assignment=spread`);
  await shows(page, "The spread");
  assert.deepEqual((await packaged(page)).files.map(([path]) => path), ["index.html"]);
});

test("the manual's recipe for Gradescope writes its results", async () => {
  const folder = join(root, "target/autograder");
  await rm(folder, { recursive: true, force: true });
  await Promise.all(["submission/work", "results"].map((name) => mkdir(join(folder, name), { recursive: true })));
  await Promise.all(["upset-core.mjs", "compiler"].map((name) => cp(join(root, "dist", name), join(folder, "source", name), { recursive: true })));
  await cp(join(root, "content/assignments/trimmed.md"), join(folder, "source/assignment.md"));
  await writeFile(join(folder, "submission/work/mine.c"), solution);
  await writeFile(join(folder, "source/grade.mjs"), (await read("docs/gradebooks.md")).match(/```js\n([^]*?)```/)[1]);
  execFileSync("node", ["source/grade.mjs"], { cwd: folder });
  assert.equal(JSON.parse(await readFile(join(folder, "results/results.json"))).score, 10);
});
