// Measures the built page: `cargo xtask bench page`. It reports, and never fails on a figure.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { click, goTo, root, settled, slider, startLab } from "./harness.js";
import { onTime, percentile, startRecording } from "./timing.js";

const SECONDS = 4;

async function drag(page, name) {
  const box = await slider(page, name).boundingBox();
  const y = box.y + box.height / 2;
  await page.mouse.move(box.x + box.width / 2, y);
  await page.mouse.down();
  for (let step = 0, end = Date.now() + SECONDS * 1000; Date.now() < end; step++) {
    await page.mouse.move(box.x + box.width * (0.1 + 0.016 * Math.abs((step % 100) - 50)), y);
  }
  await page.mouse.up();
}

/** `start` is a button to press once the page has settled. */
async function frames(lab, fragment, sliderName, options, start) {
  const page = await lab.open(fragment, options);
  if (sliderName) await slider(page, sliderName).scrollIntoViewIfNeeded();
  if (start) await settled(page).then(() => page.waitForTimeout(1500)).then(() => click(page, start));
  await page.evaluate(startRecording);
  await (sliderName ? drag(page, sliderName) : page.waitForTimeout(SECONDS * 1000));
  const { frames, delays } = await page.evaluate(() => window.record);
  await page.context().close();
  return {
    page: `#${fragment}${options ? " at 2× density" : ""}`,
    doing: sliderName ?? start ?? "",
    "on time, %": onTime(frames),
    "input to frame, median ms": delays.length ? +percentile(delays, 0.5).toFixed(1) : "",
    "95th percentile": delays.length ? +percentile(delays, 0.95).toFixed(1) : "",
  };
}

async function firstDraw(lab) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const page = await lab.tab();
    await page.addInitScript(() => {
      const note = () => (window.drawnAt ??= performance.now());
      new MutationObserver(note).observe(document, { subtree: true, attributeFilter: ["data-ready"] });
    });
    await page.goto(lab.url);
    times.push(await (await page.waitForFunction(() => window.drawnAt)).jsonValue());
    await page.context().close();
  }
  return percentile(times, 0.5).toFixed(0);
}

/** The longest frame as a view opens for the first time. */
async function opening(lab, view) {
  const page = await lab.open(view === "Lessons" ? "view=assignments" : "view=lessons");
  await page.waitForTimeout(1000);
  await page.evaluate(startRecording);
  await goTo(page, view);
  await page.waitForTimeout(1500);
  const frames = await page.evaluate(() => window.record.frames);
  await page.context().close();
  return Math.round(Math.max(...frames));
}

async function openings(lab) {
  const costs = {};
  for (const view of ["Detection", "Workbench", "Catastrophe", "Stray jumps", "Lessons", "Assignments"]) {
    costs[view] = [];
    for (let run = 0; run < 5; run++) costs[view].push(await opening(lab, view));
  }
  return costs;
}

const lab = await startLab();
const rows = [await frames(lab, "", "t_n"), await frames(lab, "", "t_n", { deviceScaleFactor: 2 })];
for (const panel of ["watch", "sample", "latency", "schedule", "explore", "figures&figure=5", "model"]) {
  rows.push(await frames(lab, `panel=${panel}`, "beta"));
}
rows.push(await frames(lab, "view=catastrophe", "wait_loop"));
rows.push(await frames(lab, "view=simulator&speed=300&random.period=100"));
rows.push(await frames(lab, "", undefined, undefined, "Strike"));
rows.push(await frames(lab, "view=simulator&upsets=20:voted[1,1,1]^1024&step=20&speed=300", undefined, undefined, "Play"));
for (const speed of [20, 201]) {
  rows.push(await frames(lab, `view=processor&executable=drive_blocks&processor_upsets=671:t2^8&processor_step=660&speed=${speed}`, undefined, undefined, "Play"));
}
console.table(rows);
console.log("longest frame as a view opens, ms, in five loads:", await openings(lab));
console.log(`first draw: ${await firstDraw(lab)} ms (median of 5, over loopback)`);
for (const file of ["upset-app_bg.wasm", "upset-lab.html", "upset-core.mjs"]) {
  const size = gzipSync(await readFile(join(root, "dist", file)), { level: 9 }).length;
  console.log(`${file}: ${(size / 1000).toFixed(0)} KB gzipped`);
}
await lab.stop();
