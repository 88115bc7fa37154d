// Seeded random work on the workbench. Whenever the page comes to rest, it must say just what a new page says at the same address.
import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { click, editor, goTo, joined, ready, seededRandom, settled, useLab } from "./harness.js";

const lab = useLab();
const ROUNDS = Number(process.env.SEAMS_ROUNDS ?? 14);
const MINUTES = Number(process.env.SEAMS_MINUTES ?? 0);
const { random, pick } = seededRandom(process.env.SEAMS_SEED ?? 1982);

const summing = (passes, label = "sum") => `main: li t0, ${passes}\n${label}: add a0, a0, t0\naddi t0, t0, -1\nbnez t0, ${label}\nli a7, 1\necall\nli a7, 10\necall`;
const inC = (name, last) => `#include <stdio.h>\n__attribute__((noinline)) int ${name}(int n) { return n * n + 1; }\nint main(void) {\n  int total = 0;\n  for (volatile int i = 0; i < ${last}; i++) total += ${name}(i);\n  putchar('a' + total % 26);\n}`;
/** Texts in each language: short ones, one whose scan lasts long enough to be cancelled, and some with a mistake or no end. */
const TEXTS = [
  "critical x\nx := 1\nskip",
  "critical x copies 3\nvar i\nwhile i < 3 do\n  i := i + 1\n  x[i] := 7\nend",
  "critical x\nx := 1 +",
  "critical x\nwhile true do skip end",
  summing(3),
  summing(5, "again"),
  summing(4000),
  summing(3).replace("bnez t0, sum", "bnez t0, some"),
  joined({ "main.s": "main: li a0, 4\ncall twice\nli a7, 1\necall\nli a7, 10\necall", "twice.s": ".globl twice\ntwice: add a0, a0, a0\nret" }),
  "main: li a7, 12\necall\nli a7, 1\necall\nli a7, 10\necall",
  inC("square", 3),
  inC("renamed", 4),
  inC("square", 3).replace("total = 0;", "total = 0"),
];
/** Programs that scan quickly. McKay's listing is left out, since a first visit to it adds an upset that the address does not hold. */
const PROGRAMS = ["tiny", "ladder", "absolute", "thruster", "sort", "voted", "twice_o0", "drive", "total", "majority", "own", "c", "assembly"];

/** Uses one of the elements that a selector finds, and says whether there was one. It runs in the page, which may be redrawing. */
function use(page, selector, share = random(), wanted = null) {
  return page.evaluate(([selector, share, wanted]) => {
    const of = (all, share) => all[Math.floor((share % 1) * all.length)];
    const element = of([...document.querySelectorAll(selector)].filter((one) => one.checkVisibility() && !one.matches(":disabled")), share);
    if (!element?.options) return Boolean(element) && !element.click();
    const option = of([...element.options].filter(({ value }) => !wanted || wanted.includes(value)), share * 997);
    element.value = option?.value ?? element.value;
    return element.dispatchEvent(new Event("change", { bubbles: true }));
  }, [selector, share, wanted]);
}

/** Presses a button, and says whether it was there. */
const press = (page, name) => page.evaluate((name) => [...document.querySelectorAll("button")].some((one) => one.textContent === name && !one.click()), name);

async function write(page, text) {
  for (const name of ["Workbench", "Editor"]) await click(page, name);
  await editor(page).fill(text);
}

/** What a user may do. An action gives `false` if the page has nothing for it just then. */
const ACTIONS = {
  async type(page) {
    await write(page, pick(TEXTS));
  },
  async typeAndLeave(page) {
    await ACTIONS.type(page);
    await ACTIONS.tab(page);
  },
  async files(page) {
    await write(page, TEXTS.find((text) => text.startsWith("//--- file")));
    await page.getByRole("tab").last().click();
    await use(page, ".file-bar [aria-label^=Remove]");
    await page.waitForTimeout(pick([0, 250]));
    if (random() < 0.7) await press(page, "Undo");
    await use(page, "[role=tab]", 0);
  },
  input: (page) => page.evaluate((value) => {
    const box = document.querySelector("[name=stdin]");
    return Boolean(box) && Object.assign(box, { value }).dispatchEvent(new InputEvent("input", { bubbles: true }));
  }, pick(["", "a", "zz"])),
  program: (page) => use(page, "select[name=program]", random(), PROGRAMS),
  machine: (page) => use(page, "select[name=machine]"),
  setting: (page) => use(page, ".scope :is(select, input), .flags select, [name=recovery_upsets]"),
  tab: (page) => use(page, ".toolbar .tabs button"),
  restore: (page) => press(page, "Restore draft"),
  async watch(page) {
    // Only a few tables have a button in a cell. That under the fault map is opened, so that the action does not wait on chance.
    if (await use(page, ".view td button")) return true;
    await press(page, "Fault map");
    await settled(page);
    await use(page, ".view .panels details:not([open]) > summary");
    await page.waitForTimeout(100);
    return use(page, ".view td button");
  },
  async map(page) {
    const box = await page.evaluate(() => document.querySelector(".view .pickable")?.getBoundingClientRect().toJSON());
    if (!box) return false;
    await page.mouse.click(box.x + (0.3 + 0.6 * random()) * box.width, box.y + (0.1 + 0.6 * random()) * box.height);
  },
  async cancel(page) {
    await write(page, summing(4000 + Math.floor(1000 * random())));
    await ACTIONS.tab(page);
    await page.waitForTimeout(pick([700, 1200]));
    return press(page, "Cancel");
  },
  async away(page) {
    for (const view of ["Catastrophe", "Workbench"]) await goTo(page, view);
  },
  async back(page) {
    await page.evaluate(() => globalThis.navigation.canGoBack && history.back());
    await page.waitForTimeout(100);
    await click(page, "Workbench");
  },
  async reload(page) {
    await page.reload();
    await ready(page);
  },
};

/** All the numbers, words and settings that the workbench shows, except its offers of drafts and its notices. */
function shown() {
  const lines = [];
  const visit = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data.trim() && lines.push(node.data.trim());
    if (!node.matches?.(":not(.drafts, .cm-content, .cm-lineNumbers, .readout, .announcer, .unrun, .outdated .failures, .notice, [role=tab] .outdated)")) return;
    if (node.matches("select, input, textarea")) return lines.push(`${node.name}=${node.type === "checkbox" ? node.checked : node.value}`);
    if (node.dataset.value) lines.push(node.dataset.value);
    node.childNodes.forEach(visit);
  };
  document.querySelectorAll(".view, .status-bar").forEach(visit);
  return lines;
}

/** Lets the page finish its work, including what was cancelled, and gives its address once that has caught up. */
async function rest(page) {
  for (let calm = 0, last; calm < 4; await page.waitForTimeout(300)) {
    for (const name of ["Go on", "Try again"]) await press(page, name);
    await settled(page);
    const now = await page.evaluate(() => !document.querySelector(".status-bar, [aria-busy=true]") && location.href);
    [calm, last] = [now && now === last ? calm + 1 : 0, now];
  }
  return page.url();
}

const typedText = (page) => page.evaluate(() => document.querySelector(".typed")?.textContent);

test("at rest, the page says what a new page says at its address", { timeout: (10 + MINUTES) * 60_000 }, async (context) => {
  const page = await lab.open("view=simulator&tool=editor&program=tiny&paused=1&pair_runs=1000&runs=500");
  page.on("dialog", (dialog) => dialog.accept());
  const [end, done, idle] = [Date.now() + MINUTES * 60_000, [], new Set(Object.keys(ACTIONS))];
  let round = 0;
  for (; round < ROUNDS || Date.now() < end || (idle.size > 0 && round < 3 * ROUNDS); round++) {
    for (let left = pick([1, 2, 3, 5]); left > 0; left--) {
      // Half the time, an action that has not yet had an effect is tried, so that a short run covers them all.
      done.push(pick(idle.size > 0 && random() < 0.5 ? [...idle] : Object.keys(ACTIONS)));
      if ((await ACTIONS[done.at(-1)](page)) !== false) idle.delete(done.at(-1));
      await page.waitForTimeout(pick([0, 0, 60, 250]));
    }
    const address = await rest(page);
    // A text that has never compiled is in no address, and has no results.
    if (await page.locator(".unrun:last-child").count()) continue;
    const fresh = await lab.open(new URL(address).hash.slice(1));
    // A text with a mistake is in no address, so it is typed again.
    const text = await typedText(page);
    if (text !== undefined && text !== (await settled(fresh).then(() => typedText(fresh)))) await editor(fresh).fill(text);
    const isUnrun = await page.locator(".unrun").count();
    const read = async (page) => (await page.evaluate(shown)).filter((line) => !isUnrun || !/^(program|machine)=|^Machine$/.test(line));
    await settled(fresh);
    const used = await read(page);
    if (!isDeepStrictEqual(used, await read(fresh))) await rest(fresh);
    const anew = await read(fresh);
    if (!isDeepStrictEqual(used, anew)) context.diagnostic(`round ${round}, after ${done.slice(-12).join(", ")}, at ${address}`);
    assert.deepEqual(used, anew);
    assert.deepEqual([page.errors, fresh.errors], [[], []], address);
    await fresh.context().close();
    done.push("(rest)");
  }
  assert.deepEqual([...idle], [], "these actions never found their control");
  context.diagnostic(`${round} rests, after ${done.length - round} actions`);
});
