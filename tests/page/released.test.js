// The page still opens what release 9b62e9f stored in a browser and in a course. That release's own page wrote the files.
// The Rust tests in crates/core/tests/released_languages open the ones that need no page and no compiler.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, packaged, standing } from "./course.js";
import { click, editorHolds, result, root, saved, settled, testCase, useLab } from "./harness.js";

const lab = useLab();
const core = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
const text = async (name) => String(await testCase(`released/9b62e9f/${name}`));
const json = async (name) => JSON.parse(await text(name));
const storage = await json("storage.json");
const bestIn = async (name) => (await json(name)).progress.assignments[0].best;

/** Tests a link in a browser whose storage is as the release left it. */
function testWithStorage(name, fragment, body) {
  test(name, async () => {
    const localStorage = Object.entries(storage).map(([name, value]) => ({ name, value }));
    const page = await lab.open(fragment, { storageState: { cookies: [], origins: [{ origin: lab.origin, localStorage }] } });
    await body(page);
    assert.deepEqual(page.errors, []);
    await page.context().close();
  });
}

/** The stored draft that starts with some words. */
function draft(start) {
  const records = Object.entries(storage).filter(([key]) => key.startsWith("upset-lab.draft."));
  return records.map(([, record]) => JSON.parse(record).draft).find((draft) => draft.text.startsWith(start));
}

const prints = (page, output) => page.locator("output[name=output]", { hasText: output }).waitFor();

testWithStorage("a draft in the block language comes back with its mistake", "view=simulator&tool=editor&paused=1", async (page) => {
  await click(page, "Restore draft");
  await editorHolds(page, "critical x\nx := ");
});

testWithStorage("a draft in assembly comes back with its mistake, and its last good text runs", "view=processor&processor_panel=compile&assembly=total", async (page) => {
  await click(page, "Restore draft");
  await editorHolds(page, draft("# Prints the length").text);
  await page.locator(".fault", { hasText: /^strlne$/ }).waitFor();
  await prints(page, "3!");
});

testWithStorage("a draft in C comes back, and runs the code that was stored with it", "view=processor&processor_panel=compile&executable=sort", async (page) => {
  const { text, code } = draft("// Prints the larger");
  await click(page, "Restore draft");
  await editorHolds(page, text);
  await prints(page, "q");
  await page.locator(`.live[aria-busy=false] output[name='live.failures'][data-value='${core.processor.scan(code).failures}']`).waitFor();
});

testWithStorage("a lecturer's assignment comes back whole, and so does the work that was done on it", "view=assignments&marking=set", async (page) => {
  const copy = await saved(page, page.getByRole("button", { name: "Save your copy" }));
  assert.equal(String(copy.bytes), await text("assembly-assignment.md"));
  const { entry, mark } = await bestIn("assembly-hand-in.json");
  await click(page, "Open it as a student");
  await click(page, "Restore your best");
  await editorHolds(page, entry.Source);
  await page.locator(`output[name=marks][data-value='${mark.marks}']`).waitFor();
});

testWithStorage("a new package resumes from the record that a course kept", "view=assignments&marking=set", async (page) => {
  await click(page, "Open it as a student");
  const kept = (await json("course.json")).assembly;
  const { entry, mark } = await bestIn("assembly-hand-in.json");
  const { frame, leave } = await launch(lab, await packaged(page), kept);
  await editorHolds(frame, entry.Source);
  await settled(frame);
  assert.equal(await result(frame, "marks"), mark.marks);
  assert.deepEqual(standing(await leave()), standing(kept));
});

test("a hand-in file in C, compiled again from its text, earns no fewer marks", async () => {
  // The student's browser marked it with the handout, which has no marking seed.
  const handout = (await text("c-assignment.md")).replace(/^marking_seed:.*\n/m, "");
  const { entries } = await core.grade({ "hand-in.json": await text("c-hand-in.json") }, handout);
  const { mark } = await bestIn("c-hand-in.json");
  assert.ok(mark.marks > 0 && entries[0].marks >= mark.marks, JSON.stringify(entries));
});
