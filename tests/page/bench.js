// Measures the built page: `cargo xtask bench page`. It reports, and never fails on a figure.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { click, ready, root, slider, startLab } from "./harness.js";

// A frame at 60 Hz lasts 16.7 ms; one that misses its turn lasts twice that.
const ON_TIME_MILLISECONDS = 20;
const SECONDS = 4;
const LONGEST_SCAN_MILLISECONDS = 300_000;

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** Records frame lengths, and the time from each input to the end of the frame that draws it. */
function startRecording() {
  const record = (window.record = { frames: [], delays: [] });
  let previous;
  const onFrame = (time) => {
    if (previous) record.frames.push(time - previous);
    previous = time;
    requestAnimationFrame(onFrame);
  };
  requestAnimationFrame(onFrame);
  const onInput = () => {
    const start = performance.now();
    requestAnimationFrame(() => {
      const afterPaint = new MessageChannel();
      afterPaint.port1.onmessage = () => record.delays.push(performance.now() - start);
      afterPaint.port2.postMessage(null);
    });
  };
  addEventListener("input", onInput, true);
}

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

async function frames(lab, fragment, sliderName, options) {
  const page = await lab.open(fragment, options);
  await page.evaluate(startRecording);
  await (sliderName ? drag(page, sliderName) : page.waitForTimeout(SECONDS * 1000));
  const { frames, delays } = await page.evaluate(() => window.record);
  await page.context().close();
  const onTime = frames.filter((length) => length <= ON_TIME_MILLISECONDS).length / frames.length;
  return {
    page: `#${fragment}${options ? " at 2× density" : ""}`,
    dragging: sliderName ?? "",
    "on time, %": +(100 * onTime).toFixed(1),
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

/** The time from opening the view to the finished scan, the longest frame, and the wasm memory. */
async function scan(lab, name, fragment, { workers }) {
  const page = await lab.tab();
  await page.addInitScript((workers) => {
    if (!workers) window.Worker = undefined;
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...parts) => {
      const made = await instantiate(...parts);
      window.memory = made.instance.exports.memory;
      return made;
    };
  }, workers);
  await page.goto(`${lab.url}#${fragment}`);
  await ready(page);
  await page.evaluate(startRecording);
  const started = Date.now();
  await click(page, "Scan");
  let workerBytes = 0;
  while (Date.now() - started < LONGEST_SCAN_MILLISECONDS && (await page.locator(".scan[aria-busy=true]").count())) {
    const sizes = page.workers().map((worker) => worker.evaluate(memoryOfWorker).catch(() => 0));
    workerBytes = Math.max(workerBytes, (await Promise.all(sizes)).reduce((a, b) => a + b, 0));
    await page.waitForTimeout(100);
  }
  const seconds = (Date.now() - started) / 1000;
  const done = await page.locator("progress").evaluate((bar) => Math.floor(100 * bar.value));
  const [frames, ownBytes] = await page.evaluate(() => [window.record.frames, window.memory.buffer.byteLength]);
  await page.context().close();
  const megabytes = Math.round((ownBytes + workerBytes) / 1e6);
  return { scan: name, workers, seconds, "done, %": done, "longest frame, ms": Math.round(Math.max(...frames)), "wasm memory, MB": megabytes };
}

// Initialising again hands back the instance that is already there.
const memoryOfWorker = "wasm_bindgen().then((exports) => exports.memory.buffer.byteLength)";

const lab = await startLab();
const rows = [await frames(lab, "", "t_n"), await frames(lab, "", "t_n", { deviceScaleFactor: 2 })];
for (const panel of ["watch", "sample", "latency", "schedule", "explore", "figures&figure=5", "model"]) {
  rows.push(await frames(lab, `panel=${panel}`, "beta"));
}
rows.push(await frames(lab, "view=catastrophe", "wait_loop"));
rows.push(await frames(lab, "view=simulator&speed=300&random.period=100"));
console.table(rows);
const listing = await readFile(join(root, "crates/core/src/simulator/programs/listing.block"), "utf8");
// Smaller data keeps the last blocks' sums within 16 bits.
const source = listing.replace("blocks 10", "blocks 100").replace(":= 100 * b", ":= 10 * b").replace("101*b", "11*b");
const tenfold = new URLSearchParams({ source });
console.table([
  await scan(lab, "listing", "", { workers: true }),
  await scan(lab, "listing", "", { workers: false }),
  await scan(lab, "listing with 100 blocks", tenfold, { workers: true }),
]);
console.log(`first draw: ${await firstDraw(lab)} ms (median of 5, over loopback)`);
for (const file of ["upset-app_bg.wasm", "upset-lab.html", "upset-core.mjs"]) {
  const size = gzipSync(await readFile(join(root, "dist", file)), { level: 9 }).length;
  console.log(`${file}: ${(size / 1000).toFixed(0)} KB gzipped`);
}
await lab.stop();
