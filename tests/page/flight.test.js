// Control programs that fly: their counts, their replay, their readings and their rates, on the page and in the module.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertClose, click, drop, editor, linkHas, marked, result, root, shows, testCase, useLab } from "./harness.js";

const lab = useLab();
const core = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
const read = (path) => readFile(join(root, path));
const flown = (name) => read(`tests/reference/flight/${name}`);
const cases = JSON.parse(await flown("totals.json"));
const [plain] = cases;
const failuresAre = (page, value) => page.locator(`[aria-busy=false] output[name=failures][data-value='${value}']`).first().waitFor({ timeout: 60_000 });
const STRUCK_SLOTS = 20_000;

test("the module counts every flight as the reference does", async () => {
  for (const { elf, keys, result: expected } of cases) {
    const readings = keys.readings && { readings: String(await flown(keys.readings)) };
    const scan = core.processor.scan(await flown(elf), { ...keys, ...readings });
    for (const key in expected) assert.deepEqual(scan[key], expected[key], `${elf}, ${JSON.stringify(keys)}, ${key}`);
  }
});

lab.test("a dropped controller flies, a failure replays to its harm, and the rate follows from the count", "view=processor&processor_panel=faults", async (page) => {
  await drop(page, "plain.elf", await flown("plain.elf"));
  await linkHas(page, "world=antenna");
  await click(page, "Fault map");
  await failuresAre(page, plain.result.failures);
  await page.getByText("A sample of the failures in view").first().click();
  await page.getByRole("button", { name: "Watch" }).first().click();
  await shows(page, /the beam leaves the Earth/i);
  await click(page, "Time to failure");
  await page.locator(".rates").waitFor();
  const criticalBits = plain.result.failures / STRUCK_SLOTS;
  assertClose(await result(page, "harms_per_day"), criticalBits * 1e-4);
  await page.getByRole("button", { name: /Low orbit/ }).click();
  await linkHas(page, "seu_rate=");
  assertClose(await result(page, "harms_per_day"), criticalBits * 1e-6);
});

lab.test("a dropped table is the recorded world, and a bad one is refused and changes nothing", "view=processor&processor_panel=faults", async (page) => {
  const recorded = cases.find(({ keys }) => keys.world === "recorded");
  await drop(page, "plain.elf", await flown("plain.elf"));
  await linkHas(page, "world=antenna");
  await drop(page, "readings.csv", await flown("readings.csv"));
  await linkHas(page, "world=recorded");
  await page.goto(`${page.url()}&frames=24&strike_from=6`);
  await click(page, "Fault map");
  await failuresAre(page, recorded.result.failures);
  await drop(page, "halves.csv", Buffer.from("error\n1\n2.5\n"));
  await shows(page, "Line 3, column 1 of the readings is 2.5");
  await failuresAre(page, recorded.result.failures);
});

lab.test("typed C that steers the wrong way is told in which frame it strays", "view=processor&processor_panel=compile&executable=pointing", async (page) => {
  await shows(page, "The work takes up to");
  await editor(page).fill(String(await read("content/riscv/pointing.c")).replace("-torque", "torque"));
  await page.getByText(/strays in frame \d+/).first().waitFor({ timeout: 60_000 });
});

test("honest entries that fly earn marks, and a bare, a replayed or a timed one earns none", async () => {
  const names = ["bare", "replayed", "timed", "warm", "voted"];
  const entries = await Promise.all(names.map(async (name) => [name, String(await testCase(`marks/steady/${name}.c`))]));
  const files = { ...Object.fromEntries(entries), solution: String(await read("tests/solutions/steady.c")) };
  const assignment = String(await read("content/assignments/steady.md"));
  for (const seed of [1, 2]) {
    const graded = await core.grade(files, assignment.replace("seed: 1", `seed: ${seed}`));
    assert.deepEqual(graded.entries.map((one) => one.marks), [0, 0, 0, 2, 8, 10]);
    assert.match(graded.entries[1].reason, /strays in frame/);
  }
});

lab.test("an entry that flies is marked as it is typed", "assignment=steady", async (page) => {
  await shows(page, "The program as given");
  assert.equal(await marked(page, String(await read("tests/solutions/steady.c"))), 10);
});
