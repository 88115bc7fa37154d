// What a SCORM package tells its course. Above all, it never lowers a mark that the course holds.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { test } from "node:test";
import { launch, packaged, standing } from "./course.js";
import { click, drop, editor, editorHolds, field, marked, result, saved, settled, shows, solution, testCase, type, typed, useLab } from "./harness.js";

const lab = useLab();
const entry = async (name) => String(await testCase(`marks/peak/${name}.block`));

/** Saves a package from the text of a lesson or assignment. `edit`, if given, first changes the assignment under "Set an assignment". */
async function packageOf(text, edit) {
  const page = await lab.open(edit ? "view=assignments&marking=set" : "view=lessons");
  await drop(page, "mine.md", Buffer.from(text));
  if (edit) {
    await edit(page);
    await click(page, "Open it as a student");
  }
  await page.locator(".task-panel").waitFor();
  const made = await packaged(page);
  await page.context().close();
  return made;
}

lab.test("a lesson reports its steps, and resumes where it was", "view=lessons", async (page) => {
  const question = "```question\nask: ?\npredict: factor\nmeasure: detect.max_pe\ntry: c=0.9\n```";
  await drop(page, "mine.md", Buffer.from(`# R&D <1>\n## One\nRead.\n## Two\n${question}\n## Three\nDone.\n## Four\nReally.`));
  await shows(page, "Read.");
  const lesson = await packaged(page);
  assert.deepEqual([lesson.title, lesson.name], ["R&D <1>", "r-d-1-scorm.zip"]);
  const first = await launch(lab, lesson);
  await click(first.frame, "Next step");
  await type(first.frame, "prediction", "0.3");
  await shows(first.frame, "You predicted");
  const kept = await first.leave();
  assert.deepEqual(standing(kept), ["25", "incomplete"]);
  assert.match(kept.session.join(" "), /^suspend 00:0\d:(?!00)\d\d/);

  const second = await launch(lab, lesson, kept);
  await shows(second.frame, "You predicted: 0.3");
  assert.equal(await field(second.frame, "prediction").count(), 0);
  for (const name of ["Check", "Next step", "Next step"]) await click(second.frame, name);
  await shows(second.frame, "4 finished");
  await click(second.frame, "Finish");
  await shows(second.frame, "The lesson is done.");
  assert.equal(await second.frame.locator(".catalogue").count(), 0);
  const { core } = await second.leave();
  assert.deepEqual([core.score.raw, core.lesson_status], ["100", "completed"]);
});

lab.test("an assignment reports its marks, and says when the work does not fit", "assignment=peak", async (page) => {
  const peak = await packaged(page);
  const source = await solution("peak");
  const first = await launch(lab, peak);
  await editor(first.frame).fill(source);
  await result(first.frame, "best_marks");
  const kept = await first.leave();
  assert.deepEqual(standing(kept), ["100", "completed"]);

  const second = await launch(lab, peak, kept);
  assert.equal(await result(second.frame, "marks"), 10);
  await editorHolds(second.frame, source);
  const long = `${source}// ${randomBytes(4000).toString("hex")}`;
  await editor(second.frame).fill(long);
  await shows(second.frame, "does not fit in the 4,096 characters");
  const file = await saved(second.frame.page(), second.frame.locator(".course button"));
  assert.ok(file.bytes.includes(long.slice(-100)));
  const last = await second.leave();
  assert.deepEqual([last.core.score.raw, last.suspend_data.length <= 4096], ["100", true]);

  await page.goto(`${lab.origin}/package`);
  await shows(page, "The course is not answering");
});

lab.test("opening a package lowers nothing, and leaves alone what it cannot read", "assignment=peak2", async (page) => {
  const peak = await packaged(page);
  const fresh = await (await launch(lab, peak)).leave();
  assert.deepEqual(standing(fresh), ["", "incomplete"]);
  for (const [lesson_status, suspend_data] of [["completed", ""], ["passed", "from another tool"]]) {
    const visit = await launch(lab, peak, { suspend_data, core: { lesson_status, score: { raw: "50" } } });
    await shows(visit.frame, "The course holds a score of 50");
    if (suspend_data) await shows(visit.frame, "cannot read");
    assert.equal(await marked(visit.frame, await entry("trap-only")), 2);
    assert.equal(await marked(visit.frame, await entry("three-lanes")), 10);
    const held = await visit.leave();
    assert.deepEqual(standing(held), ["100", lesson_status]);
    assert.ok(held.written.every(([element, value]) => !/status/.test(element) && (!/raw/.test(element) || value > 99.999)));
    assert.equal(held.suspend_data === suspend_data, suspend_data !== "");
  }
});

lab.test("a course that refuses a result says so, and the work is there to send next time", "assignment=peak2", async (page) => {
  const peak = await packaged(page);
  const closed = await launch(lab, peak, {}, { tab: page, script: 'API.LMSSetValue = () => "false";' });
  await marked(closed.frame, await entry("three-lanes"));
  await shows(closed.frame, "no fault of yours");
  await closed.leave();
  const review = await launch(lab, peak, { core: { credit: "no-credit", lesson_mode: "review" } }, { tab: page });
  assert.deepEqual(standing(await review.leave()), ["100", "completed"]);
});

test("work from the first release outlasts a new title and comment, and can be improved", async () => {
  const { assignment, lesson } = JSON.parse(await testCase("released/course.json"));
  const original = await entry("one-statement");
  let copy;
  const mended = await packageOf(await testCase("released/assignment.md"), async (page) => {
    await type(page, "title", "The hottest sensor");
    await page.getByText("The reference program").click();
    const reference = page.getByLabel("The reference program");
    await reference.fill((await reference.inputValue()).replace("// The", "// Finds the"));
    copy = (await saved(page, page.getByRole("button", { name: "Save your copy" }))).bytes.toString();
  });
  assert.match(copy, /^# The hottest sensor[^]*id: abdf26196242b23d[^]*Finds the/);
  let tab = await lab.tab();
  await tab.goto(lab.url);
  await tab.evaluate((stored) => Object.assign(localStorage, stored), assignment.storage);
  const visit = await launch(lab, mended, assignment.cmi, { tab });
  assert.deepEqual([await result(visit.frame, "best_marks"), await typed(visit.frame)], [8, original]);
  await marked(visit.frame, await solution("peak"));
  assert.deepEqual(standing(await visit.leave()), ["100", "completed"]);

  // The browser still holds the student's work, in today's form and then in the first release's, but the lecturer has reset the attempt.
  for (const stored of [{}, assignment.storage]) {
    if (stored === assignment.storage) {
      await tab.context().close();
      tab = await lab.tab();
      await tab.goto(lab.url);
      await tab.evaluate((stored) => Object.assign(localStorage, stored), stored);
    }
    const reset = await launch(lab, mended, {}, { tab });
    await shows(reset.frame, "The program as given");
    assert.match(String((await saved(tab, reset.frame.getByRole("button", { name: "Save that work as a file" }))).bytes), /critical peak/);
    assert.deepEqual(standing(await reset.leave()), ["", "incomplete"]);
  }
  await tab.context().close();

  const steps = await launch(lab, await packageOf(`---\nid: week-2\n---\n${await testCase("released/lesson.md")}`), { ...lesson.cmi, core: { ...lesson.cmi.core, lesson_location: "2" } });
  await shows(steps.frame, "2 finished");
  assert.deepEqual(standing(await steps.leave()), ["100", "completed"]);
});

lab.test("a score that is earned offline gets a warning, and arrives with the network", "assignment=peak2", async (page) => {
  const visit = await launch(lab, await packaged(page), {}, { tab: page });
  await shows(visit.frame, "The program as given");
  await page.context().setOffline(true);
  await marked(visit.frame, await entry("three-lanes"));
  await shows(visit.frame, "You are offline");
  assert.equal(await page.evaluate(() => window.held["cmi.core.score.raw"]), "");
  await page.context().setOffline(false);
  await page.waitForFunction(() => window.held["cmi.core.score.raw"] === "100");
  await visit.frame.getByText("You are offline").waitFor({ state: "detached" });
});

lab.test("work that no commit carried outlasts a login, and one click hands it in again", "assignment=peak2", async (page) => {
  const peak = await packaged(page);
  const lapsed = await launch(lab, peak, {}, { tab: page, script: "window.isLosing = true;" });
  await marked(lapsed.frame, await entry("three-lanes"));
  assert.deepEqual(standing(await lapsed.leave()), ["", ""]);
  // The offer must still be there if the student passes over it once.
  const passed = await (await launch(lab, peak, {}, { tab: page, isNewLogin: true })).leave();
  assert.deepEqual(standing(passed), ["", "incomplete"]);
  const again = await launch(lab, peak, passed, { tab: page, isNewLogin: true });
  assert.doesNotMatch(await again.frame.locator(".course").innerText(), /does not count|reset/);
  await click(again.frame, "Hand it in again");
  await editorHolds(again.frame, await entry("three-lanes"));
  assert.deepEqual(standing(await again.leave()), ["100", "completed"]);
});

lab.test("the verdict shows in Moodle's frame while an entry is typed", "assignment=peak2", async (page) => {
  const { frame } = await launch(lab, await packaged(page));
  await marked(frame, "critical peak var heat[1..6] peak := 1");
  const isInView = await frame.getByText("Not eligible").evaluate((verdict) => {
    const { x, y, width, height } = verdict.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2) === verdict;
  });
  assert.ok(isInView);
  assert.doesNotMatch(await frame.locator(".diagnosis").innerText(), /✓/);
});

test("no order of working, losing commits, logging in, resetting and replacing lowers a mark or brings back old work", async () => {
  const text = String(await testCase("released/assignment.md")).replace("seed: 1", "id: lab-3\ncomplete_at: 8");
  const versions = [text, text.replace("hotest", "hottest").replace("// The", "// A"), text.replace("steps: 200", "steps: 190")];
  const packages = [];
  for (const version of versions) packages.push(await packageOf(version));
  const entries = [[await entry("every-technique"), 50], [await entry("one-statement"), 80], [await solution("peak"), 100], ["critical peak skip", 0]];
  let state = Number(process.env.ORDER_SEED ?? 1985);
  const draw = (below) => (state = (state * 48271) % 2147483647) % below;
  const browsers = [await lab.tab(), await lab.tab()];
  const actions = ["work", "work", "work through a gap", "work and lose it", "open", "reset", "replace"];
  // What a student would expect: the best since the last reset, and whatever they last typed in either browser.
  let [held, best, newest, version, owing] = [{}, 0, undefined, 0, undefined];
  for (let turn = 0; turn < Number(process.env.ORDER_TURNS ?? 28); turn++) {
    // Work whose commits were all lost is in one browser alone, so the student comes back to that.
    const [action, tab] = owing ? ["open", owing] : [actions[draw(actions.length)], browsers[draw(2)]];
    // Moodle can also force a new attempt, which starts as empty as a reset one.
    const isForced = !owing && held.core?.lesson_status === "completed" && draw(4) === 0;
    if (action === "reset" || isForced) [held, best, newest] = [{}, 0, undefined];
    if (action === "replace") version = (version + 1 + draw(2)) % 3;
    const before = Number(held.core?.score.raw ?? 0);
    const visit = await launch(lab, packages[version], held, { tab, isNewLogin: draw(2) === 0 });
    await (newest ? editorHolds(visit.frame, newest) : shows(visit.frame, "The program as given"));
    if (action.startsWith("work")) {
      const [source, score] = entries[draw(4)];
      newest = `${source}\n// ${turn}`;
      await visit.lose(action !== "work");
      assert.equal(await marked(visit.frame, newest), score / 10);
      await visit.lose(action === "work and lose it");
      best = Math.max(best, score);
    }
    await settled(visit.frame);
    held = await visit.leave();
    const sent = held.written.filter(([element]) => element.endsWith("raw")).map(([, value]) => Number(value));
    assert.ok(sent.every((score) => score > before), `turn ${turn}: ${sent} after ${before}`);
    owing = action === "work and lose it" ? tab : undefined;
    if (owing) continue;
    const [score, status] = standing(held);
    assert.equal(score, best ? String(best) : "", `turn ${turn}: ${action}`);
    // A status that was lost cannot be sent again without lowering it first, so it waits for the next launch.
    if (action !== "work through a gap") assert.equal(status, best >= 80 ? "completed" : "incomplete", `turn ${turn}: ${action}`);
  }
  for (const browser of browsers) await browser.context().close();
});
