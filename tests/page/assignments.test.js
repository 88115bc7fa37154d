import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { zipSync } from "fflate";
import { click, drop, editor, embedCode, field, framesOf, ready, result, root, saved, shows, solution, testCase, type, useLab } from "./harness.js";

const lab = useLab();
const button = (page, name) => page.getByRole("button", { name, exact: true });

lab.test("an entry is marked as it is typed, and the best survives a reload", "assignment=peak", async (page) => {
  await shows(page, "The program as given: failures 850");
  await editor(page).fill(await solution("peak"));
  assert.equal(await result(page, "marks"), 10);
  await editor(page).fill("critical peak skip");
  await shows(page, "it needs var heat with 6 values");
  await page.reload();
  assert.equal(await result(page, "best_marks"), 10);
  await click(page, "Restore your best");
  assert.equal(await editor(page).inputValue(), await solution("peak"));
});

lab.test("a built-in program earns nothing", "assignment=average", async (page) => {
  await page.locator("select[name=program]").selectOption("hardened");
  await shows(page, "This is a copy of the built-in program hardened");
});

lab.test("one file carries all progress to another computer and to the grader", "lesson=mechanisms", async (page) => {
  await type(page, "prediction", "0.27");
  await click(page, "Check");
  await shows(page, "1 finished");
  await page.reload();
  await shows(page, "✓ Right.");
  await page.goto(`${lab.url}#assignment=dose`);
  await editor(page).fill(await solution("dose"));
  await result(page, "best_marks");
  const { bytes } = await saved(page, button(page, "Save hand-in file"));

  const other = await lab.open();
  await drop(other, "work.txt", bytes);
  await shows(other, "Lesson steps finished: 1.");
  await click(other, "Continue: A pump's dose");
  assert.equal(await result(other, "marks"), 10);
  await other.goto(`${lab.url}#view=assignments&marking=grade`);
  await other.locator("select[name=graded]").selectOption("dose");
  await drop(other, "work.txt", bytes);
  await shows(other, "1 of 1 eligible");
  await other.context().close();
});

lab.test("an embed keeps predictions when its host reloads", "lesson=mechanisms", async (page) => {
  await page.locator(".token").waitFor();
  const host = await lab.host(await embedCode(page));
  await type((await framesOf(host))[0], "prediction", "0.27");
  await host.reload();
  await shows((await framesOf(host))[0], "You predicted: 0.27");
  await host.context().close();
});

lab.test("a lecturer sets an assignment, hands it out and grades the class", "view=assignments&marking=set&program=ladder", async (page) => {
  await click(page, "Make an assignment from it");
  await shows(page, "✓ The reference’s failures");
  assert.equal(await field(page, "input").first().inputValue(), "reading from 0 to 1000");
  await type(page, "title", "Sums <i>&</i>");
  await type(page, "marking_seed", "424242");
  await type(page, "steps", "3");
  await shows(page, "breaks the assignment's own terms");
  await type(page, "steps", "300");
  const copy = await saved(page, button(page, "Save your copy"));
  assert.match(copy.bytes.toString(), /marking_seed: 424242[^]*mark: 10 for at most/);
  await click(page, "Open it as a student");
  await click(page, "Share");
  assert.doesNotMatch((await saved(page, button(page, "Save scenario"))).bytes.toString(), /424242/);
  lab.pages.set("/handout.html", (await saved(page, button(page, "Save the handout as one web page"))).bytes);
  const student = await lab.tab();
  for (const address of [`${lab.origin}/handout.html`, await page.getByLabel("Handout address").inputValue()]) {
    await student.goto(address);
    await ready(student);
    await shows(student, "Sums <i>&</i>");
    await shows(student, "The program as given");
  }
  const honest = Buffer.from((await editor(student).inputValue()).replace("skip", "total := sum"));

  await student.goto(`${lab.url}#view=assignments&marking=grade`);
  const archive = zipSync({ "=A One_7_assignsubmission_file_/a.block": honest, "btwo_8_9_b.block": await testCase("challenge/does-nothing.block") });
  await student.locator("[type=file]").setInputFiles([
    { name: "class.zip", mimeType: "application/zip", buffer: Buffer.from(archive) },
    { name: copy.name, mimeType: "text/markdown", buffer: copy.bytes },
  ]);
  await shows(student, "Sums <i>&</i>: 1 of 2 eligible");
  assert.match((await saved(student, button(student, "Save CSV"))).bytes.toString(), /a\.block,'=A One,7,true,\d+/);
  const core = await import(join(root, "dist/upset-core.mjs"));
  const onPage = JSON.parse((await saved(student, button(student, "Save JSON"))).bytes);
  assert.deepEqual(onPage, core.grade({ "class.zip": archive }, copy.bytes.toString()));
  await student.context().close();
});

test("no solution is in the page", async () => {
  const wasm = await readFile(join(root, "dist/upset-app_bg.wasm"));
  assert.ok(wasm.includes("critical queue[k: 1..5]"));
  for (const key of ["peak", "dose", "sort"]) {
    assert.ok(!wasm.includes((await solution(key)).match(/define (vote|old).*/)[0]));
  }
});
