import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { zipSync } from "fflate";
import { click, drop, editor, editorHolds, embedCode, field, framesOf, goTo, marked, ready, result, root, saved, settled, shows, solution, stored, testCase, type, typed, useLab } from "./harness.js";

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
  await editorHolds(page, await solution("peak"));
});

lab.test("a reload straight after typing opens what was typed", "assignment=peak2", async (page) => {
  // The address is written at most every 300 ms, so at the reload it holds only the first of the two texts.
  const reloaded = page.waitForEvent("load");
  // The reload can swallow the reply to this call, which then never settles. So the test waits for the load instead.
  editor(page).evaluate(async (area) => {
    for (const text of ["critical first skip", "critical second skip"]) {
      area.focus();
      getSelection().selectAllChildren(area);
      document.execCommand("insertText", false, text);
      await new Promise(requestAnimationFrame);
    }
    location.reload();
  }).catch(() => {});
  await reloaded;
  await editorHolds(page, "critical second skip");
});

lab.test("the listed assignments reward protection, and coach towards it", "view=assignments", async (page) => {
  await click(page, "Start: The hottest sensor");
  await shows(page, "It must work for any heat from -500 to 3000.");
  assert.equal(await marked(page, String(await testCase("marks/peak/one-statement.block"))), 0);
  await page.locator(".cause").first().waitFor();
  const voting = String(await testCase("marks/peak/vote-only.block"));
  await marked(page, voting);
  // The entry declares no starting values, so its replay fails only if it is given the values that it was scored on.
  await page.getByRole("button", { name: /^Watch one: / }).first().click();
  await page.waitForURL(/start=.*heat:/);
  const core = await import(join(root, "dist/upset-core.mjs"));
  assert.equal(core.processor.run(page.url()).outcome, "wrong");
  await click(page, "Back to the editor");
  await editorHolds(page, voting);
  assert.equal(await marked(page, String(await testCase("marks/peak/every-technique.block"))), 10);
});

lab.test("an assignment on the simulator coaches too", "assignment=peak", async (page) => {
  await marked(page, String(await testCase("marks/peak/one-statement.block")));
  await page.getByRole("button", { name: /^Watch one/ }).first().click();
  await page.waitForURL(/[#&]upsets=/);
  assert.equal((await import(join(root, "dist/upset-core.mjs"))).run(page.url()).outcome, "wrong");
});

lab.test("one action saves a student's work and leaves none of it for the next", "assignment=peak2", async (page) => {
  const mine = String(await testCase("marks/peak/three-lanes.block"));
  await type(page, "student", "Ana <b>");
  await marked(page, mine);
  await page.waitForURL(/source=|edit=/);
  const other = await page.context().newPage();
  await other.goto(`${lab.url}#view=simulator&tool=editor`);
  await editor(other).fill("critical scribble skip");
  await goTo(other, "Assignments");
  await shows(other, "This browser holds the work of Ana <b>.");
  await click(page, "Leave");
  const { name, bytes } = await saved(page, button(page, "Save and erase"));
  assert.equal(name, "ana-b-the-hottest-sensor-hand-in.json");
  for (const tab of [page, other]) await shows(tab, "holds nobody’s work");
  await other.close();
  await page.goBack();
  await shows(page, "The program as given");
  await page.reload();
  await shows(page, "The program as given");
  assert.doesNotMatch((await stored(page)) + (await page.evaluate(() => location.href + document.body.innerText)), /Ana\b|top\(|scribble|Your best|draft/);

  await type(page, "student", "Ben");
  await drop(page, "hand-in.json", bytes);
  await shows(page, "It is the work of Ana <b>, and this browser holds that of Ben");
  await saved(page, button(page, "Save and erase"));
  await drop(page, "hand-in.json", bytes);
  await click(page, "Restore your best");
  await editorHolds(page, mine);
  await page.getByText("Earlier drafts (1)").waitFor();
});

lab.test("Set one shows what no defence earns, and sets the marks below that", "view=assignments&marking=set", async (page) => {
  await drop(page, "assignment.md", await testCase("released/assignment.md"));
  assert.equal(await result(page, "shortened_marks"), 8);
  await click(page, "Suggest marks");
  await page.locator("output[name=shortened_marks][data-value='0']").waitFor();
  await page.getByLabel("Try an entry").setInputFiles({ name: "mine.block", mimeType: "text/plain", buffer: Buffer.from(await solution("peak")) });
  assert.equal(await result(page, "tried_marks"), 10);

  await drop(page, "sort.elf", await readFile(join(root, "tests/reference/processor/sort.elf")));
  await page.locator("select[name=program] option[value=file]").waitFor({ state: "attached" });
  await click(page, "Start again from it");
  await shows(page, "The lab cannot tell");
  assert.match((await saved(page, button(page, "Save your copy"))).bytes.toString(), /id: \w+\nmachine: processor\ninput_bytes: [24] for/);
});

lab.test("a class's archive goes into both sheets", "view=assignments&marking=grade", async (page) => {
  const [full, some] = [await testCase("marks/peak/three-lanes.block"), await testCase("marks/peak/trap-only.block")];
  const typed = Buffer.from(`<!DOCTYPE html><html><body><p>${String(some).replaceAll("\n", "<br>")}</p></body></html>`);
  const classes = {
    moodle: { "Student A_101_assignsubmission_file/lab_3_2_final.txt": full, "Student B_102_assignsubmission_onlinetext/text.html": typed, "Team A_103_assignsubmission_file/a": full },
    canvas: { "astudent_101_9001_peak.block": full, "astudent_101_9002_report.pdf": Buffer.from("%PDF"), "bstudent_LATE_102_text.html": typed, "anon_103_9004_peak.block": full },
  };
  const filled = {};
  for (const [system, files] of Object.entries(classes)) {
    await page.locator("select[name=graded]").selectOption("peak2");
    await drop(page, "class.zip", zipSync(files));
    await drop(page, `${system}.csv`, await testCase(`gradebooks/${system}.csv`));
    await shows(page, "Filled in 2 of 3 students");
    assert.match(await page.locator(".roster li").first().innerText(), /^(Team A|anonymous 103) /);
    filled[system] = (await saved(page, button(page, "Save the filled-in sheet"))).bytes.toString();
    assert.equal((await saved(page, button(page, "Save a row for each student"))).bytes.toString().trim().split("\n").length, 4);
    if (system === "moodle") await click(page, "Clear");
  }
  const without = (text) => text.replace(/"<p>Upset Lab: .*<\/p>"/g, "");
  assert.equal(without(filled.moodle), String(await testCase("gradebooks/moodle.csv")).replace('",,10', '",10.00,10').replace('",,10', '",2.00,10'));
  assert.equal(filled.canvas, String(await testCase("gradebooks/canvas.csv")).replace("4.00,,", "4.00,25.00,").replace("5.00,,1", "5.00,5.00,1"));

  await page.locator("select[name=graded]").selectOption("dose2");
  await settled(page);
  await shows(page, "Which column is for these marks?");
  await page.locator("select[name=column]").selectOption("Quiz 1 (510)");
  await shows(page, "the sheet holds 4");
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
  const honest = Buffer.from((await typed(student)).replace("skip", "total := sum"));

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
