// Times the workloads' exact scans against those of the last release, by turns: `cargo xtask bench workloads`. It never fails on a figure.
import assert from "node:assert/strict";
import { join } from "node:path";
import { root, startLab } from "./harness.js";
import { browser, command, timeCommand } from "./scan-timing.js";
import { median, onTime } from "./timing.js";

const ROUNDS = +(process.env.ROUNDS ?? 3);
/** The folder in which xtask has built the last release. */
const released = process.argv[2];
const builds = [
  { command: join(released, "target/release/upset-lab"), lab: await startLab(join(released, "dist")) },
  { command, lab: await startLab() },
];
const rows = [];
for (const name of ["control", "crc", "glob", "matrix", "rounds"]) {
  const file = join(root, `tests/reference/workloads/${name}.elf`);
  const [natives, pages] = [[[], []], [[], []]];
  for (let round = 0; round < ROUNDS; round++) {
    builds.forEach((build, index) => natives[index].push(timeCommand(build.command, "processor", "scan", "--elf", file)[0]));
    for (const [index, build] of builds.entries()) pages[index].push(await browser(build.lab, file, 0));
  }
  assert.equal(pages[1][0].failures, pages[0][0].failures);
  const [before, after] = natives.map(median);
  const [pageBefore, pageAfter] = pages.map((runs) => median(runs.map((run) => run.first)));
  const figures = { "released, s": before, "native, s": after, native: before / after, "released in Chromium, s": pageBefore, "Chromium, s": pageAfter, Chromium: pageBefore / pageAfter };
  const last = pages[1].at(-1);
  rows.push({ name, ...Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, +value.toFixed(2)])), "wasm, MB": Math.round(last.megabytes), "on time, %": onTime(last.frames) });
}
console.table(rows);
const mean = (key) => Math.exp(rows.reduce((sum, row) => sum + Math.log(row[key]), 0) / rows.length).toFixed(1);
console.log(`in geometric mean: ${mean("native")} times faster natively, ${mean("Chromium")} in Chromium`);
for (const { lab } of builds) await lab.stop();
