// A saved picture or CSV holds the answer that the screen gave, and just the inputs that it depends on.
import assert from "node:assert/strict";
import { assertClose, click, drawn, field, linkHas, result, settled, shows, type, useLab, visit } from "./harness.js";
import { savedRows, savedWords } from "./saving.js";

const lab = useLab();
const SAVABLE = ":is(.chart, .table-box):has(.export:visible)";

/** Inputs of every model, each far from its default. */
const CHANGED = {
  lambda: 0.004, mu: 0.7, nu: 0.05, alpha: 0.9, beta: 0.1, gamma: 0.03, omega: 3, c: 0.2, t_n: 4, t_p: 0.5, t_v: 1, swap: "diagnostic",
  task_time: 30, recovery_fixed: 40, recovery_per_latency: 9, delay_cost: 0.3, max_pe_target: 0.012, shortest_t_n: 1, longest_t_n: 200,
  path_seed: 5, paths: 120, fault: 3, erlang_order: 3, retries: 7, retry_gap: 0.2, busy_time: 5, idle_share: 0.6,
  program: "intelsat", recovery_upsets: true, seed: 4, upsets: "30:i^32768", stack_bytes: 512, runs: 77, jump_bits: 5,
  preset: "future", seu_rate: 0.001, mbu_rate: 0.0001, main_bits: 4000, internal_bits: 90, critical_registers: 1, critical_flip_flops: 7, word_bits: 12,
  wait_loop: 0.1, p_main: 0.5, p_processor: 0.1, p_sequence: 0.4, action_statements: 70, address_bits: 12, blocks: 3, sections: 9,
  control_variables: 40, reasonable_values: 50, loops_per_second: 3,
  planted: true, nops: 2, oversampling: true, pointing_upset: 14, counter_flips: 3, bad_addresses: 9,
};

function fragmentOf(screen, inputs) {
  return `${screen}&paused=1&${Object.entries(inputs).map((pair) => pair.join("=")).join("&")}`;
}

/** Gives a CSV's rows as objects, by their headings. */
async function savedRecords(page, holder) {
  const [headings, ...rows] = await savedRows(page, holder);
  return rows.map((row) => Object.fromEntries(headings.map((heading, index) => [heading, row[index]])));
}

/** A CSV's values without its inputs, to ten digits, so that rounding errors do not count. */
function valuesOf(records) {
  const rounded = (key, cell) => (key in CHANGED ? undefined : cell > 0 ? Number(cell).toPrecision(10) : cell);
  return JSON.stringify(records, rounded);
}

/** What each chart and table shows: its pixels, or its words and unrounded values. */
async function onScreen(page) {
  await drawn(page);
  await settled(page);
  return page.locator(SAVABLE).evaluateAll((all) => all.map((holder) => holder.querySelector("canvas")?.toDataURL()
    ?? [holder.innerText, ...[...holder.querySelectorAll("[data-value]")].map((cell) => cell.dataset.value)].join()));
}

for (const screen of [
  ...["overview", "watch", "sample", "latency", "schedule", "explore&result=mean_latency_from_cycle_start&sweep_y=mu", "figures&figure=4", "figures&figure=6", "model", "remedies"].map((panel) => `panel=${panel}`),
  "view=catastrophe",
  ...["idle", "nop", "pointing", "counter"].map((exhibit) => `view=exhibits&exhibit=${exhibit}`),
]) {
  lab.test(`each file of ${screen} states the inputs that change its result, and no others`, fragmentOf(screen, CHANGED), async (page) => {
    const before = await onScreen(page);
    const files = [];
    for (const holder of await page.locator(SAVABLE).all()) {
      const records = await savedRecords(page, holder);
      const inputs = Object.fromEntries(Object.entries(records[0]).filter(([key]) => key in CHANGED));
      files.push({ holder, inputs, values: valuesOf(records), name: await holder.locator(".export summary").getAttribute("aria-label") });
    }
    assert.ok(files.length > 0);
    for (const [index, { name, inputs }] of files.entries()) {
      await visit(page, fragmentOf(screen, inputs));
      assert.ok((await onScreen(page))[index] === before[index], `${name} needs more than ${Object.keys(inputs)}`);
    }
    // The spacecraft only supplies defaults, and here every input has a value of its own.
    for (const key of new Set(files.flatMap(({ inputs }) => Object.keys(inputs)).filter((key) => key !== "preset"))) {
      // The listed upset fits only its own program.
      const others = Object.fromEntries(Object.entries(CHANGED).filter(([other]) => ![key, "upsets"].includes(other)));
      await visit(page, fragmentOf(screen, others));
      const after = await onScreen(page);
      // An effect that is too small to see still shows in the CSV.
      for (const { holder, name, values } of files.filter(({ inputs }, index) => key in inputs && after[index] === before[index])) {
        assert.ok(valuesOf(await savedRecords(page, holder)) !== values, `${name} does not need ${key}`);
      }
    }
  });
}

lab.test("a scan's files name its program, and no slider or listed upset", fragmentOf("view=scan", CHANGED), async (page) => {
  for (const [screen, footer] of [
    ["view=scan", "Program: Intelsat VI, with its timer; Upsets during recovery (recovery_upsets): on."],
    ["view=processor&processor_panel=faults&executable=voted", "Bytes of stack (stack_bytes): 512."],
  ]) {
    await visit(page, fragmentOf(screen, CHANGED));
    await onScreen(page);
    for (const holder of await page.locator(SAVABLE).all()) {
      const { words } = await savedWords(page, holder);
      const inputs = words.slice(words.indexOf("Upset Lab."));
      assert.ok(inputs.includes(footer) && inputs.split(";").length === 2, inputs);
    }
  }
});

lab.test("pairs and a campaign each state their own size, on either one's tab", "", async (page) => {
  const sizes = { "Outcomes of pairs": "pair_runs", "Outcomes of the campaign": "runs" };
  const seen = new Set();
  for (const tab of ["pairs", "campaign"]) {
    await visit(page, `view=scan&scan_panel=${tab}&program=unprotected&pair_runs=300&runs=200`);
    await onScreen(page);
    for (const [title, key] of Object.entries(sizes)) {
      for (const holder of await page.locator(`.table-box:has([aria-label="${title}"])`).all()) {
        const [headings] = await savedRows(page, holder);
        assert.deepEqual(Object.values(sizes).filter((size) => headings.includes(size)), [key], `${tab}: ${title}`);
        seen.add(title);
      }
    }
  }
  assert.equal(seen.size, 2);
});

lab.test("a best schedule's files hold the schedule and its goal", "panel=schedule&t_v=0.05", async (page) => {
  for (const [goal, key, value] of [["weighted", "delay_cost", 0.03], ["target", "max_pe_target", 5e-7]]) {
    await settled(page);
    const panel = page.locator(`[data-goal=${goal}]`);
    const records = await savedRecords(page, panel);
    const [, t_n, xi] = (await panel.locator(".plan").innerText()).match(/= ([\d.]+), .* = ([\d.]+)\./);
    const { words } = await savedWords(page, panel);
    assert.ok(words.includes(`t_n = ${t_n}, then test with coverage ξ = ${xi}.`) && words.includes(`(${key}): `), words);
    assert.equal(Number(records[0][key]), value);
    assert.equal(records.find((record) => record.Series === "best")["Work between tests, each with its best ξ"], records[0].best_t_n);
    await panel.getByRole("button", { name: "Use this schedule" }).click();
    await linkHas(page, `t_n=${records[0].best_t_n}`);
    assertClose(Number(records[0].best_xi), Number(xi), 0.005);
    // The two markers now lie on one another.
    await settled(page);
    const adopted = await savedWords(page, panel);
    assert.match(adopted.words, /now best/);
    assert.deepEqual(adopted.spoilt, []);
  }
});

lab.test("where the limit cannot be met, the files say so and show the lowest risk", "panel=schedule&t_v=0.05&max_pe_target=1e-10", async (page) => {
  await shows(page, "cannot be met");
  const panel = page.locator("[data-goal=target]");
  const records = await savedRecords(page, panel);
  const lowest = Math.min(...records.filter((record) => record.Series !== "limit").map((record) => Number(record.Risk)));
  const [, digits, exponent] = records[0].answer.match(/cannot be met: .* is ([\d.]+)×10⁻(.+)\./);
  assertClose(lowest, digits * 10 ** -exponent.normalize("NFKC"), 0.005);
  assert.match((await savedWords(page, panel)).words, /with a perfect test.*The target cannot be met.*max_pe_target\): 1e-10/);
});

lab.test("a pinned row has the pinned inputs, of those that its chart depends on", "t_v=0.5", async (page) => {
  await click(page, "Pin curves");
  await type(page, "c", "0.9");
  await page.getByText("More", { exact: true }).click();
  await type(page, "task_time", "50");
  await page.getByLabel("During the swap").selectOption("diagnostic");
  await page.locator(".pinned", { hasText: "during the swap, idle" }).waitFor();
  const settings = async (chart) => [...new Set((await savedRecords(page, page.locator(chart)))
    .map(({ Series, c, task_time, swap, t_v }) => [Series.endsWith("pinned"), c, task_time, swap, t_v].join()))];
  assert.deepEqual(await settings(".part-risk"), ["true,0.6,1000,idle,0.5", "false,0.9,50,diagnostic,0.5"]);
  assert.deepEqual(await settings(".part-states"), ["true,0.6,,idle,0.5", "false,0.9,,diagnostic,0.5"]);
  assert.match((await savedWords(page, page.locator(".part-states"))).words, /Pinned: c = 0\.6, during the swap, idle\./);
});

lab.test("each spacecraft's table names that spacecraft", "view=catastrophe&preset=future&seu_rate=0.001", async (page) => {
  const footer = async (preset) => (await savedWords(page, page.locator(`[data-preset=${preset}]`))).words.split("Upset Lab. ")[1];
  assert.equal(await footer("intelsat"), "Spacecraft (preset): Intelsat VI. Other inputs are at their defaults.");
  assert.match(await footer("future"), /Future spacecraft; Single-bit rate \(seu_rate\): 0\.001\./);
  await visit(page, "view=catastrophe&main_bits=4000");
  assert.equal(await footer("future"), "Spacecraft (preset): Future spacecraft. Other inputs are at their defaults.");
});

lab.test("a PNG that the browser refuses says why", "", async (page) => {
  for (const [result, why] of [["return 'data:,'", "so large a canvas"], ["throw new DOMException('', 'SecurityError')", "read a canvas"]]) {
    await page.evaluate((body) => void (HTMLCanvasElement.prototype.toDataURL = new Function(body)), result);
    await page.locator(".part-states .export summary").click();
    await click(page, "PNG");
    await page.getByRole("alert").filter({ hasText: new RegExp(`PNG was not saved.*${why}`) }).waitFor();
  }
});

lab.test("faults that wake very often are sampled onto the exact curve", "mu=100&nu=100&alpha=0.01&t_p=0&panel=sample&paths=1000", async (page) => {
  await settled(page);
  const records = await savedRecords(page, page.locator(".chart", { hasText: "Sampled time to detection" }));
  const total = (series) => records.filter((record) => record.Series === series).reduce((sum, record) => sum + Number(record["Share of all faults"]), 0);
  // The bins cover four means of what is nearly an exponential wait.
  for (const series of ["sampled", "exact"]) assertClose(total(series), 1 - Math.exp(-4), 0.02);
});

lab.test("faults that are set aside are owned up to, in the caption and the picture", "mu=1e6&nu=1&alpha=0.01&t_p=0&panel=sample&paths=20", async (page) => {
  await settled(page);
  assert.doesNotMatch(await page.locator(".stage").innerText(), /shrink onto/);
  assert.match((await savedWords(page, page.locator(".chart").last())).words, /were set aside/);
});

lab.test("the ceiling names its method, since another method's row can pass it", "view=catastrophe&main_bits=4000", async (page) => {
  assertClose(await result(page, "best.seu.mttc_days"), 1 / (1e-4 * 30));
  assert.match(await page.locator(".headline:has([name='best.seu.mttc_days'])").innerText(), /by the register method/);
});

lab.test("a listed slider shows once, with or without the column of controls", "", async (page) => {
  for (const [panel, keys] of Object.entries({ schedule: "t_v;delay_cost", sample: "paths", model: "erlang_order", remedies: "retries;busy_time" })) {
    for (const hide of ["", "&hide=controls"]) {
      await visit(page, `panel=${panel}&paths=100&sliders=${keys}${hide}`);
      await onScreen(page);
      for (const key of keys.split(";")) assert.equal(await field(page, key).filter({ visible: true }).count(), 1, `${key}${hide}`);
    }
  }
});

lab.test("the first screen prints its charts on the first page, and not the welcome", "", async (page) => {
  await page.goto(lab.url);
  await page.locator(".welcome").waitFor();
  await page.emulateMedia({ media: "print" });
  await page.locator(".welcome").waitFor({ state: "hidden" });
  const { y, height } = await page.locator("canvas").first().boundingBox();
  assert.ok(y + height < 1046, `${y + height}`);
}, { viewport: { width: 718, height: 1046 } });

lab.test("a lesson's step gives away neither its own answer nor the next one's", "lesson=ceiling&lesson_step=3", async (page) => {
  const answer = await result(page, "best.seu.mttc_days");
  await visit(page, "lesson=ceiling&lesson_step=2");
  await click(page, "hardly changes");
  assert.notEqual(await result(page, "best.seu.mttc_days"), answer);
  await click(page, "Check");
  await shows(page, "Right");
  assert.notEqual(await result(page, "best.seu.mttc_days"), answer);
  await visit(page, "lesson=comparison&lesson_step=2");
  assert.doesNotMatch(await page.locator(".quiz").innerText(), /\d/);
});

lab.test("a lesson's words are those of the run beside it", "lesson=instructions&lesson_step=1", async (page) => {
  const checked = async () => {
    await page.getByRole("button", { name: /^wrong/ }).click();
    await click(page, "Check");
    await shows(page, "Right");
    return page.locator(".quiz").innerText();
  };
  assert.match(await checked(), /54 goes before 77, so two places/);
  assert.deepEqual(await page.locator(".comparison-of-results mark").allInnerTexts(), ["54", "77"]);
  await visit(page, "lesson=stuck&lesson_step=1");
  const explanation = await checked();
  for (const text of await page.locator(".comparison-of-results td").allInnerTexts()) assert.ok(explanation.includes(parseInt(text)), text);
  await visit(page, "lesson=redundancy&lesson_step=2");
  await shows(page, "its first section, Initialise");
  await shows(page, "1 · Initialise");
});
