// Times scans natively and in Chromium, side by side: `cargo xtask bench scans`. It never fails on a figure.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { editor, root, startLab } from "./harness.js";
import { browser, command, timeCommand, watchWorkers, workersTime } from "./scan-timing.js";
import { median, onTime } from "./timing.js";

const native = (...words) => timeCommand(command, ...words);
const folder = join(root, "target/bench");
rmSync(folder, { recursive: true, force: true });
mkdirSync(join(folder, "class"), { recursive: true });
const text = (path) => readFileSync(join(root, path), "utf8");

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function compare(lab, name, file, runs, keys = {}) {
  const flags = Object.entries(keys).flatMap(([key, value]) => ["--set", `${key}=${value}`]);
  const words = file.endsWith(".elf") ? ["processor", "scan", "--elf", file, ...flags] : ["scan", "--source", file];
  const natives = [];
  const alone = [];
  const { first, later, scan, frames, megabytes } = await browser(lab, file, runs, () => {
    alone.push(native(...words, "--threads", "1")[0]);
    natives.push(native(...words));
  }, keys);
  const seconds = median(natives.map(([time]) => time));
  return {
    scan: name,
    "native, s": +seconds.toFixed(3),
    "1 thread": +median(alone).toFixed(3),
    MB: Math.round(natives[0][1]),
    "Chromium, s": +scan.toFixed(3),
    ratio: +(scan / seconds).toFixed(1),
    "from the click": +later.toFixed(3),
    "first, s": +first.toFixed(3),
    "wasm, MB": Math.round(megabytes),
    "on time, %": onTime(frames),
    "longest frame, ms": Math.round(Math.max(...frames)),
  };
}

/** The seconds from the last key to the new score and maps beside the editor, where no view opens during the scan. */
async function typing(lab, { fragment, comment, command, text }) {
  const page = await lab.tab();
  await page.addInitScript(watchWorkers);
  await page.goto(`${lab.url}#${fragment}`);
  if (text) await editor(page).fill(text);
  const times = [];
  const scans = [];
  const natives = [];
  for (let edit = 0; edit < 15; edit++) {
    await page.locator(".live[aria-busy=false]").waitFor();
    await page.waitForTimeout(500);
    natives.push(native(...command)[0]);
    await editor(page).press("Control+End");
    await editor(page).pressSequentially(`${comment} mor`, { delay: 60 });
    await page.evaluate(() => void (window.scored = new Promise((resolve) => addEventListener("input", ({ timeStamp }) => {
      const live = document.querySelector(".live");
      window.firstChunk = undefined;
      new MutationObserver(() => live.ariaBusy === "false" && resolve(performance.now() - timeStamp)).observe(live, { attributes: true });
    }, { once: true }))));
    await page.keyboard.type("e");
    times.push(await page.evaluate(() => window.scored));
    scans.push(await workersTime(page));
  }
  const steps = (await page.locator(".diagnosis").innerText()).match(/[\d,]+ steps/);
  await page.context().close();
  const [scan, seconds] = [scans, natives].map(median);
  return `${(median(times) / 1000).toFixed(2)} s for ${steps}, of which the scan takes ${scan.toFixed(3)} s: ${(scan / seconds).toFixed(1)} times native`;
}

function compiled(name, source) {
  const [compiler, ...flags] = text("docs/processor.md").match(/^riscv64.*(?= sort\.c)/m)[0].split(" ");
  execFileSync(compiler, [...flags, "-I", join(root, "content/riscv"), save(`${name}.c`, source), "-o", join(folder, `${name}.elf`)]);
  return join(folder, `${name}.elf`);
}

const listing = text("crates/simulator/src/programs/listing.block");
// Smaller starting values keep the last blocks' sums within 16 bits.
const tenfold = listing.replace("blocks 10", "blocks 100").replace(":= 100 * b", ":= 10 * b").replace("101*b", "11*b");
const checksum = text("content/riscv/checksum.c");
const programs = [
  ["listing", save("listing.block", listing), 7],
  ["listing, 100 blocks", save("tenfold.block", tenfold), 1],
  ...["sort", "voted", "checksum"].map((name) => [name, join(root, `tests/reference/processor/${name}.elf`), 5]),
  ...["plain", "checked", "warm", "voted"].map((name) => [`flight: ${name}`, join(root, `tests/reference/flight/${name}.elf`), 5, { world: "antenna" }]),
  ["flight: checked, a million slots", join(root, "tests/reference/flight/checked.elf"), 5, { world: "antenna", frame_steps: 1_000_000 }],
  ["checksum, ten times as long", compiled("long", checksum.replace("123456789", "123456789".repeat(10))), 3],
];
const lab = await startLab();
const rows = [];
for (const program of programs) rows.push(await compare(lab, ...program));
console.table(rows);
console.log(`growth: ${(rows[1]["native, s"] / rows[0]["native, s"]).toFixed(0)} times natively, ${(rows[1]["Chromium, s"] / rows[0]["Chromium, s"]).toFixed(0)} in Chromium`);
console.log(`from the last key to the score: ${await typing(lab, { fragment: "view=simulator&tool=editor&paused=1", comment: "//", command: ["scan"] })}`);
const longSum = text("tests/cases/assembly/course.s").replace("COUNT, 9", "COUNT, 398").replace(/\.word .*/, ".word 7:398");
for (const [name, source] of [["a sum", longSum], ["a sort", text("tests/cases/assembly/sort.s")]]) {
  const command = ["processor", "scan", "--source", save("typed.s", source)];
  console.log(`the same for ${name} in assembly: ${await typing(lab, { fragment: "view=processor&processor_panel=compile", comment: "#", command, text: source })}`);
}
const stages = Array.from({ length: 12 }, (_, index) => `static int stage${index}(int x) {
  int sum = 0;
  for (int i = 0; i < count; i++) {
    sum += (x + i) % ${index + 3};
  }
  return sum + x;
}
`);
const inC = `#include "lab.h"\nvolatile int count = 32;\n${stages.join("\n")}int main(void) {\n  int x = ${stages.reduce((inner, _, index) => `stage${index}(${inner})`, "1")};\n  output(&x, sizeof x);\n}\n`;
const inCommand = ["processor", "scan", "--source", save("typed.c", inC)];
console.log(`the same for ${inC.split("\n").length} lines of C: ${await typing(lab, { fragment: "view=processor&processor_panel=compile", comment: "//", command: inCommand, text: inC })}`);
await lab.stop();

// Each entry is the listing with a range check that passes every input, and with its counting reworded so that it is no copy.
for (let number = 0; number < 200; number++) {
  const own = listing.replace("t - 101*b in -5..5", `t in 0..${4100 + number}`).replaceAll(/:= (\w+) \+ 1\b/g, ":= $1 - -1");
  save(`class/${number}.block`, own.replace("100 * b + s", "100 * b - -s").replaceAll("scc div 100", "(scc - 1) div 100"));
}
const started = Date.now();
const { entries } = JSON.parse(execFileSync(command, ["grade", join(folder, "class"), "--json"], { stdio: ["ignore", "pipe", "ignore"] }));
console.log(`grade: ${entries.filter((entry) => entry.eligible).length} eligible entries of 200 in ${((Date.now() - started) / 1000).toFixed(0)} s`);
