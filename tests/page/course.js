// Plays the SCORM packages that Share saves.
import assert from "node:assert/strict";
import { unzipSync } from "fflate";
import { UPLOAD_BUDGET, click, framesOf, saved } from "./harness.js";
import { coursePage, keptFrom } from "./moodle.js";

/** Saves the open lesson or assignment as a package, and gives its title, its page and the files that its manifest lists. */
export async function packaged(page) {
  await click(page, "Share");
  const foretold = Number((await page.locator(".package-size").innerText()).match(/About ([\d.]+) MB/)[1]) * 1e6;
  const { name, bytes } = await saved(page, page.getByRole("button", { name: "Save a SCORM package" }));
  assert.ok(Math.abs(bytes.length / foretold - 1) < 0.12, `the package has ${bytes.length} bytes, not about ${foretold}`);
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
  return { name, title, html: Buffer.from(files[start]), files: [...listed].map(([, path]) => [path, Buffer.from(files[path])]) };
}

/**
 * Launches a package in a course that holds the SCORM data `kept`. `tab` is a tab to use again, with its storage. `script` runs in
 * the course's page, and `isNewLogin` clears `localStorage` first. Gives the lab's frame, a `lose` that turns the loss of commits
 * on or off, and a `leave` that closes the package and gives the course's data.
 */
export async function launch(lab, { html, files = [] }, kept = {}, { tab, ...options } = {}) {
  files.forEach(([path, body]) => lab.pages.set(`/${path}`, { body, type: "text/plain" }));
  lab.pages.set("/package", html);
  lab.pages.set("/course", await coursePage("/package", kept, options));
  const course = tab ?? (await lab.tab());
  await course.goto(`${lab.origin}/course`);
  const [frame] = await framesOf(course);
  const leave = async () => {
    await course.locator("iframe").evaluate((element) => (element.src = "about:blank"));
    await course.waitForFunction(() => window.isFinished);
    const [held, written] = await course.evaluate(() => [window.held, window.written]);
    assert.deepEqual(course.errors, []);
    if (!tab) await course.context().close();
    const last = Object.fromEntries(written);
    return Object.defineProperties(keptFrom(held), { written: { value: written }, session: { value: [last["cmi.core.exit"], last["cmi.core.session_time"]] } });
  };
  return { frame, leave, lose: (isLosing) => course.evaluate((isLosing) => void (window.isLosing = isLosing), isLosing) };
}

/** Gives the score and the status from a course's data. */
export function standing({ core }) {
  return [core.score.raw, core.lesson_status];
}
