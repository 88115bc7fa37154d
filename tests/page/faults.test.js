// The fault models other than a single flip, the settings that narrow a scan, and the compiler's hardening.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertClose, click, linkHas, result, root, settled, shows, useLab, visit } from "./harness.js";

const lab = useLab();
const core = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
const { compile } = await import(pathToFileURL(join(root, "dist/compiler/upset-compiler.mjs")));
const [models, totals, lenient] = await Promise.all(["fault_models", "totals", "lenient"].map(async (name) => JSON.parse(await readFile(join(root, `tests/reference/processor/${name}.json`), "utf8"))));
const failures = ({ wrong, hang, trap, restart }) => wrong + hang + trap + restart;
const failuresIn = (sites) => Object.values(sites).reduce((sum, counts) => sum + failures(counts), 0);
const counts = (page, name, value) => page.locator(`[aria-busy=false] output[name='${name}'][data-value='${value}']`).waitFor({ timeout: 90_000 });
const menu = (page, name) => page.locator(`select[name=${name}]`);

test("the module counts every model as the reference does", () => {
  for (const [model, sites] of Object.entries(models["voted.elf"])) {
    const scan = core.processor.scan({ simulator: { executable: "voted", fault_model: model } });
    for (const site in sites) assert.deepEqual(scan[site], sites[site], `${model}, ${site}`);
  }
});

lab.test("each model has the reference's failures, and a failure of its map replays", "view=processor&executable=sort&processor_panel=faults", async (page) => {
  for (const [model, story] of [["burst", /Each of bits \d+ to \d+ of/], ["skip", /The processor skips/], ["stuck", /is stuck at [01]/]]) {
    await menu(page, "fault_model").selectOption(model);
    await counts(page, "failures", failuresIn(models["sort.elf"][model]));
    await page.getByText("A sample of the failures in view").first().click();
    const row = page.getByRole("row").filter({ has: page.getByRole("button", { name: "Watch" }) }).first();
    const outcome = (await row.locator("th").innerText()).split(": ").at(-1);
    await row.getByRole("button").click();
    await shows(page, story);
    await page.locator(".outcome", { hasText: outcome }).waitFor();
    await page.reload();
    await shows(page, story);
    await click(page, "Fault map");
  }
});

lab.test("sites and a function narrow the scan, and another program forgets the function", "view=processor&executable=voted&processor_panel=faults", async (page) => {
  const { registers, pc, instruction } = totals["voted.elf"];
  await page.getByLabel("Memory", { exact: true }).uncheck();
  await counts(page, "failures", failuresIn({ registers, pc, instruction }));
  assert.equal(await page.getByText("Flips in memory").count(), 0);
  await menu(page, "function").selectOption("average");
  await linkHas(page, "sites=registers;pc;instruction&function=average");
  await counts(page, "failures", core.processor.scan("executable=voted&sites=registers;pc;instruction").failures_by_function.average ?? 0);
  await click(page, "Time to failure");
  await shows(page, "This follows from a scan of single flips");
  await click(page, "Fault map");
  await menu(page, "program").selectOption("sort");
  await counts(page, "registers.failures", failures(totals["sort.elf"].registers));
  await visit(page, "view=processor&executable=sort&processor_panel=faults&function=gone");
  await shows(page, "never runs a function called gone");
  await menu(page, "function").selectOption("");
  await counts(page, "registers.failures", failures(totals["sort.elf"].registers));
});

lab.test("lenient memory has the reference's failures", "view=processor&executable=sort&processor_panel=faults", async (page) => {
  await menu(page, "memory_rules").selectOption("lenient");
  await linkHas(page, "memory_rules=lenient");
  await counts(page, "registers.failures", failures(lenient["sort.elf"].registers));
});

lab.test("the latencies of stuck bits go into the seven-state model", "view=processor&executable=sort&processor_panel=faults&fault_model=stuck", async (page) => {
  const { latencies } = core.processor.scan("executable=sort&fault_model=stuck");
  await shows(page, `Half take ${latencies.to_error.median} or fewer`);
  assertClose(await result(page, "measured.alpha"), 1 / latencies.to_error.mean);
  await click(page, "Open the model with these");
  await linkHas(page, `beta=${(1 / latencies.to_effect.mean).toPrecision(4)}`);
});

lab.test("the switch hardens typed C, and is kept through a reload", "view=processor&processor_panel=compile&executable=twice_o2", async (page) => {
  const text = await readFile(join(root, "content/riscv/twice.c"), "utf8");
  const scanned = async (source, harden) => core.processor.scan((await compile(source, { harden })).elf);
  const [none, triplicate] = [await scanned(text, "none"), await scanned(text, "triplicate")];
  await menu(page, "harden").selectOption("triplicate");
  await counts(page, "live.failures", triplicate.failures);
  for (const mark of ["copy", "check", "signature"]) await page.locator(".compiled em", { hasText: mark }).first().waitFor();
  await linkHas(page, "elf=");
  await page.reload();
  await settled(page);
  assert.equal(await menu(page, "harden").inputValue(), "triplicate");
  await menu(page, "harden").selectOption("none");
  await counts(page, "live.failures", none.failures);
});

lab.test("an assignment in C locks the switch", "assignment=trimmed&view=processor&processor_panel=compile&executable=drive&harden=triplicate", async (page) => {
  assert.deepEqual([await menu(page, "harden").isDisabled(), await menu(page, "harden").inputValue()], [true, "none"]);
});
