import assert from "node:assert/strict";
import { EVERY_SCREEN, assertClose, click, result, settled, shows, type, useLab, visit } from "./harness.js";
import { exported, savedRows, savedWords } from "./saving.js";

const lab = useLab();
/** The size of an A4 sheet within its margins. */
const PAPER = { viewport: { width: 718, height: 1046 } };

function total([headings, ...rows], heading) {
  return rows.reduce((sum, row) => sum + Number(row[headings.indexOf(heading)]), 0);
}

lab.test("a chart and a table save as CSV, PNG and SVG", "view=catastrophe", async (page) => {
  for (const holder of [page.locator(".chart"), page.locator("[data-preset=intelsat]")]) {
    assert.match(String(await exported(page, holder, "CSV")), /287\.35632183908/);
    const png = await exported(page, holder, "PNG");
    assert.ok(png.toString("latin1", 1, 4) === "PNG" && png.readUInt32BE(16) > 1000);
    const text = await page.evaluate((svg) => {
      const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
      return root.querySelector("parsererror") ? "" : root.textContent;
    }, String(await exported(page, holder, "SVG")));
    assert.match(text, /Intelsat ACE/);
  }
  assert.match(String(await exported(page, page.locator("[data-preset=intelsat]"), "SVG")), /in brackets/);
  await page.locator(".chart .export summary").click();
  await click(page, "Show table");
  assert.match(await page.locator(".chart table").innerText(), /287\.4\s+Proposed/);
});

lab.test("every chart and table on every screen saves whole, with a name for each column", "", async (page) => {
  let count = 0;
  for (const screen of EVERY_SCREEN.filter((screen) => !screen.startsWith("lesson="))) {
    await visit(page, `${screen}&paused=1`);
    const lacking = await page.locator("canvas, table:not(.markdown table)").evaluateAll((all) =>
      all.filter((element) => !element.closest(".chart, .table-box")?.querySelector(".export")).length);
    assert.equal(lacking, 0, screen);
    for (const holder of await page.locator(":is(.chart, .table-box):has(.export:visible)").all()) {
      const place = `${screen}: ${await holder.locator(".export summary").getAttribute("aria-label")}`;
      const [headings, ...rows] = await savedRows(page, holder);
      assert.ok(headings.every((name) => /\p{L}/u.test(name)) && new Set(headings).size === headings.length, `${place}: ${headings}`);
      assert.ok(rows.length > 0 && rows.every((row) => row.length === headings.length), place);
      assert.deepEqual(rows.flat().filter((cell) => /^[\d.,]+(%|×10| of | to )|^[\d,]+,\d{3}$|NaN/.test(cell)), [], place);
      const { words, spoilt } = await savedWords(page, holder);
      assert.deepEqual(spoilt, [], place);
      const legend = await holder.locator(".legend li:has(svg):not(:has(sub))").allInnerTexts();
      assert.deepEqual(legend.filter((name) => !words.includes(name)), [], place);
      count++;
    }
  }
  assert.ok(count > 60, `${count}`);
});

lab.test("a picture names its pinned curves, and what they were pinned at", "", async (page) => {
  await click(page, "Pin curves");
  await type(page, "c", "0.9");
  await shows(page, "Pinned: ");
  const { words, spoilt } = await savedWords(page, page.locator(".part-states"));
  assert.match(words, /, pinned.*Pinned: c = 0\.6|Pinned: c = 0\.6.*, pinned/);
  assert.deepEqual(spoilt, []);
});

lab.test("a fault map's rows add up to its scan's totals", "", async (page) => {
  const outcomes = ["masked", "recovered", "wrong", "hang", "trap", "restart"];
  for (const screen of ["view=scan", "view=scan&program=hardened", "view=processor&processor_panel=faults&executable=voted"]) {
    await visit(page, screen);
    const maps = [await savedRows(page, page.locator(".chart").first()), await savedRows(page, page.locator(".chart").last())];
    const totals = await savedRows(page, page.locator(".table-box:has(.totals)"));
    for (const outcome of outcomes) assert.equal(total(maps[0], outcome) + total(maps[1], outcome), total(totals, outcome), `${screen}: ${outcome}`);
    for (const map of maps) assert.equal(total(map, "upsets"), outcomes.reduce((sum, outcome) => sum + total(map, outcome), 0));
    if (screen === "view=scan") assert.equal(outcomes.slice(2).reduce((sum, outcome) => sum + total(maps[0], outcome), 0), 8249 + 787 + 22360);
  }
});

lab.test("a CSV's counts are counts, and its shares are called shares", "view=scan&scan_panel=source", async (page) => {
  await settled(page);
  const rows = await savedRows(page, page.locator(".table-box").first());
  assert.equal(total(rows, "Failures"), 8249 + 787 + 22360);
  assertClose(total(rows, "Share"), 1);
});

lab.test("a list that is cut short still adds up", "view=processor&processor_panel=ranking&program=hardened", async (page) => {
  await settled(page);
  assert.equal(total(await savedRows(page, page.locator(".table-box").first()), "Failures"), await result(page, "failures"));
});

lab.test("on paper there are results in the light theme, and no controls", "theme=dark", async (page) => {
  await page.emulateMedia({ media: "print" });
  await page.locator("html[data-theme=light]").waitFor();
  assert.equal(await page.locator("[type=range]:visible, .export:visible").count(), 0);
  assert.equal(await page.locator("canvas:visible").count(), 3);
});

lab.test("on paper no screen hides anything in a box or past the edge, and each gives its inputs", "", async (page) => {
  await page.emulateMedia({ media: "print" });
  for (const screen of EVERY_SCREEN.filter((screen) => !screen.startsWith("lesson="))) {
    await visit(page, `${screen}&paused=1&t_v=0.5`);
    await page.locator(".printed-inputs", { hasText: "Swap time (t_v): 0.5" }).waitFor();
    const cut = await page.locator("main *:not(.unseen, .unseen *, svg *, .timeline-row, .timeline-row *)").evaluateAll((all) => all.filter((element) => {
      const isCut = element.scrollHeight > element.clientHeight + 2 || element.scrollWidth > element.clientWidth + 2;
      const clips = getComputedStyle(element).overflow !== "visible" && !element.matches("input, select");
      return (clips && isCut) || element.getBoundingClientRect().right > document.documentElement.clientWidth + 1;
    }).map((element) => `${element.tagName}.${element.className}`));
    assert.deepEqual(cut, [], screen);
  }
}, PAPER);

lab.test("a real print holds the whole program, with its handlers or all its instructions", "", async (page) => {
  const printed = async (screen, selector) => {
    await visit(page, screen);
    await page.evaluate((selector) => addEventListener("beforeprint", () => (window.found = document.querySelectorAll(selector).length), { once: true }), selector);
    await page.pdf();
    return page.evaluate(() => window.found);
  };
  assert.equal(await printed("view=simulator&paused=1", ".listing details[open]"), 1);
  const instructions = await printed("view=processor&program=unprotected&paused=1", ".disassembly li");
  await page.waitForFunction(() => document.querySelectorAll(".disassembly li").length <= 128);
  assert.ok(instructions > 500, `${instructions}`);
});
