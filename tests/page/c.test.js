// C is typed in the page, compiled there by Clang, and kept with its code.
import assert from "node:assert/strict";
import { readFile, readdir, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { click, drop, editor, editorHolds, linkHas, ready, result, root, saved, settled, shows, testCase, useLab, visit } from "./harness.js";

const lab = useLab();
const core = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
const { compile } = await import(pathToFileURL(join(root, "dist/compiler/upset-compiler.mjs")));
const EDITOR = "view=processor&processor_panel=compile";
const first = String(await testCase("c/first-program.c"));
const PRINTED = "coolant 8000000 00ff 1";
const twice = await readFile(join(root, "content/riscv/twice.c"), "utf8");
const prints = (page, output) => page.locator("output[name=output]", { hasText: output }).waitFor({ timeout: 60_000 });
const scores = (page, failures) => page.locator(`.live[aria-busy=false] output[name='live.failures'][data-value='${failures}']`).waitFor({ timeout: 60_000 });
const failuresOf = async (text, optimise) => core.processor.scan((await compile(text, { optimise })).elf).failures;

/** The names of the compiler's files that a page asks for from now on. */
function downloads(page) {
  const names = [];
  page.context().on("request", (request) => names.push(...(request.url().match(/(?<=\/compiler\/)[a-z]+/) ?? [])));
  return names;
}

test("the module gives code, assembly and Clang's own diagnostics", async () => {
  const { elf, assembly, diagnostics } = await compile(first);
  assert.deepEqual([core.processor.run(elf).output_text, diagnostics], [`${PRINTED}\n`, []]);
  assert.equal(core.processor.scan(assembly).failures, core.processor.scan(elf).failures);
  assert.deepEqual(await compile("int main(void) {\n  int é; return y;\n}"), {
    elf: null,
    assembly: null,
    diagnostics: [{ severity: "error", line: 2, column: 17, message: "use of undeclared identifier 'y'" }],
  });
  assert.match((await compile("")).diagnostics[0].message, /no `main`/);
  assert.equal((await compile(`int main(void) { return ${"-(".repeat(50_000)}1; }`)).elf, null);
  await assert.rejects(compile(first, { optimise: "O9" }), /O9/);
  assert.throws(() => core.processor.scan("executable=sort&optimise=O0"), /not compiled with these flags/);
});

test("the module takes several files, and places each diagnostic in its own", async () => {
  const files = { "main.c": '#include <stdio.h>\n#include "half.h"\nint main(void) { printf("%.1f", half(N)); }', "sub/half.c": "float half(int n) { return n / 2.0f; }", "sub/half.h": "#define N 5\nfloat half(int);" };
  const prints = async (edits) => core.processor.run((await compile({ ...files, ...edits })).elf).output_text;
  // Clang's earlier answers are kept, so each edit must be noticed: of a file, of a header, and a new header that is found first.
  assert.equal(await prints({}), "2.5");
  assert.equal(await prints({ "sub/half.c": "float half(int n) { return n / 4.0f; }" }), "1.2");
  assert.equal(await prints({ "sub/half.h": "#define N 7\nfloat half(int);" }), "3.5");
  assert.equal(await prints({ "sub/half.h": "#define N 7\nfloat half(int);", "half.h": "#define N 9\nfloat half(int);" }), "4.5");
  const { diagnostics } = await compile({ ...files, "sub/half.c": "\nint x = y;" });
  assert.deepEqual(diagnostics, [{ severity: "error", file: "sub/half.c", line: 2, column: 9, message: "use of undeclared identifier 'y'" }]);
  assert.match((await compile({ "../main.c": "" })).diagnostics[0].message, /cannot name a file/);
});

test("its files suit any host, and come with their licences", async () => {
  const folder = join(root, "dist/compiler");
  const sizes = await Promise.all((await readdir(folder)).map(async (name) => (await stat(join(folder, name))).size));
  assert.ok(sizes.reduce((a, b) => a + b) < 20e6);
  assert.match(await readFile(join(folder, "licences.txt"), "utf8"), /regalloc2[^]*Clang and LLVM[^]*LLVM Exceptions/);
  for (const file of ["licences.txt", "upset-lab.html"]) {
    const text = await readFile(join(root, "dist", file), "utf8");
    for (const name of ["yew", "plotters-canvas", "@codemirror/view", "xz-decompress"]) assert.match(text, new RegExp(`^====.* ${name}(,|$)`, "m"));
  }
});

lab.test("an example costs nothing until it is edited, and then its failures move", "view=lessons", async (page) => {
  const fetched = downloads(page);
  await visit(page, `${EDITOR}&executable=twice_o0`);
  await editorHolds(page, twice);
  await scores(page, core.processor.scan("executable=twice_o0").failures);
  assert.deepEqual([await page.locator("select[name=optimise]").inputValue(), fetched], ["O0", []]);
  const kept = twice.replace("short", "volatile short");
  await editor(page).fill(kept);
  await page.getByRole("progressbar", { name: "Loading Clang" }).waitFor();
  await scores(page, await failuresOf(kept, "O0"));
  await page.locator("select[name=optimise]").selectOption("O2");
  await scores(page, await failuresOf(kept, "O2"));
  assert.deepEqual(fetched, ["upset", "clang"]);

  const { failures_by_line: byLine } = core.processor.scan((await compile(kept)).elf);
  const values = (selector) => page.locator(`${selector} .margin[data-value]`).evaluateAll((all) => all.map((one) => Number(one.dataset.value)));
  await page.locator(".editor .cm-editor:not(.outdated) .margin").first().waitFor();
  assert.deepEqual(await values(".editor"), Object.values(byLine));
  await page.locator(".cm-line", { hasText: "shadow += " }).hover();
  await page.locator(".stretch.current[data-line='13']").first().waitFor();
  assert.equal((await values(".stretch.current")).reduce((a, b) => a + b), byLine["program.c:13"]);
  await page.locator(".stretch[data-line='18']").first().click();
  await page.locator(".cm-focused .cm-line.linked", { hasText: "output(&sum" }).waitFor();

  await linkHas(page, "optimise=O2");
  await page.reload();
  await scores(page, await failuresOf(kept, "O2"));
  assert.deepEqual(fetched, ["upset", "clang"]);
  await editor(page).fill(first);
  await prints(page, PRINTED);
  assert.deepEqual(fetched, ["upset", "clang", "upset"]);
});

lab.test("typed over another program it is taken for C, and its mistakes are shown at their place", EDITOR, async (page) => {
  await editor(page).press("Control+a");
  // Keys that come faster than a slow page is drawn must not each start a draft.
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 6 });
  await page.keyboard.type("#include <stdio.h>\n");
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  // Lines are indented as C once the editor has been told that it holds C.
  await page.locator(".tok-keyword", { hasText: "include" }).waitFor();
  await page.keyboard.type('int main(void) {\nint unused, total = 6 * 7;\nprintf("%d", total) ;\n}');
  const typed = '#include <stdio.h>\nint main(void) {\n  int unused, total = 6 * 7;\n  printf("%d", total) ;\n}';
  await editorHolds(page, typed);
  await prints(page, "42");
  await page.locator(".fault", { hasText: /^unused$/ }).waitFor();
  await shows(page, "warning: unused variable");
  assert.equal(await page.getByText(/You have a draft|Earlier drafts/).count(), 0);
  await editor(page).fill(typed.replace("total) ", "totl)"));
  await page.locator(".fault", { hasText: /^totl$/ }).waitFor();
  await shows(page, "The last version that compiled still runs");
  await click(page, "Debugger");
  await click(page, "Mend it");
  await editor(page).fill(typed.replace("int unused,", "volatile long double"));
  await shows(page, /cannot compile .?long double/);
  await editor(page).fill(String(await testCase("assembly/course.s")));
  await prints(page, "sum: 45");
  await page.locator("select[name=program]").selectOption("c");
  await prints(page, "42");
});

lab.test("the debugger names the variables of typed C, and tells what the optimiser removed", EDITOR, async (page) => {
  await drop(page, "twice.txt", Buffer.from(`${twice}\n`));
  await prints(page, "4e 07");
  await click(page, "Debugger");
  await page.locator(".source .removed", { hasText: "shadow += readings[i]" }).waitFor();
  await shows(page, "short[8]");
  const { failures_by_local: locals } = core.processor.scan((await compile(twice, { optimise: "O0" })).elf);
  assert.deepEqual(["sum", "i"].map((name) => Object.keys(locals).some((key) => key.split(/\W/).includes(name))), [true, true]);
});

test("a download that fails says so and can be tried again, and a long compilation can be cancelled", async () => {
  const page = await lab.open(EDITOR);
  for (const [pattern, fault, words] of [["**/*.mjs", { status: 503 }, "gave status 503"], ["**/*.xz", { body: "<html>" }, "arrived damaged"]]) {
    await page.context().route(pattern, (route) => route.fulfill(fault), { times: 1 });
    await (fault.status ? editor(page).fill(first) : click(page, "Try again"));
    await shows(page, words);
    await editorHolds(page, first);
  }
  await click(page, "Try again");
  await prints(page, PRINTED);
  const doubling = Array.from({ length: 40 }, (_, index) => `#define M${index + 1} M${index} M${index}`).join("\n");
  await editor(page).fill(`#define M0\n${doubling}\nint main(void) { M40 }`);
  // This text compiles for ever. The wait lets Clang get well into it.
  await page.waitForTimeout(1000);
  await click(page, "Cancel");
  await shows(page, "Compiling was cancelled");
  await editor(page).fill(first.replace("coolant", "battery"));
  await prints(page, "battery");
  await page.context().close();
});

lab.test("the single file runs and shows saved C with no network, and leads to where it can be edited", EDITOR, async (page) => {
  await editor(page).fill(first);
  await prints(page, PRINTED);
  await settled(page);
  const failures = await result(page, "live.failures");
  await click(page, "Share");
  const path = join(root, "target/with-c.html");
  await writeFile(path, (await saved(page, page.getByRole("button", { name: "Save as one web page" }))).bytes);
  const single = await lab.tab({ offline: true });
  await single.goto(pathToFileURL(path).href);
  await ready(single);
  await editorHolds(single, first);
  await scores(single, failures);
  await page.goto(await single.getByRole("link", { name: "the lab’s site" }).getAttribute("href"));
  await editorHolds(page, first);
  assert.deepEqual(single.errors, []);
  await single.context().close();
});
