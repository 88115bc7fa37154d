// Times one scan, natively or in the page.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { deflateRawSync } from "node:zlib";
import { ready, root } from "./harness.js";
import { median, startRecording } from "./timing.js";

export const command = join(resolve(root, process.env.CARGO_TARGET_DIR ?? "target"), "release/upset-lab");

/** How long a page holds a program before its scan is opened. The usual pause lets the page start its workers and warm up. */
const PAUSE_MILLISECONDS = +(process.env.PAUSE_MILLISECONDS ?? 1500);

/** The seconds and peak megabytes of one run of the command, as Linux counts them. */
export function timeCommand(command, ...words) {
  const script = "import subprocess, sys, time; t = time.time(); subprocess.run(sys.argv[1:], stdout=-3, stderr=-3, check=True); "
    + "import resource; print(time.time() - t, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1000)";
  return execFileSync("python3", ["-c", script, command, ...words]).toString().split(" ").map(Number);
}

// An expression for the size of a page's or a worker's wasm memory. Calling `wasm_bindgen` again gives the running instance.
const MEMORY = "wasm_bindgen().then((exports) => exports.memory.buffer.byteLength)";

/** The seconds from opening the fault map to the finished scan, by the page's own clock. It also notes when the count is first known within ±20%. */
function timeScan(page, isElf) {
  return page.evaluate((isElf) => new Promise((resolve) => {
    const start = performance.now();
    const isDone = () => document.querySelector("output[name=failures]") && !document.querySelector("[aria-busy=true]");
    // An interval that reaches 20% above its value, and as many times below, has ends that are 1.44 times apart.
    const isNarrow = () => [...document.querySelectorAll(".estimate")].some(({ dataset }) => dataset.high <= 1.44 * dataset.low);
    window.firstNarrow = undefined;
    new MutationObserver(() => {
      const seconds = (performance.now() - start) / 1000;
      if (isNarrow() || isDone()) window.firstNarrow ??= seconds;
      if (isDone()) resolve(seconds);
    }).observe(document.body, { subtree: true, attributes: true, childList: true });
    // The header's button would open a block program in the debugger.
    // The last release calls that button Processor.
    if (isElf) [...document.querySelectorAll("button")].find((button) => ["Workbench", "Processor"].includes(button.textContent)).click();
    else location.hash = location.hash.replace("view=exhibits", "view=scan");
  }), isElf);
}

/** Notes when the first chunk goes to a worker, and when the last reply comes. */
export function watchWorkers() {
  window.Worker = class extends Worker {
    constructor(...parts) {
      super(...parts);
      this.addEventListener("message", () => (window.lastReply = performance.now()));
    }
    postMessage(message) {
      if (message instanceof Uint8Array) window.firstChunk ??= performance.now();
      super.postMessage(message);
    }
  };
}

export const workersTime = (page) => page.evaluate(() => (window.lastReply - window.firstChunk) / 1000);

/**
 * Times scans of a program in a new page: the first, which has to draw the view anew, and then `runs` more. Each scan's program
 * differs by a comment or an unused byte, so that no result is reused. `between` runs before each later scan, so that a native
 * time can be taken at the same moment; a shared machine's speed drifts.
 */
export async function browser(lab, file, runs, between, keys = {}) {
  const isElf = file.endsWith(".elf");
  const page = await lab.tab();
  await page.addInitScript(watchWorkers);
  await page.goto(`${lab.url}#view=exhibits&paused=1`);
  await ready(page);
  await page.evaluate(startRecording);
  const times = [];
  const scans = [];
  const frames = [];
  let failures;
  for (let run = 0; run <= runs; run++) {
    const bytes = Buffer.concat([readFileSync(file), Buffer.from(`\n// ${run}`)]);
    // An ELF file opens on its fault map and not in the debugger, which would start the scan by itself to fill its margins.
    const program = isElf ? { elf: deflateRawSync(bytes).toString("base64url"), processor_panel: "faults", ...keys } : { source: String(bytes) };
    await page.evaluate((program) => (location.hash = new URLSearchParams({ view: "exhibits", paused: 1, ...program })), program);
    await page.waitForTimeout(PAUSE_MILLISECONDS);
    if (run > 0) await between();
    await page.evaluate(() => Object.assign(window, { firstChunk: undefined }).record.frames.splice(0).length);
    times.push(await timeScan(page, isElf));
    scans.push(await workersTime(page));
    failures = await page.locator("output[name=failures]").getAttribute("data-value");
    frames.push(...(await page.evaluate(() => window.record.frames)));
  }
  const sizes = await Promise.all([page, ...page.workers()].map((realm) => realm.evaluate(MEMORY)));
  const narrow = await page.evaluate(() => window.firstNarrow);
  await page.context().close();
  return { failures: +failures, narrow, first: times[0], later: median(times.slice(1)), scan: median(scans.slice(1)), frames, megabytes: sizes.reduce((a, b) => a + b) / 1e6 };
}
