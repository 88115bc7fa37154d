// A lecturer's whole way, from their own C to the course's sheet, and what a student's browser keeps on the way.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, packaged } from "./course.js";
import { click, drop, editor, editorHolds, field, framesOf, goTo, holds, marked, ready, result, root, saved, settled, shows, stored, testCase, type, typed, useLab, visit } from "./harness.js";

const lab = useLab();
const core = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
const button = (page, name) => page.getByRole("button", { name, exact: true });
const entry = async (name) => String(await testCase(`marks/peak/${name}.block`));
const exported = (name) => testCase(`gradebooks/moodle-5.0/${name}`);
const [SET, GRADE] = ["set", "grade"].map((tab) => `view=assignments&marking=${tab}`);
const markFields = (page) => field(page, "mark").evaluateAll((all) => all.map((input) => input.value).filter(Boolean));

/** Makes a hand-in file for `peak2` in a browser of its own. */
async function handIn(student, source) {
  const page = await lab.open("assignment=peak2");
  if (student) await type(page, "student", student);
  await marked(page, source);
  const { bytes } = await saved(page, button(page, "Save hand-in file"));
  await page.context().close();
  return bytes;
}

/** Drops a file on Grade, and waits until it is listed and graded. */
async function give(page, name, bytes) {
  const before = await page.locator(".given li").count();
  await drop(page, name, bytes);
  await page.locator(".given li").nth(before).waitFor();
  await settled(page);
}

lab.test("an assignment in C opens the same from all five handouts, and none holds the solution or the seed", SET, async (page) => {
  const source = String(await testCase("c/heater.c"));
  await drop(page, "heater.c", Buffer.from(source));
  await page.locator(".compiling").waitFor();
  await click(page, "Make an assignment from it");
  await page.getByText("No entry is known to earn full marks").waitFor({ timeout: 90_000 });
  assert.equal(await field(page, "input").first().inputValue(), "cells from -40 to 200");
  await type(page, "title", "Warm cells");
  await type(page, "marking_seed", "424242");
  await click(page, "Open it as a student");
  await shows(page, "The program as given");
  const verdict = await page.locator(".standing").innerText();
  const mine = source.replace("int duty = 40;", "volatile int secret = 40;\n  int duty = secret;");
  await marked(page, mine);

  const made = await packaged(page);
  await click(page, "Share");
  const [link, code] = await Promise.all(["Handout address", "Embed code"].map((label) => page.getByLabel(label).inputValue()));
  const markdown = await saved(page, button(page, "Save the handout as Markdown"));
  const html = await saved(page, button(page, "Save the handout as one web page"));
  assert.deepEqual([made.name, markdown.name, html.name], ["warm-cells-scorm.zip", "warm-cells.md", "warm-cells.html"]);
  assert.ok(link.length < 1200 && code.includes(`src="${lab.url}#`), link);
  assert.doesNotMatch(String(markdown.bytes), /424242|secret|reference-elf/);
  await shows(page, "Maximum grade: 100");
  lab.pages.set("/handout.html", html.bytes);
  const ways = {
    link: () => lab.open(link.split("#")[1]),
    embed: async () => (await framesOf(await lab.host(code)))[0],
    markdown: async () => lab.open().then(async (tab) => (await drop(tab, markdown.name, markdown.bytes), tab)),
    page: async () => lab.tab().then(async (tab) => (await tab.goto(`${lab.origin}/handout.html`), await ready(tab), tab)),
    package: async () => (await launch(lab, made)).frame,
  };
  for (const [way, open] of Object.entries(ways)) {
    const student = await open();
    await student.getByText("The program as given").waitFor({ timeout: 90_000 });
    assert.deepEqual([await student.locator(".standing").innerText(), await typed(student)], [verdict, source], way);
    await (student.page?.() ?? student).context().close();
  }

  // The student's file finds its way back to the assignment, and the module compiles a reference that came as text.
  await click(page, "Share");
  const { bytes } = await saved(page, button(page, "Save hand-in file"));
  const elsewhere = await lab.open();
  await drop(elsewhere, "work.json", bytes);
  await shows(elsewhere, "0 of 10 marks");
  await click(elsewhere, "Continue: Warm cells");
  await elsewhere.getByText("It does the job").waitFor({ timeout: 90_000 });
  await editorHolds(elsewhere, mine);
  assert.equal((await core.grade({ "work.json": bytes }, String(markdown.bytes))).entries[0].eligible, true);
  await visit(elsewhere, GRADE);
  await give(elsewhere, "work.json", bytes);
  await shows(elsewhere, "The hand-in files are for “Warm cells”");
  await give(elsewhere, markdown.name, markdown.bytes);
  await give(elsewhere, "Student A_101_assignsubmission_file_a.c", Buffer.from("int main(void) { return x; }"));
  await give(elsewhere, "sheet.csv", await testCase("gradebooks/moodle.csv"));
  await shows(elsewhere, "No marking seed is in use");
  await shows(elsewhere, "It is not eligible, so the mark is 0. It does not compile");
});

lab.test("suggested marks are ones that a known entry reaches", SET, async (page) => {
  const assignment = await readFile(join(root, "content/assignments/trimmed.md"), "utf8");
  await drop(page, "trimmed.c", Buffer.from(assignment.match(/```reference\n([^]*?)```/)[1]));
  await page.locator(".compiling").waitFor();
  await click(page, "Make an assignment from it");
  await page.getByText("the lab’s solution to this job earns them").waitFor({ timeout: 90_000 });
  await page.getByLabel("Try an entry").setInputFiles(join(root, "tests/solutions/trimmed.c"));
  assert.equal(await result(page, "tried_marks"), 10);

  // After a reload the solution is no longer the entry that is tried, and with another text it is not the lab's job.
  await page.reload();
  await page.getByText("The C text that students get").click();
  const reference = page.getByLabel("The reference program");
  await reference.fill(`// Mine.\n${await reference.inputValue()}`);
  await shows(page, "they may be out of reach");
  await page.getByLabel("Try an entry").setInputFiles(join(root, "tests/cases/marks/trimmed/inlined.c"));
  await shows(page, "The best is an entry that you tried");
  const before = await markFields(page);
  await click(page, "Suggest marks");
  await page.locator("output[name=tried_marks][data-value='10']").waitFor();
  await click(page, "Undo");
  await shows(page, "The best is an entry that you tried");
  assert.deepEqual(await markFields(page), before);

  // An entry that was said to earn nothing still earns nothing once a better one has set the marks.
  const earns = async (name, marks) => {
    await page.getByLabel("Try an entry").setInputFiles(join(root, `tests/cases/marks/trimmed/${name}.c`));
    await page.locator("p", { hasText: `${name}.c` }).locator(`output[data-value='${marks}']`).waitFor();
  };
  await page.getByLabel("Try an entry").setInputFiles(join(root, "tests/cases/marks/trimmed/trap.c"));
  await page.locator("p", { hasText: "trap.c" }).locator("output").waitFor();
  await click(page, "Set the marks below this");
  await earns("inlined", 10);
  await click(page, "Suggest marks");
  await earns("trap", 0);
});

lab.test("nothing that a lecturer made is replaced for good, until it is saved and erased", `${SET}&program=ladder`, async (page) => {
  await click(page, "Make an assignment from it");
  await shows(page, "✓ The reference’s failures");
  await type(page, "title", "First");
  await type(page, "marking_seed", "424242");
  await click(page, "Start again from it");
  await click(page, "Undo");
  await shows(page, "Earlier assignments (1)");
  assert.equal(await field(page, "marking_seed").inputValue(), "424242");
  const other = await page.context().newPage();
  await other.goto(`${lab.url}#${SET}`);
  await type(other, "seed", "77");
  await holds(field(page, "seed"), "77");
  await other.close();
  await click(page, "Hand it out");
  const seedless = await saved(page, button(page, "Save the handout as Markdown"));
  await click(page, "Share");
  await goTo(page, "Grade");
  await shows(page, "A marking seed is in use");
  await give(page, seedless.name, seedless.bytes);
  await shows(page, "Your own copy, with its marking seed, is kept");
  await give(page, seedless.name, Buffer.from(String(seedless.bytes).replace("# First", "# Second")));
  await shows(page, "The new one has no marking seed");
  await shows(page, "No marking seed is in use");

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await goTo(page, "Set an assignment");
  await page.getByText("Earlier assignments (2)").click();
  await click(page, "Discard: First");
  await click(page, "Undo");
  await shows(page, "Earlier assignments (2)");
  assert.equal(await field(page, "title").inputValue(), "Second");
  await click(page, "Restore: First");
  await goTo(page, "Grade");
  await shows(page, "A marking seed is in use");
  await give(page, "Zed Quill_7_assignsubmission_file_a.block", Buffer.from("critical x skip"));
  const downloads = [];
  page.on("download", (download) => downloads.push(download.path().then((path) => readFile(path, "utf8"))));
  await click(page, "Save and erase");
  await shows(page, "saved as 4 files");
  while (downloads.length < 4) await page.waitForEvent("download");
  assert.match((await Promise.all(downloads)).sort().join(), /marking_seed: 424242[^]*Zed Quill,7,0/);
  await click(page, "I have the files");
  await page.goBack();
  await settled(page);
  assert.doesNotMatch((await stored(page)) + (await page.locator("body").innerText()), /424242|First|Zed/);
});

lab.test("a link's program is not stored by itself, and a file with no name is not merged unasked", "assignment=peak2", async (page) => {
  const mine = await entry("three-lanes");
  await marked(page, mine);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  assert.equal(await result(page, "best_marks"), 10);
  await click(page, "Share");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  const { bytes } = await saved(page, button(page, "Save and erase"));
  await page.goto("about:blank");
  await page.goto(link);
  await shows(page, "This program came with the link");
  assert.equal(await result(page, "marks"), 10);
  assert.doesNotMatch(await stored(page), /top\(/);
  await click(page, "Keep it as mine");
  assert.equal(await result(page, "best_marks"), 10);
  await saved(page, button(page, "Save and erase"));

  await type(page, "student", "Ben");
  await drop(page, "hand-in.json", bytes);
  await shows(page, "Are both yours?");
  await click(page, "Cancel");
  assert.doesNotMatch(await stored(page), /top\(/);
  await drop(page, "hand-in.json", bytes);
  await click(page, "Merge them");
  assert.equal(await result(page, "best_marks"), 10);
});

test("a class whose files come one by one, under one name, gets the same sheet in any order", async () => {
  const hurried = await lab.open("assignment=peak2");
  await type(hurried, "student", "Student B");
  await marked(hurried, await entry("trap-only"));
  await editor(hurried).fill(await entry("checked"));
  const files = [
    (await saved(hurried, button(hurried, "Save hand-in file"))).bytes,
    await handIn("Student A", await entry("three-lanes")),
    await handIn("student a", `${await entry("three-lanes")}// Again.`),
    await handIn("Student C", await entry("one-statement")),
  ];
  const sheets = [];
  for (const order of [[0, 1, 2, 3, 1], [3, 2, 1, 0]]) {
    const page = await lab.open(GRADE);
    assert.equal(await page.locator("select[name=graded]").inputValue(), "");
    for (const index of order) await give(page, "hand-in.json", files[index]);
    await give(page, "sheet.csv", await testCase("gradebooks/moodle.csv"));
    for (const tab of ["Assignments", "Grade"]) await goTo(page, tab);
    sheets.push(String((await saved(page, button(page, "Save the filled-in sheet"))).bytes));
    assert.deepEqual([await page.locator(".given li").count(), await page.locator(".gradebook tbody tr").count()], [order.length + 1, 3]);
    await click(page, "Remove hand-in (4).json");
    await shows(page, "Filled in 2 of 3");
    await click(page, "Undo");
    await shows(page, "Filled in 3 of 3");
    assert.deepEqual(page.errors, []);
  }
  assert.equal(sheets[0], sheets[1]);
  assert.deepEqual(sheets[0].match(/[\d.]+(?=,10\.00,Yes)/g), ["10.00", "10.00", "0.00"]);
  assert.doesNotMatch(sheets[0], /copies/);
});

lab.test("two sections' archives and sheets both count, and one that is cut short stops the marks", GRADE, async (page) => {
  await give(page, "submissions.zip", await exported("late.zip"));
  await shows(page, "Which assignment are these for?");
  await page.locator("select[name=graded]").selectOption("dose2");
  await shows(page, "No file is eligible");
  await page.locator("select[name=graded]").selectOption("peak2");
  await give(page, "submissions.zip", await exported("names.zip"));
  await page.getByLabel("Choose files").setInputFiles(["late.csv", "names.csv"].map((name) => join(root, "tests/cases/gradebooks/moodle-5.0", name)));
  for (const words of ["Filled in 2 of 8", "Filled in 6 of 8", "Draft (not submitted)"]) await shows(page, words);
  assert.equal(await page.getByText("Not matched").count(), 0);
  const { students } = JSON.parse((await saved(page, button(page, "Save JSON"))).bytes);
  assert.deepEqual(students.filter(({ late }) => late).map(({ student_id }) => student_id).sort(), ["38", "39"]);
  await give(page, "submissions.zip", (await exported("groups.zip")).subarray(0, 700));
  await shows(page, "damaged or cut short");
  assert.equal(await button(page, "Save the filled-in sheet").count(), 0);
  await click(page, "Remove submissions (3).zip");
  await shows(page, "Filled in 6 of 8");
});
