// Times the programs of tests/benchmarks against the last release, by turns: `cargo xtask bench workloads`.
// It fails if the two count differently, but never on a time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root, startLab } from "./harness.js";
import { browser, command } from "./scan-timing.js";
import { median, onTime } from "./timing.js";

const ROUNDS = +(process.env.ROUNDS ?? 1);
/** GCC links its own `libgcc`, so that its programs do not use the lab's routines for floating point. */
const GCC_FLAGS = "-march=rv32im -mabi=ilp32 -nostdlib -static -mno-relax -msmall-data-limit=0 -O2".split(" ");
const [sources, folder] = ["tests/benchmarks", "target/workloads"].map((path) => join(root, path));
/** The folder in which xtask has built the last release. */
const released = process.argv[2];
const builds = [
  { command: join(released, "target/release/upset-lab"), lab: await startLab(join(released, "dist")) },
  { command, lab: await startLab() },
];

/** Compiles a program once, so that both builds scan the same code. */
function compile({ source, compiler, harden = "none", flies }) {
  const name = [basename(source, ".c"), ...(harden === "none" ? [] : [harden]), ...(flies ? ["flight"] : [])].join(", ");
  const [text, file] = [join(sources, source), join(folder, `${name}.elf`)];
  const keys = flies ? { world: "antenna" } : {};
  const flags = Object.entries(keys).flatMap(([key, value]) => ["--set", `${key}=${value}`]);
  if (compiler === "gcc") execFileSync("riscv64-unknown-elf-gcc", [...GCC_FLAGS, "-I", join(root, "content/riscv"), text, "-o", file, "-lgcc"]);
  else execFileSync(command, ["processor", "build", "--source", text, "--compiler", "lab", "--set", `harden=${harden}`, ...flags, "--output", file]);
  return { name, file, keys, flags };
}

/** The result of one `processor scan`, with the seconds that the whole command took. */
function scan(command, { file, flags }, ...words) {
  const start = performance.now();
  const printed = execFileSync(command, ["processor", "scan", "--elf", file, "--json", ...flags, ...words], { stdio: "pipe", maxBuffer: 1 << 26 });
  return { seconds: (performance.now() - start) / 1000, ...JSON.parse(printed) };
}

/** The times of one program's exact scans. The release has no flights, so their rows lack its times. */
async function compare(program, flies) {
  const able = flies ? builds.slice(1) : builds;
  const [natives, pages] = [able.map(() => []), able.map(() => [])];
  for (let round = 0; round < ROUNDS; round++) {
    able.forEach((build, index) => natives[index].push(scan(build.command, program)));
    for (const [index, build] of able.entries()) pages[index].push(await browser(build.lab, program.file, 0, undefined, program.keys));
  }
  const [now, page] = [natives.at(-1)[0], pages.at(-1).at(-1)];
  for (const site of ["registers", "pc", "instruction", "memory"]) assert.deepEqual(now[site], natives[0][0][site], program.name);
  for (const runs of pages) assert.equal(runs[0].failures, now.failures, program.name);
  const [native, nativeBefore] = natives.map((runs) => median(runs.map((run) => run.seconds))).reverse();
  const [chromium, chromiumBefore] = pages.map((runs) => median(runs.map((run) => run.first))).reverse();
  return {
    steps: now.steps, failures: now.failures,
    "native, s": native, "times faster": nativeBefore / native,
    "Chromium, s": chromium, "times faster there": chromiumBefore / chromium,
    "Chromium over native": chromium / native, "±20% there, s": page.narrow, "wasm, MB": page.megabytes, "on time, %": onTime(page.frames),
  };
}

/** The time that a stratified estimate takes to get within so many percent, and how far off it then is. */
function estimate(program, exact, percent) {
  const { seconds, failures } = scan(command, program, "--precision", String(percent));
  return { [`±${percent}%, s`]: seconds, [`±${percent}%, off by %`]: (100 * (failures - exact)) / exact };
}

const shown = (row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, +value.toFixed(2)]));
const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length).toFixed(2);

mkdirSync(folder, { recursive: true });
for (const [half, entries] of Object.entries(JSON.parse(readFileSync(join(sources, "programs.json"), "utf8")))) {
  if (process.env.HALF && process.env.HALF !== half) continue;
  const [scans, estimates] = [{}, {}];
  for (const entry of entries) {
    const program = compile(entry);
    const row = (scans[program.name] = shown(await compare(program, entry.flies)));
    if (entry.harden) estimates[program.name] = shown({ ...estimate(program, row.failures, 20), ...estimate(program, row.failures, 5) });
  }
  const mean = (key) => geometricMean(Object.values(scans).map((row) => row[key]).filter(Number.isFinite));
  console.log(`The ${half} half, in geometric mean: ${mean("times faster")} times faster natively, and ${mean("times faster there")} in Chromium`);
  console.table(scans);
  console.table(estimates);
}
for (const { lab } of builds) await lab.stop();
