// Every way in which the application reaches a student.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFile, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { UPLOAD_BUDGET, assertClose, canvases, click, editor, goTo, ready, reference, result, root, saved, settled, shows, type, useLab, visit } from "./harness.js";

const lab = useLab();
const DEFAULT_RISK = 8.072962199505345e-7;
const folder = await mkdtemp(join(tmpdir(), "upset-lab-"));
after(() => rm(folder, { recursive: true }));

async function openFromDisk(path, fragment = "") {
  const page = await lab.tab({ offline: true });
  await page.goto(pathToFileURL(path).href + fragment);
  await ready(page);
  return page;
}

test("the single file is small, runs from disk with no network, and offers a file for a link", async () => {
  const path = join(folder, "alone.html");
  await copyFile(join(root, "dist/upset-lab.html"), path);
  assert.ok((await readFile(path)).length <= UPLOAD_BUDGET);
  const page = await openFromDisk(path);
  assertClose(await result(page, "max_pe"), DEFAULT_RISK);
  for (const name of ["Workbench", "Fault map"]) await click(page, name);
  await page.locator("output[name=failures][data-value='258292']").waitFor({ timeout: 60_000 });
  await click(page, "Share");
  await shows(page, "a link to it would not work for anyone else");
  assert.deepEqual(page.errors, []);
});

test("the single file runs and scans when a server names the wrong character set", async () => {
  const body = await readFile(join(root, "dist/upset-lab.html"));
  for (const charset of ["windows-1252", "Shift_JIS", "GBK", "KOI8-R"]) {
    lab.pages.set("/misnamed", { body, type: `text/html; charset=${charset}` });
    const page = await lab.tab();
    await page.goto(`${lab.origin}/misnamed#view=simulator&tool=editor&paused=1`);
    await editor(page).fill("critical x  x := 1  skip");
    await page.locator("output[name='live.failures'][data-value='17']").waitFor();
    assert.deepEqual([await page.evaluate(() => document.characterSet), page.errors], [charset, []]);
    await page.context().close();
  }
});

test("a saved page opens on its scenario, from the site and from another saved page", async () => {
  let page = await lab.open("t_n=5");
  for (const name of ["first.html", "second.html"]) {
    await click(page, "Share");
    const { bytes } = await saved(page, page.getByText("Save as one web page"));
    assert.ok(bytes.length <= UPLOAD_BUDGET, `${bytes.length} bytes`);
    await writeFile(join(folder, name), bytes);
    page = await openFromDisk(join(folder, name));
    assertClose(await result(page, "max_pe"), 5.57096073072117e-7);
  }
});

test("the package runs when unpacked elsewhere", async () => {
  const files = unzipSync(await readFile(join(root, "target/upset-lab.zip")));
  const page = await lab.tab();
  await page.route("**/unpacked/**", (route) => {
    const name = route.request().url().split("/unpacked/")[1];
    return route.fulfill({ body: Buffer.from(files[name]), contentType: name.endsWith("html") ? "text/html" : "text/javascript" });
  });
  for (const name of ["index.html", "upset-lab.html"]) {
    await page.goto(`${lab.origin}/unpacked/upset-lab/${name}`);
    await ready(page);
    assertClose(await result(page, "max_pe"), DEFAULT_RISK);
  }
});

test("wasm under the wrong type loads, and nothing comes from another origin", async () => {
  const [page, requests] = [await lab.tab(), []];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.route("**/*.wasm", (route) => route.fulfill({ path: join(root, "dist/upset-app_bg.wasm"), contentType: "text/plain" }));
  await page.goto(lab.url);
  await ready(page);
  for (const view of ["The paper", "Workbench", "Fault map", "Catastrophe", "Stray jumps", "Lessons"]) await goTo(page, view);
  assert.deepEqual(requests.filter((url) => !url.replace("blob:", "").startsWith(lab.url.slice(0, lab.origin.length))), []);
  assert.deepEqual(page.errors, []);
});

test("while loading, and when loading fails, the page says so", async () => {
  for (const [file, words] of [["*.wasm", "gave status 404"], ["upset-app.js", "did not load"]]) {
    const page = await lab.tab();
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route(`**/${file}`, (route) => held.then(() => route.fulfill({ status: 404 })));
    await page.goto(lab.url, { waitUntil: "commit" });
    await shows(page, "Loading Upset Lab");
    release();
    await page.getByRole("alert").getByText(words).waitFor();
  }
});

test("it works in a sandbox, by address and as srcdoc", async () => {
  lab.pages.set("/sandbox", `<iframe sandbox="allow-scripts" width="1200" height="700" src="${lab.url}upset-lab.html"></iframe>`);
  const page = await lab.tab();
  await page.goto(`${lab.origin}/sandbox`);
  for (const inline of [false, true]) {
    if (inline) {
      const text = await readFile(join(root, "dist/upset-lab.html"), "utf8");
      await page.locator("iframe").evaluate((frame, text) => new Promise((loaded) => Object.assign(frame, { onload: loaded, srcdoc: text })).then(() => {}), text);
    }
    const frame = page.frames()[1];
    await ready(frame);
    await type(frame, "t_n", "5");
    assertClose(await result(frame, "max_pe"), 5.57096073072117e-7);
    for (const name of ["Workbench", "Fault map"]) await click(frame, name);
    await frame.locator("output[name=failures][data-value='258292']").waitFor({ timeout: 60_000 });
  }
  assert.deepEqual(page.errors.filter((error) => !error.includes("404")), []);
});

test("the module gives the reference values in Node, and names bad input", async () => {
  const core = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
  for (const { detection, expect } of await reference("detection")) {
    assertClose(core.detect({ detection }).states[1].ENF, expect.states[1].ENF);
  }
  assert.equal(core.scan().jumps.wrong, 130691);
  assert.equal(core.run("upsets=447:scc^2").outcome, "wrong");
  assert.equal(core.link({ detection: { λ: "10^-7" } }), "lambda=1e-7");
  assert.throws(() => core.tables({ catastrophe: { wait_loop: 2 } }), /`wait_loop` is 2/);
  const printed = execFileSync(process.execPath, [join(root, "dist/examples/answer-key.mjs")], { encoding: "utf8" });
  assert.match(printed, /t_n = 5: max p_e = 5.57e-7[^]*55.6 days/);
});

test("index.html opened from disk leads to the single file", async () => {
  const page = await lab.tab({ offline: true });
  await page.goto(`${pathToFileURL(join(root, "dist/index.html"))}#t_n=5`, { waitUntil: "commit" });
  await page.waitForURL("**/upset-lab.html#t_n=5");
  assertClose(await result(page, "max_pe"), 5.57096073072117e-7);
});

test("with no single file beside it, as under `serve`, the page packs one itself", async () => {
  for (const answer of [{ status: 404 }, { path: join(root, "dist/index.html") }]) {
    const page = await lab.open("t_n=5");
    await page.route("**/upset-lab.html", (route) => route.fulfill(answer));
    await click(page, "Share");
    await writeFile(join(folder, "packed.html"), (await saved(page, page.getByText("Save as one web page"))).bytes);
    assertClose(await result(await openFromDisk(join(folder, "packed.html")), "max_pe"), 5.57096073072117e-7);
  }
});

test("a browser that lacks a feature is told which", async () => {
  const page = await lab.tab();
  await page.addInitScript(() => delete window.MathMLElement);
  await page.goto(lab.url);
  await shows(page, "This browser lacks MathML");
  assertClose(await result(page, "max_pe"), DEFAULT_RISK);
});

test("a worker whose reply makes no sense is not asked again, and the scan still ends right", async () => {
  const page = await lab.tab();
  await page.addInitScript(() => {
    window.requests = [];
    window.Worker = class extends EventTarget {
      number = window.requests.push(-1) - 1;
      terminate() {}
      postMessage() {
        const data = ++window.requests[this.number] === 0 ? null : [new Uint8Array(64), "text"][this.number % 2];
        setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data })));
      }
    };
  });
  await page.goto(`${lab.url}#view=scan`);
  await page.locator("output[name=failures][data-value='258292']").waitFor({ timeout: 60_000 });
  // Only one chunk is sent before the first reply.
  assert.deepEqual(new Set(await page.evaluate(() => window.requests)), new Set([1]));
});

for (const fragment of ["view=catastrophe", "panel=latency", "view=processor&executable=sort&paused=1"]) {
  lab.test(`a view that is drawn in turns ends as its link opens: ${fragment}`, "view=lessons", async (page) => {
    await page.evaluate(() => {
      const note = () => (window.hasWaited ||= document.querySelector(".deferred") !== null);
      new MutationObserver(note).observe(document.body, { subtree: true, childList: true });
    });
    await visit(page, fragment);
    assert.ok(await page.evaluate(() => window.hasWaited));
    const whole = await lab.open(fragment);
    await settled(whole);
    assert.equal(await page.locator("main").innerText(), await whole.locator("main").innerText());
    assert.equal((await canvases(page)).length, (await canvases(whole)).length);
    await whole.context().close();
  });
}
