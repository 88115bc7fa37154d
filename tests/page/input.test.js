// What a program on the processor reads, and what it writes besides its output.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { click, drop, editor, field, goTo, holds, linkHas, result, root, settled, shows, useLab, visit } from "./harness.js";

const lab = useLab();
const EDITOR = "view=processor&processor_panel=compile";
/** Reads two numbers, prints their difference, logs a word, and takes 64 bytes of heap. */
const DIFFERENCE = `.data\nword: .ascii "checked"\n.text\nmain: li a7, 5\necall\nmv s0, a0\nli a7, 5\necall\nsub a0, s0, a0\nli a7, 1\necall
li a0, 3\nla a1, word\nli a2, 7\nli a7, 64\necall\nli a0, 64\nli a7, 9\necall\nsw s0, 60(a0)\nli a7, 10\necall`;
const box = (page) => page.getByLabel("Input (stdin)");
const prints = (page, output) => page.locator(`output[name=output]:text-is("${output}")`).waitFor();

lab.test("the box opens for a program that reads, and a change runs and scans it again", `${EDITOR}&assembly=total`, async (page) => {
  await box(page).waitFor({ state: "attached" });
  assert.equal(await box(page).isVisible(), false);
  await editor(page).fill(DIFFERENCE);
  await box(page).fill("50\n8");
  await prints(page, "42");
  await page.locator("output[name=log]", { hasText: "checked" }).waitFor();
  await shows(page, "bytes of stack and 64 of heap");
  await settled(page);
  assert.ok((await result(page, "live.failures")) > 0);
  await drop(page, "test.in", Buffer.from("7\r\n9\r\n"));
  await prints(page, "-2");

  const long = "1 ".repeat(40_000);
  await box(page).fill(long);
  await shows(page, "64 KiB");
  for (const name of ["Debugger", "Editor"]) await click(page, name);
  await holds(box(page), long);
  await prints(page, "-2");
  await box(page).fill("3\n2");
  await prints(page, "1");

  await linkHas(page, "stdin=3");
  await visit(page, `${new URL(page.url()).hash.slice(1)}&locked=stdin`);
  await shows(page, "which is fixed here");
  assert.equal(await box(page).isEditable(), false);
  await drop(page, "input.txt", Buffer.from("1\n1"));
  await shows(page, "The input is locked here");
  await holds(box(page), "3\n2");
});

lab.test("an assignment is set from a program that reads, and its student gets a drawn input", EDITOR, async (page) => {
  await editor(page).fill(DIFFERENCE);
  await box(page).fill("50\n8");
  await prints(page, "42");
  for (const button of ["Set an assignment", "Make an assignment from it"]) await goTo(page, button);
  const lines = field(page, "stdin_line");
  await holds(lines.first(), "{8 to 50}");
  await lines.first().fill("{1000 to 1001}");
  await lines.first().press("Enter");
  await holds(lines.nth(1), "{8 to 50}");
  await click(page, "Open it as a student");
  await box(page).waitFor();
  const [, first, second] = (await box(page).inputValue()).match(/^(100[01])\n(\d+)\n$/);
  await prints(page, String(first - second));
});

test("the module takes files of assembly by their paths, and an input", async () => {
  const { processor } = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
  const files = { "main.s": "main: call twice\nli a7, 1\necall\nli a7, 10\necall", "lib/twice.s": ".globl twice\ntwice: li a7, 5\necall\nadd a0, a0, a0\nret" };
  assert.equal(processor.run(files, { stdin: "21" }).output_text, "42");
  const scan = processor.scan(files, { stdin: "21" });
  assert.ok(scan.failures_by_line["lib/twice.s:4"] > 0);
  assert.deepEqual(processor.scan(processor.build(files), { stdin: "21" }), scan);
  assert.throws(() => processor.run({ ...files, "lib/twice.s": "\nadd a0" }), /line 2 of lib\/twice\.s/);
});
