// Plays the SCORM packages that Share saves, with the library scorm-again in the part of a course system.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { UPLOAD_BUDGET, click, framesOf, root, saved } from "./harness.js";

/** Saves the open lesson or assignment as a package, and gives its title, its page and the files that its manifest lists. */
export async function packaged(page) {
  await click(page, "Share");
  const { bytes } = await saved(page, page.getByRole("button", { name: "Save a SCORM package" }));
  const files = unzipSync(bytes);
  assert.ok("compiler/files.txt" in files || bytes.length <= UPLOAD_BUDGET, `the package has ${bytes.length} bytes`);
  await click(page, "Share");
  const [title, version, item, start] = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, "application/xml");
    const find = (selector) => manifest.querySelector(selector);
    return [find("item > title").textContent, find("schemaversion").textContent, find("item").getAttribute("identifier"), find("resource").getAttribute("href")];
  }, Buffer.from(files["imsmanifest.xml"]).toString());
  assert.deepEqual([version, item], ["1.2", "item"]);
  const listed = Buffer.from(files["imsmanifest.xml"]).toString().matchAll(/<file href="(.*?)"/g);
  return { title, html: Buffer.from(files[start]), files: [...listed].map(([, path]) => [path, Buffer.from(files[path])]) };
}

/**
 * Launches a package in a course that holds the SCORM data `kept`. `tab` is a tab to use again, with its storage, and `script`
 * runs in the course's page to change its SCORM API. Gives the lab's frame, and a `leave` that closes it and gives the course's data.
 */
export async function launch(lab, { html, files = [] }, kept = {}, { tab, script = "" } = {}) {
  const runtime = await readFile(join(root, "node_modules/scorm-again/dist/scorm12.js"), "utf8");
  lab.pages.set("/package", html);
  files.forEach(([path, bytes]) => lab.pages.set(`/${path}`, bytes));
  lab.pages.set("/course", `<!doctype html><link rel="icon" href="data:,"><script>${runtime}</script>
    <script>
      window.API = new Scorm12API({ logLevel: 4 });
      API.loadFromJSON({ cmi: ${JSON.stringify({ ...kept, core: { student_id: "s1", ...kept.core } })} });
      API.on("LMSFinish", () => (window.isFinished = true));
      window.written = [];
      const { LMSGetValue, LMSSetValue } = API;
      API.LMSSetValue = (element, value) => written.push([element, value]) && LMSSetValue.call(API, element, value);
      // Moodle hands a score back as a number.
      API.LMSGetValue = (element) => {
        const value = LMSGetValue.call(API, element);
        return element === "cmi.core.score.raw" && value !== "" ? Number(value) : value;
      };
      ${script}
    </script>
    <iframe src="/package" width="1200" height="700"></iframe>`);
  const course = tab ?? (await lab.tab());
  await course.goto(`${lab.origin}/course`);
  const [frame] = await framesOf(course);
  const leave = async () => {
    await course.locator("iframe").evaluate((element) => (element.src = "about:blank"));
    await course.waitForFunction(() => window.isFinished);
    const [{ core, suspend_data }, written] = await course.evaluate(() => [window.API.renderCMIToJSONObject().cmi, window.written]);
    assert.deepEqual(course.errors, []);
    if (!tab) await course.context().close();
    const held = { suspend_data, core: { score: core.score, lesson_status: core.lesson_status, lesson_location: core.lesson_location } };
    return Object.defineProperties(held, { written: { value: written }, session: { value: [core.exit, core.session_time] } });
  };
  return { frame, leave };
}

/** Gives the score and the status from a course's data. */
export function standing({ core }) {
  return [core.score.raw, core.lesson_status];
}
