// Serves the built site on the loopback address and opens it in Chromium.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
/** The most bytes that the single file, a saved page or a package with no compiler may have. */
export const UPLOAD_BUDGET = 2_000_000;
export const LAPTOP = { width: 1366, height: 768 };
export const PHONE = { width: 360, height: 740 };

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };
// Every test runs from a subfolder, as course sites do.
const FOLDER = "/course/lab/";

/** Serves the folder `dist`. `pages` maps further paths to their HTML, or to a `{ body, type }` for another media type. */
async function serve(pages, dist) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname;
    const file = normalize(path.slice(FOLDER.length) || "index.html");
    try {
      const page = pages.get(path);
      const body = page?.body ?? page ?? (await readFile(join(dist, file)));
      const type = page ? (page.type ?? "text/html; charset=utf-8") : TYPES[extname(file)];
      response.writeHead(200, { "content-type": type ?? "text/plain" }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Starts Chromium, and a server for a built site. */
export async function startLab(dist = process.env.SITE ?? join(root, "dist")) {
  assert.ok(process.env.CHROMIUM, "CHROMIUM is not set; run this through `cargo xtask`");
  const args = process.env.CHROMIUM_FLAGS.split(/\s+/).filter((flag) => flag !== "--headless");
  // This replaces Playwright's own list of disabled features, which turns off the partitioned storage that real browsers give to frames.
  // The address bar's pop-ups are pages too, and loading them for each new tab takes longer than many a test.
  args.push("--disable-features=Translate,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup");
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args });
  const pages = new Map();
  const server = await serve(pages, dist);
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    browser,
    origin,
    pages,
    url: origin + FOLDER,
    /** Opens a blank tab with storage of its own. Its `errors` collects the errors that reach the console. */
    async tab(options = {}) {
      const page = await (await browser.newContext({ viewport: LAPTOP, ...options })).newPage();
      page.setDefaultTimeout(20_000);
      page.errors = [];
      page.on("pageerror", (error) => page.errors.push(String(error)));
      page.on("console", (message) => message.type() === "error" && page.errors.push(message.text()));
      return page;
    },
    /** Opens the lab on a fragment in a new tab, and waits for its first drawing. */
    async open(fragment = "", options = {}) {
      const page = await this.tab(options);
      await page.goto(`${this.url}#${fragment}`);
      await ready(page);
      return page;
    },
    /** Opens a tab with this HTML, from another origin than the lab's. */
    async host(html, options) {
      pages.set("/host", `<!doctype html><link rel="icon" href="data:,">${html}`);
      const page = await this.tab(options);
      await page.goto(`${origin.replace("127.0.0.1", "localhost")}/host`);
      return page;
    },
    async stop() {
      await browser.close();
      server.close();
    },
  };
}

/** Starts one lab for a file of tests, and closes its tabs after each test. Its `test` opens a link and fails on any console error. */
export function useLab() {
  const lab = {};
  before(async () => Object.assign(lab, await startLab()));
  // A tab that is left open goes on playing or scanning, and slows the tests after it.
  afterEach(() => Promise.all(lab.browser.contexts().map((context) => context.close())));
  after(() => lab.stop());
  lab.test = (name, fragment, body, options) =>
    test(name, async () => {
      const page = await lab.open(fragment, options);
      await body(page);
      assert.deepEqual(page.errors, []);
    });
  return lab;
}

/** A fragment for every view and each of its tabs. */
export const EVERY_SCREEN = [
  ...["overview", "watch", "sample", "latency", "schedule", "explore", "figures", "model", "remedies"].map((panel) => `panel=${panel}`),
  ...["program", "events", "random&random=1&coding=1", "versus", "editor"].map(
    (tool) => `view=simulator&upsets=20:voted[1,1,1]^1024&step=83&tool=${tool}`,
  ),
  ...["map", "source", "kinds", "compare", "pairs&pair_runs=5000", "campaign&runs=2000", "bridge"].map((panel) => `view=scan&scan_panel=${panel}`),
  ...["debugger&executable=sort&processor_upsets=40:a5^8&processor_step=44", "faults&executable=voted", "ranking&executable=voted", "twice&executable=voted&pair_runs=20000", "machines&program=tiny", "critical&executable=sort", "faults&executable=sort&fault_model=stuck", "ranking&executable=drive_blocks&fault_model=skip", "compile", "compile&assembly=total", "compile&executable=voted", "debugger&assembly=factorial&processor_upsets=20:a0^4&processor_step=30"].map(
    (panel) => `view=processor&processor_panel=${panel}`,
  ),
  ...["compile", "debugger&processor_upsets=2790:pc^65536&processor_step=2900", "critical"].map((panel) => `view=processor&executable=pointing&processor_panel=${panel}`),
  "view=catastrophe",
  ...["idle", "nop", "pointing", "counter"].map((exhibit) => `view=exhibits&exhibit=${exhibit}`),
  ...["lessons", "glossary", "rules", "guide"].map((reading) => `view=lessons&reading=${reading}`),
  "lesson=redundancy",
  "lesson=redundancy&lesson_step=3",
  ...["take", "set", "grade"].map((tab) => `view=assignments&marking=${tab}`),
  "assignment=peak",
  "assignment=peak2",
  "assignment=spread",
  "assignment=trimmed",
];

/** Random shares and choices that repeat for a seed, from Park and Miller's minimal generator. */
export function seededRandom(seed) {
  let state = Number(seed);
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return { random, pick: (items) => items[Math.floor(random() * items.length)] };
}

/** Changes the fragment, and waits until the page has been told of it. */
export function navigate(page, fragment) {
  return page.evaluate((hash) => {
    const changed = new Promise((resolve) => addEventListener("hashchange", () => resolve(), { once: true }));
    const before = location.hash;
    location.hash = hash;
    return location.hash === before || changed;
  }, fragment);
}

/** Changes the fragment, and waits until the page has drawn it and finished its work. */
export async function visit(page, fragment) {
  await navigate(page, fragment);
  await settled(page);
}

/** Waits until the browser has drawn a whole frame. */
export function drawn(page) {
  return page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}

/** Waits until nothing on the page is still being worked out or drawn. */
export function settled(page) {
  return page.locator("[aria-busy=true]").first().waitFor({ state: "detached", timeout: 120_000 });
}

/** Waits until a text box has a text. A page draws some time after the event that changes it. */
export async function holds(box, text) {
  const element = await box.elementHandle();
  const frame = await element.ownerFrame();
  // If the text never comes, the assertion below says how it differs.
  await frame.waitForFunction(([element, text]) => element.value === text, [element, text]).catch(() => {});
  assert.equal(await box.inputValue(), text);
}

/** Types an entry to the open assignment, and gives its marks. */
export async function marked(page, source) {
  await editor(page).fill(source);
  // `.typed` is the copy of the text for printing. It is drawn along with the marks, which until then are those of the earlier text.
  await page.waitForFunction((source) => document.querySelector(".typed").textContent === source, source);
  await settled(page);
  return (await page.locator("output[name=marks]").count()) && result(page, "marks");
}

/** Opens Share, and gives the HTML that it offers for embedding the page. */
export async function embedCode(page) {
  await click(page, "Share");
  return page.getByLabel("Embed code").inputValue();
}

/** The labs that a host page frames, in the order of its elements, once each has drawn itself. */
export async function framesOf(page) {
  await page.locator("iframe").first().waitFor({ state: "attached" });
  const frames = await Promise.all((await page.locator("iframe").elementHandles()).map((element) => element.contentFrame()));
  await Promise.all(frames.map(ready));
  return frames;
}

/** The code editor, whose `fill` replaces its whole text. */
export function editor(page) {
  const box = page.getByLabel("Source text");
  const fill = box.fill.bind(box);
  // Playwright selects in the DOM, which a redraw of the editor undoes unless the editor has selected all too.
  box.fill = (text) => box.press("Control+a").then(() => fill(text));
  return box;
}

/** Gives the editor's whole text. It is read from the copy for printing, since the editor draws only the lines in view. */
export async function typed(page) {
  await editor(page).waitFor();
  return page.locator(".typed").textContent();
}

/** Waits until the editor has a text, and checks that it shows it. */
export async function editorHolds(page, text) {
  await page.waitForFunction((text) => document.querySelector(".typed")?.textContent === text, text).catch(() => {});
  assert.equal(await typed(page), text);
  assert.ok(text.includes((await editor(page).locator(".cm-line").first().innerText()).trim()));
}

/** Drops a file on the page. */
export function drop(page, name, bytes) {
  return page.evaluate(([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, [name, [...bytes]]);
}

/** Drops files or folders from the disk on the page, as a file manager does. */
export async function dropFromDisk(page, ...files) {
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 5, y: 5, data: { items: [], files, dragOperationsMask: 1 } });
  }
}

/** The joined text of a program, from its files' texts by their names. */
export function joined(files) {
  return Object.entries(files).map(([name, text]) => `//--- file: ${name}\n${text}`).join("\n");
}

/** Reads a file of `tests/cases`. */
export function testCase(name) {
  return readFile(join(root, "tests/cases", name));
}

/** Reads the solution to a built-in assignment in the block language. */
export function solution(key) {
  return readFile(join(root, "tests/solutions", `${key}.block`), "utf8");
}

/** Waits until the page shows a text. */
export function shows(page, text) {
  return page.getByText(text).first().waitFor();
}

/** A picture of each chart, to tell whether it was redrawn. */
export function canvases(page) {
  return page.locator("canvas").evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
}

/** Waits until the lab has first drawn itself in a page or frame. */
export function ready(frame) {
  return frame.waitForSelector("html[data-ready]", { state: "attached" });
}

/** Gives the exact number behind a result that the page shows rounded. */
export async function result(page, name) {
  return Number(await page.locator(`output[name="${name}"]`).first().getAttribute("data-value"));
}

export function field(page, name) {
  return page.locator(`input[type=text][name="${name}"]`);
}

export function slider(page, name) {
  return page.locator(`input[type=range][name="${name}"]`);
}

/** Types into the text field of a parameter, and presses Enter. */
export async function type(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

export function click(page, name) {
  return page.getByRole("button", { name, exact: true }).first().click();
}

/** The sections at the top of the page, by the place that has them. */
export const PLACES = {
  Learn: ["Lessons", "Assignments", "Reference"],
  Models: ["Detection", "Catastrophe", "Stray jumps", "Pointing"],
  Teach: ["Set an assignment", "Grade", "Guide"],
};

/** Clicks a button as `click` does. For a section it first opens the section's place. */
export async function goTo(page, name) {
  const place = Object.keys(PLACES).find((place) => PLACES[place].includes(name));
  if (!place) return click(page, name);
  await click(page.getByRole("navigation", { name: "Places" }), place);
  await click(page.getByRole("navigation", { name: "Sections" }), name);
}

/** Waits until the page's own link holds a text. */
export function linkHas(page, text) {
  return page.waitForFunction((text) => decodeURIComponent(location.hash).includes(text), text);
}

export function assertClose(actual, expected, tolerance = 1e-9) {
  assert.ok(Math.abs(actual - expected) <= tolerance * Math.abs(expected), `${actual} is not ${expected}`);
}

/** Reads the cases of a file in `tests/reference`. */
export async function reference(name) {
  return JSON.parse(await readFile(join(root, "tests/reference", `${name}.json`), "utf8")).cases;
}

/** Clicks a button, and gives the name and bytes of the file that it saves. */
export async function saved(page, button) {
  // Chromium drops a page's downloads beyond ten in a second.
  const tenthLast = (page.saves ??= []).at(-10) ?? -Infinity;
  await delay(Math.max(0, tenthLast + 1000 - performance.now()));
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  page.saves.push(performance.now());
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** Gives all that the page's origin has stored, in every place, as one text. */
export function stored(page) {
  return page.evaluate(async () => {
    const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const texts = [];
    for (const { name } of await indexedDB.databases()) {
      const database = await resultOf(indexedDB.open(name));
      for (const store of database.objectStoreNames) texts.push(await resultOf(database.transaction(store).objectStore(store).getAll()));
      database.close();
    }
    return JSON.stringify([localStorage, sessionStorage, texts]);
  });
}
