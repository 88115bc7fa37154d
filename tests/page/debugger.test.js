// The processor's debugger: breakpoints, library code, faults of every kind, and what a run shows.
import assert from "node:assert/strict";
import { deflateRawSync } from "node:zlib";
import { click, editor, editorHolds, linkHas, result, settled, shows, useLab, visit } from "./harness.js";

const lab = useLab();
const EDITOR = "view=processor&processor_panel=compile&paused=1&speed=5000";
const FACTORIAL = "view=processor&assembly=factorial&paused=1";
const INLINED = `#include <stdio.h>
int readings[4] = {12, 30, 7, 51};
int limit(void) {
  return 99;
}
static void show(int n) {
  printf("total %d\\n", n);
}
int main(void) {
  int total = limit();
  for (int i = 0; i < 4; i++) total += readings[i];
  show(total);
  return 0;
}`;

const sourceLine = (page, text) => page.locator(".source .line", { hasText: text });
const editorLine = (page, text) => editor(page).locator(".cm-line", { hasText: text });
const prints = (page, output) => page.locator("output[name=output]", { hasText: output }).waitFor({ timeout: 90_000 });
const openDebugger = (page) => click(page, "Debugger");
const openEditor = (page) => click(page, "Editor");

/** Opens the debugger, and checks the number and text of each line that has a breakpoint. */
async function breaksAt(page, lines) {
  await openDebugger(page);
  await page.locator(".source .line").first().waitFor();
  const texts = await page.locator(".source .breakpoint").evaluateAll((all) => all.map((line) => `${line.children[0].textContent} ${line.children[1].textContent.trim()}`));
  assert.deepEqual(texts, lines);
}

/** Types a program, waits until it prints, and opens it in the debugger. */
async function debug(page, text, output) {
  await editor(page).fill(text);
  await prints(page, output);
  await openDebugger(page);
}

for (const [language, text, statement, typed] of [
  ["assembly", "li a0, 5\naddi a0, a0, 2\nli a7, 1\necall", "addi a0, a0, 2", "addi a0, a0, 1;"],
  ["C", '#include <stdio.h>\nint main(void) {\nvolatile int n = 5;\nn += 2;\nprintf("%d", n);\n}', "n += 2;", "n++;"],
]) {
  lab.test(`a breakpoint stays with its statement through a split line and an undo: ${language}`, `${EDITOR}&assembly=total`, async (page) => {
    await debug(page, text, /^7$/);
    const line = text.split("\n").indexOf(statement) + 1;
    await sourceLine(page, statement).click();
    await openEditor(page);
    await editorLine(page, statement).click();
    await page.keyboard.press("Home");
    await page.keyboard.type(typed);
    await prints(page, /^8$/);
    await page.keyboard.press("Enter");
    await settled(page);
    await page.waitForFunction((count) => document.querySelector(".typed").textContent.split("\n").length === count, text.split("\n").length + 1);
    await openDebugger(page);
    await page.locator(".source li").nth(text.split("\n").length).waitFor();
    await breaksAt(page, [`${line + 1} ${statement}`]);

    await openEditor(page);
    await editorLine(page, statement).click();
    await page.keyboard.press("Control+Shift+K");
    await prints(page, /^6$/);
    await breaksAt(page, []);
    await openEditor(page);
    await editor(page).press("Control+z");
    await prints(page, /^8$/);
    await breaksAt(page, [`${line + 1} ${statement}`]);
  });
}

lab.test("a breakpoint stops in inlined code and at an inlined call, or says that it cannot", `${EDITOR}&assembly=total`, async (page) => {
  await debug(page, INLINED, "total 199");
  for (const text of ["printf(", "show(total)"]) {
    await sourceLine(page, text).click();
    await click(page, "Back to the start");
    await click(page, "Play");
    await shows(page, "Stopped at a breakpoint");
    assert.ok((await page.locator(".source .current.breakpoint").innerText()).includes(text));
    assert.equal(await page.locator(".source .caveat").count(), 0);
    await sourceLine(page, text).click();
  }
  // `limit` has code of its own, but `main` uses its value without a call.
  await sourceLine(page, "return 99").click();
  await page.locator(".source li", { hasText: "return 99" }).getByText("This run never gets here").waitFor();
  await sourceLine(page, "static void show").click();
  await page.locator(".source li", { hasText: "static void show" }).getByText("No run can stop here").waitFor();

  await openEditor(page);
  await page.locator("select[name=optimise]").selectOption("O0");
  await linkHas(page, "optimise=O0");
  await settled(page);
  await openDebugger(page);
  await page.locator(".source .breakpoint:not(.missed)", { hasText: "return 99" }).waitFor();
  await click(page, "Play");
  await page.locator(".source .current.breakpoint", { hasText: "return 99" }).waitFor();
});

lab.test("within printf, the calling line is marked and has the failures", `${FACTORIAL}&processor_step=150`, async (page) => {
  await page.locator(".source .current", { hasText: "call printf" }).waitFor();
  assert.deepEqual(await page.locator(".named code").allInnerTexts(), ["number", "saved ra"]);
  await settled(page);
  const margins = await page.locator(".source .margin[data-value]").evaluateAll((all) => all.map((one) => Number(one.dataset.value)));
  assert.equal(Number(await page.locator(".source .current .margin").getAttribute("data-value")), Math.max(...margins));
  await visit(page, `${FACTORIAL}&processor_panel=faults`);
  // Only the library's start and exit have no calling line.
  const share = margins.reduce((a, b) => a + b) / (await result(page, "failures"));
  assert.ok(share > 0.98 && share <= 1, String(share));
});

lab.test("a skipped instruction is shown as itself", `${FACTORIAL}&processor_upsets=6:skip&processor_step=6`, async (page) => {
  await shows(page, "Then skipping jal ra, factorial at line 11 sends control off");
  await shows(page, "Skipped: jal ra, factorial");
  assert.match(await page.locator(".disassembly .current").innerText(), /jal ra, factorial\s+→ skipped/);
  assert.doesNotMatch(await page.locator(".core").innerText(), /\bnop\b/);
});

lab.test("Strike an upset strikes the kind of fault that is chosen", "", async (page) => {
  for (const [model, told] of [["burst", /^Each of bits \d+ to \d+ of/], ["skip", /^The processor skips/], ["stuck", /is stuck at [01]\.$/], ["flip", /^Bit \d+ of .* flips/]]) {
    await visit(page, `view=processor&executable=sort&paused=1&processor_step=20&fault_model=${model}`);
    await click(page, "Strike an upset");
    await linkHas(page, "processor_upsets=");
    assert.match(await page.locator(".links span").first().innerText(), told);
  }
});

lab.test("a wrong number is whole, and output that is cut says so", `${EDITOR}&assembly=total`, async (page) => {
  const zeros = "_start: li a0, 1\nla a1, zeros\nli a2, 1000\nli a7, 64\necall\nli a0, 0\nli a7, 93\necall\n.data\nzeros: .zero 1000";
  await editor(page).fill(zeros);
  await editorHolds(page, zeros);
  await prints(page, "(1,000 bytes in all)");
  await visit(page, "view=processor&assembly=total&paused=1&processor_upsets=4:a0^1073741824");
  const wrong = page.locator(".comparison-of-results mark");
  // The four readings add up to 1,651.
  assert.deepEqual(await wrong.allInnerTexts(), [String(2 ** 30 + 1651)]);
  // A long line beside the number must not squeeze its column until the number wraps.
  const long = `li a0, 7\nli a7, 1\necall\nla a0, rest\nli a7, 4\necall\n.data\nrest: .string "${" and so on".repeat(9)}"`;
  await visit(page, `view=processor&paused=1&assembly=${deflateRawSync(long).toString("base64url")}&processor_upsets=1:a0^2147483648`);
  await wrong.getByText(String(7 - 2 ** 31)).waitFor();
  assert.equal(await wrong.evaluate((mark) => mark.getClientRects().length), 1);
});

lab.test("each row of the data belongs to one variable", `${EDITOR}&assembly=total`, async (page) => {
  await debug(page, "li a0, 7\nli a7, 1\necall\n.data\nlow: .half 3\nhigh: .half 99\nall: .word 1, 2, 3", /^7$/);
  const data = page.locator(".card", { has: page.getByRole("heading", { name: /^Data/ }) }).locator(".ram > *");
  await data.first().waitFor();
  assert.equal((await data.allInnerTexts()).join(" "), "low 03 00 high 63 00 all 01 00 00 00 02 00 00 00 all+8 03 00 00 00");
});

lab.test("floats are shown as numbers, and a flipped bit as sign, exponent or fraction", "view=processor&processor_panel=compile", async (page) => {
  await editor(page).fill('#include "lab.h"\nvolatile float gains[2] = {1.5f, 0.1f};\nvolatile double level = -2.25;\nfloat sent;\nint main(void) {\n  sent = gains[0] * level;\n  output(&sent, sizeof sent);\n}');
  await page.locator("output[name=output]", { hasText: "00 00 58 c0" }).waitFor({ timeout: 60_000 });
  await click(page, "Debugger");
  await page.locator(".named [title='gains[1]']:text-is('0.1')").waitFor();
  await page.locator(".named [title=level]:text-is('-2.25')").click();
  await page.getByRole("group", { name: "sign" }).getByRole("button", { name: "Flip bit 63 (sign), which gives 2.25" }).click();
  await shows(page, "Bit 63 (sign) of level flips: -2.25 becomes 2.25.");
  await shows(page, "level is 2.25, and was -2.25");
  await shows(page, /sent gets 3\.375, /);
  assert.deepEqual(await page.locator(".comparison-of-results .differs > *").allInnerTexts(), ["sent", "-3.375", "3.375 ✗"]);
  await page.locator(".named [title='gains[0]']").click();
  await page.getByRole("button", { name: "Flip bit 30 (exponent), which gives nan" }).click();
  await page.getByRole("button", { name: "Flip bit 22 (fraction), which gives inf" }).click();
  await page.locator(".named [title='gains[0]']:text-is('inf')").waitFor();
});
