// Share's packages, played in scorm-again as a course would play them.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { click, drop, editor, field, framesOf, result, root, saved, shows, solution, type, useLab } from "./harness.js";

const lab = useLab();

/** Saves the open lesson or assignment as a package, serves its page, and gives its title. */
async function publish(page) {
  await click(page, "Share");
  const files = unzipSync((await saved(page, page.getByRole("button", { name: "Save a SCORM package" }))).bytes);
  const [title, version, start] = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, "application/xml");
    const text = (selector) => manifest.querySelector(selector).textContent;
    return [text("item > title"), text("schemaversion"), manifest.querySelector("resource").getAttribute("href")];
  }, Buffer.from(files["imsmanifest.xml"]).toString());
  assert.equal(version, "1.2");
  lab.pages.set("/package", Buffer.from(files[start]));
  return title;
}

/** A course on a computer that the student has never used, with what it kept from last time. */
async function launch(kept = {}) {
  const runtime = await readFile(join(root, "node_modules/scorm-again/dist/scorm12.js"), "utf8");
  const course = await lab.host(`<script>${runtime}</script>
    <script>
      window.API = new Scorm12API({ logLevel: 4 });
      API.loadFromJSON({ cmi: ${JSON.stringify(kept)} });
      API.on("LMSFinish", () => (window.isFinished = true));
    </script>
    <iframe src="/package" width="1200" height="700"></iframe>`);
  const [frame] = await framesOf(course);
  const leave = async () => {
    await course.locator("iframe").evaluate((element) => (element.src = "about:blank"));
    await course.waitForFunction(() => window.isFinished);
    const { core, suspend_data } = await course.evaluate(() => window.API.renderCMIToJSONObject().cmi);
    assert.deepEqual([course.errors, core.exit], [[], "suspend"]);
    await course.context().close();
    return { suspend_data, core: { score: core.score, lesson_status: core.lesson_status, lesson_location: core.lesson_location } };
  };
  return { frame, leave };
}

lab.test("a lesson reports its steps, and resumes where it was", "view=lessons", async (page) => {
  const question = "```question\nask: ?\npredict: factor\nmeasure: detect.max_pe\ntry: c=0.9\n```";
  await drop(page, "mine.md", Buffer.from(`# R&D <1>\n## One\nRead.\n## Two\n${question}\n## Three\nDone.\n## Four\nReally.`));
  await shows(page, "Read.");
  assert.equal(await publish(page), "R&D <1>");
  const first = await launch();
  await click(first.frame, "Next step");
  await type(first.frame, "prediction", "0.3");
  await shows(first.frame, "You predicted");
  const kept = await first.leave();
  assert.deepEqual([kept.core.score.raw, kept.core.lesson_status], ["25", "incomplete"]);

  const second = await launch(kept);
  await shows(second.frame, "You predicted: 0.3");
  assert.equal(await field(second.frame, "prediction").count(), 0);
  for (const name of ["Check", "Next step", "Next step"]) await click(second.frame, name);
  await shows(second.frame, "4 finished");
  const { core } = await second.leave();
  assert.deepEqual([core.score.raw, core.lesson_status], ["100", "completed"]);
});

lab.test("an assignment reports its marks, and says when the work does not fit", "assignment=peak", async (page) => {
  await publish(page);
  const source = await solution("peak");
  const first = await launch();
  await editor(first.frame).fill(source);
  await result(first.frame, "best_marks");
  const kept = await first.leave();
  assert.deepEqual([kept.core.score.raw, kept.core.lesson_status], ["100", "completed"]);

  const second = await launch(kept);
  assert.equal(await result(second.frame, "marks"), 10);
  assert.equal(await editor(second.frame).inputValue(), source);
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
