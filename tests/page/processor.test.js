import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { click, drop, field, holds, framesOf, linkHas, result, root, saved, shows, useLab } from "./harness.js";

const lab = useLab();
const reference = (name) => readFile(join(root, "tests/reference/processor", name));
const totals = JSON.parse(await reference("totals.json"));
const done = (page) => page.locator(".processor .scan[aria-busy=false]").first().waitFor();
const outcome = (page) => page.locator("output[name=outcome]").getAttribute("data-value");

lab.test("a dropped file gives the reference's counts, and its link gives them again", "view=processor&processor_panel=faults&executable=sort", async (page) => {
  const table = () => page.locator(".totals tbody tr").evaluateAll((rows) => rows.map((row) => [...row.querySelectorAll("td")].map((cell) => +cell.textContent.replaceAll(",", ""))));
  const expected = (name) => ["registers", "pc", "instruction", "memory"].map((site) => Object.values(totals[name][site]));
  for (const name of ["checksum.elf", "voted.elf", "sort.elf"]) {
    await drop(page, name, await reference(name));
    await shows(page, `in ${totals[name].steps.toLocaleString("en")} steps`);
    await done(page);
    assert.deepEqual(await table(), expected(name));
  }
  await click(page, "Share");
  await page.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await page.reload();
  await done(page);
  assert.deepEqual([await page.locator("select[name=program]").inputValue(), await table()], ["file", expected("sort.elf")]);
  await drop(page, "debug.elf", await readFile(join(root, "dist/riscv/voted.elf")));
  await click(page, "Share");
  await shows(page, "cut links at 2,000");
});

lab.test("a flipped bit spreads, and stepping back undoes it", "view=processor&executable=sort&processor_step=13", async (page) => {
  await shows(page, "values[j - 1] > value");
  await page.getByTitle("Flip bit 12", { exact: true }).click();
  assert.match(await page.locator(".disassembly .current").innerText(), /lh a3, -2\(a5\)\s+→ lb a3, -2\(a5\)/);
  assert.equal(await outcome(page), "wrong");
  await click(page, "Step forward");
  assert.equal(await page.locator(".cell.spread[data-target=a3]").innerText(), "a3\n0x36");
  await click(page, "Step back");
  await page.getByTitle("Flip bit 12", { exact: true }).click();
  await shows(page, "No upset has struck");
  await page.locator(".ram .cell").first().click();
  await page.getByTitle("Flip bit 7", { exact: true }).click();
  await linkHas(page, "processor_upsets=13:0x11154^128");
});

lab.test("a click on the map replays that upset and says why it fails", "view=processor&executable=checksum&processor_panel=faults", async (page) => {
  await done(page);
  await page.locator(".plot").first().click({ position: { x: 300, y: 200 } });
  await shows(page, /Bit \d+ of .* flips/);
  await page.goBack();
  await page.getByText("A sample of the failures").first().click();
  const row = page.locator("details[open] tbody tr").nth(3);
  const claimed = (await row.locator("th").innerText()).split(": ").at(-1);
  await row.getByRole("button").click();
  assert.equal(await page.locator("output[name=outcome]").innerText(), claimed);
});

lab.test("an unsuitable file is refused with its cure, and loses nothing", "view=processor&executable=voted&paused=1", async (page) => {
  const wide = await reference("sort.elf");
  wide[4] = 2;
  for (const [bytes, words] of [[wide, "-mabi=ilp32"], [(await reference("sort.elf")).subarray(0, 300), "truncated"]]) {
    await drop(page, "mine", bytes);
    await shows(page, words);
  }
  assert.equal(await page.locator("select[name=program]").inputValue(), "voted");
});

lab.test("both machines scan one program, and its measured bits reach Catastrophe", "view=processor&program=armoured&processor_panel=machines", async (page) => {
  await page.locator("output[name=failures][data-value='55']").waitFor();
  assert.equal(await result(page, "statement_failures"), 0);
  await page.locator("select[name=program]").selectOption("sort");
  await click(page, "Time to failure");
  await click(page, "Open Catastrophe with this share");
  // 122,068 failures in 394 steps are 29% of 1,056 bits, and so 18.7 of the Intelsat's words.
  await holds(field(page, "critical_registers"), "19");
  await holds(field(page, "critical_flip_flops"), "30");
});

lab.test("an assignment in C is set, taken and marked", "view=assignments&marking=set&executable=twice_o0", async (page) => {
  await click(page, "Make an assignment from it");
  await shows(page, "Merely optimised, with no defence added, it earns 0 of 10");
  assert.equal(await page.locator("select[name=input_bytes]").first().inputValue(), "2");
  await click(page, "Open it as a student");
  assert.match((await saved(page, page.getByRole("button", { name: "Save the C file" }))).bytes.toString(), /shadow/);
  await drop(page, "mine.elf", await reference("sort.elf"));
  await shows(page, "Not eligible");
});

test("the ES module and messages offer the processor", async () => {
  const { processor } = await import(join(root, "dist/upset-core.mjs"));
  assert.deepEqual(processor.scan(await reference("voted.elf")).pc, totals["voted.elf"].pc);
  assert.equal(processor.run(processor.build("program=unprotected")).output_hex.slice(0, 8), "65006500");
  const host = await lab.host(`<iframe width="900" height="600" src="${lab.url}#embed=1&view=processor&executable=voted&processor_panel=ranking"></iframe>`);
  await done((await framesOf(host))[0]);
  const results = await host.evaluate(() => new Promise((resolve) => {
    addEventListener("message", ({ data }) => data.type === "results" && resolve(data.results));
    frames[0].postMessage({ protocol: "upset-lab", version: 1, type: "get_results" }, "*");
  }));
  assert.deepEqual([results.processor.output_hex, results.processor_scan.memory], ["71000000", totals["voted.elf"].memory]);
  await host.context().close();
});
