// Programs of several files: their tabs, what is dropped, and the places that name a file.
import assert from "node:assert/strict";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";
import axe from "axe-core";
import { unzipSync, zipSync } from "fflate";
import { PHONE, click, drop, dropFromDisk, editor, editorHolds, holds, joined, linkHas, result, root, saved, settled, shows, typed, useLab } from "./harness.js";
import { savedRows } from "./saving.js";

const lab = useLab();
const EDITOR = "view=processor&processor_panel=compile";
const MAIN = ".globl main\nmain: li a0, 6\ncall twice\ncall next\nli a7, 1\necall\nli a7, 10\necall\n";
const TWICE = ".globl twice\ntwice: add a0, a0, a0\nret\n";
const NEXT = "# Adds one.\n.globl next\nnext: addi a0, a0, 1\nret\n";
/** Two of the files differ only in their folders. */
const FILES = { "main.s": MAIN, "a/step.s": TWICE, "b/step.s": NEXT };

const scratch = await mkdtemp(join(tmpdir(), "upset-lab-"));
after(() => rm(scratch, { recursive: true }));

async function folderOf(name, files) {
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(scratch, name, path)), { recursive: true });
    await writeFile(join(scratch, name, path), text);
  }
  return join(scratch, name);
}

const zipOf = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
const prints = (page, output) => page.locator("output[name=output]", { hasText: output }).waitFor({ timeout: 90_000 });
const tab = (page, name) => page.getByRole("tab", { name });
const shown = (page, name) => page.getByRole("tab", { name, selected: true }).waitFor();
const showsLine = (page, text) => page.locator(".cm-line", { hasText: text }).waitFor();

async function withFiles(page) {
  await editor(page).fill(joined(FILES));
  await prints(page, "13");
  await settled(page);
}

async function name(page, text) {
  await page.locator(".naming input").fill(text);
  await page.keyboard.press("Enter");
}

lab.test("the filter's folder, dropped, prints 0.0509, is scanned, and is hardened with one switch", "", async (page) => {
  await dropFromDisk(page, join(root, "tests/cases/c/filter"));
  await prints(page, "0.0509");
  assert.deepEqual(await page.locator("[role=tab] > span").allTextContents(), ["main.c", "filter.c", "filter.h"]);
  await settled(page);
  const plain = await result(page, "live.wrong");
  assert.ok(Number(await tab(page, "filter.c").locator("[data-value]").getAttribute("data-value")) > 0);
  await page.locator("select[name=harden]").selectOption("triplicate");
  await page.locator(".compiled .added").first().waitFor({ timeout: 90_000 });
  await settled(page);
  await prints(page, "0.0509");
  assert.ok((await result(page, "live.wrong")) < plain / 10);

  await page.locator("select[name=harden]").selectOption("none");
  await page.locator(".compiled .added").first().waitFor({ state: "detached" });
  await settled(page);
  await page.locator(".compiled .label:has-text('filter.c') + .stretch ~ .stretch:has(> i:text-is('5'))").first().click();
  await shown(page, "filter.c");
  await page.locator(".cm-focused .cm-line.linked", { hasText: "filter->angle = " }).waitFor();
  await drop(page, "filter.h", Buffer.from("\ntypedef struct { flaot angle, weight; } Filter;\n"));
  await shows(page, "Replaced filter.h.");
  await tab(page, "filter.h").getByRole("img", { name: "has a mistake" }).waitFor();
  await page.getByRole("button", { name: "filter.h, line 2, column 18" }).first().waitFor();
  await click(page, "Undo");
  await shows(page, "With no upset it takes");
  await drop(page, "spare.c", Buffer.from("int spare(void) { return 1; }\n"));
  await shows(page, "Added spare.c.");
  await drop(page, "other.c", Buffer.from('#include <stdio.h>\nint main(void) { puts("alone"); }\n'));
  await prints(page, "alone");
  assert.equal(await page.getByRole("tab").count(), 0);
});

lab.test("files are added, renamed and removed, and each keeps its own caret and history", EDITOR, async (page) => {
  await editor(page).fill(MAIN.replace("call next\n", ""));
  await click(page, "Add a file");
  for (const [wrong, why] of [["twice", "End the name in"], ["../twice.s", "cannot name a file"], ["program.s", "two files are called"]]) {
    await name(page, wrong);
    await shows(page, why);
  }
  await name(page, "twice.s");
  await shown(page, "twice.s");
  await page.locator(".cm-focused").waitFor();
  await page.keyboard.insertText(TWICE);
  await prints(page, "12");

  await tab(page, "twice.s").press("ArrowLeft");
  await showsLine(page, "call twice");
  await editor(page).press("Control+Home");
  await page.keyboard.insertText("# first\n");
  await tab(page, "twice.s").click();
  await showsLine(page, "add a0, a0, a0");
  await editor(page).press("Control+z");
  await tab(page, "program.s").click();
  await showsLine(page, "# first");
  await editor(page).press("#");
  const main = `# first\n#${MAIN.replace("call next\n", "")}`;
  await editorHolds(page, joined({ "program.s": main, "twice.s": "" }));
  await tab(page, "twice.s").click();
  await page.locator(".cm-line", { hasText: "# first" }).waitFor({ state: "detached" });
  await editor(page).press("Control+y");
  await showsLine(page, "add a0, a0, a0");

  await click(page, "Rename twice.s");
  await name(page, "lib/double.s");
  await shown(page, "lib/double.s");
  await click(page, "Remove lib/double.s");
  await editorHolds(page, main);
  await page.getByText(/Earlier drafts/).click();
  await shows(page, "program.s, lib/double.s");
  await click(page, "Undo");
  await editorHolds(page, joined({ "program.s": main, "lib/double.s": TWICE }));
});

lab.test("a mistake names its file and leads there, and a link and a zip keep the files", EDITOR, async (page) => {
  await withFiles(page);
  const { name, bytes } = await saved(page, page.getByRole("button", { name: "Save as a zip" }));
  assert.deepEqual([name, Object.entries(unzipSync(bytes)).map(([path, text]) => [path, Buffer.from(text).toString()])], ["program.zip", Object.entries(FILES)]);
  await linkHas(page, "assembly=");
  await editorHolds(await lab.open(new URL(page.url()).hash.slice(1)), joined(FILES));

  await tab(page, "b/step.s").click();
  await showsLine(page, "Adds one");
  await editor(page).fill(NEXT.replace("addi", "addy"));
  await tab(page, "b/step.s").getByRole("img", { name: "has a mistake" }).waitFor();
  await tab(page, "main.s").click();
  await showsLine(page, "call twice");
  assert.equal(await page.locator(".fault").count(), 0);
  await click(page, "b/step.s, line 3, column 7");
  await page.locator(".cm-focused .fault", { hasText: /^addy$/ }).waitFor();
  await drop(page, name, bytes);
  await editorHolds(page, joined(FILES));
});

lab.test("margins, the ranking, breakpoints and the chain of causes tell the files apart", `${EDITOR}&paused=1`, async (page) => {
  await withFiles(page);
  const sum = (all) => all.reduce((total, one) => total + Number(one), 0);
  const values = (selector) => page.locator(selector).evaluateAll((all) => all.map((one) => Number(one.dataset.value)));
  const byFile = await values("[role=tab] [data-value]");
  await tab(page, "b/step.s").click();
  await showsLine(page, "Adds one");
  assert.deepEqual([byFile.length, sum(await values(".editor .margin[data-value]"))], [3, byFile[2]]);
  await click(page, "What to protect");
  await settled(page);
  const rows = await savedRows(page, page.locator(".card", { hasText: "Failures by line" }));
  assert.deepEqual(Object.keys(FILES).map((name) => sum(rows.filter(([place]) => place.startsWith(`${name}:`)).map((row) => row[1]))), byFile);

  await click(page, "Debugger");
  await page.locator("select[name=file]").selectOption("b/step.s");
  await page.locator(".source .line", { hasText: "addi" }).click();
  await page.locator("select[name=file]").selectOption("a/step.s");
  await click(page, "Play");
  await shows(page, "Stopped at a breakpoint");
  assert.match(await page.locator(".source .current").innerText(), /^3\s+next: addi/);
  assert.equal(await page.locator("select[name=file]").inputValue(), "b/step.s");
  await page.locator(".registers [data-target=a0]").click();
  await page.getByRole("button", { name: /^Flip bit 0,/ }).click();
  await shows(page, "at line 3 of b/step.s reads the wrong value");
});

lab.test("a folder or a zip gives its source and its input, and says what it left out", EDITOR, async (page) => {
  const clutter = { Makefile: "all:", "README.md": "# Steps", ".git/hooks/x.s": "bad", "build/main.s": "bad", "main.o": "\0\x01", "input.txt": "5\r\n9" };
  const folder = await folderOf("steps", { ...clutter, ...FILES, "a/step.s": `\ufeff${TWICE.replaceAll("\n", "\r\n")}` });
  const zip = zipOf({ "__MACOSX/top/._main.s": "\0\x05", ...Object.fromEntries(Object.entries({ ...clutter, ...FILES }).map(([path, text]) => [`top/${path}`, text])) });
  for (const open of [() => dropFromDisk(page, folder), () => page.getByLabel("Open a folder").setInputFiles(folder), () => drop(page, "steps.zip", zip)]) {
    await open();
    await editorHolds(page, joined(FILES));
    await shows(page, "input.txt is the input. Left out: Makefile, README.md, main.o, .git/, build/.");
    await holds(page.getByLabel("Input (stdin)"), "5\n9");
    await page.getByLabel("Input (stdin)").fill("");
    await page.locator("select[name=program]").selectOption("total");
    await page.getByText("Left out").waitFor({ state: "detached" });
  }
  await page.getByLabel("Open a file").setInputFiles(["a/step.s", "main.s"].map((path) => join(folder, path)));
  await editorHolds(page, joined({ "main.s": MAIN, "step.s": TWICE }));
  const mixed = { "z.c": "int main(void) {}", "step.s": TWICE };
  await drop(page, "mixed.zip", zipOf({ ...mixed, "z.s": MAIN }));
  await editorHolds(page, joined(mixed));

  const before = await typed(page);
  const many = Object.fromEntries(Array.from({ length: 65 }, (_, index) => [`${index}.c`, ""]));
  for (const [files, why] of [[many, "65 files, and the lab takes at most 64"], [{ "a.c": " ".repeat(6e5), "b.c": "" }, "at most 512 KiB"], [{ "a.txt": "" }, "holds no C or assembly"], [{ "a.c": "%PDF-1.4", "b.c": "" }, "In a.c"]]) {
    await drop(page, "bad.zip", zipOf(files));
    await shows(page, why);
  }
  await editorHolds(page, before);
});

lab.test("the tabs break no rule of access, and do not widen a phone's page", EDITOR, async (page) => {
  await editor(page).fill(joined({ ...FILES, "a/rather/long/path/to/another_file.s": "" }));
  await prints(page, "13");
  await click(page, "Add a file");
  await page.evaluate(axe.source);
  for (const next of ["Debugger", "Editor"]) {
    await settled(page);
    const { violations } = await page.evaluate(() => window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag22aa"] }));
    assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)), []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
    await click(page, next);
  }
}, { viewport: PHONE });
