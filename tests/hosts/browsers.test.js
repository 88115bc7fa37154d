// Every view in Firefox, and in WebKitGTK, which stands in for Safari.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { packaged, standing } from "../page/course.js";
import { EVERY_SCREEN, LAPTOP, assertClose, root, startLab, testCase } from "../page/harness.js";
import { coursePage, keptFrom } from "../page/moodle.js";
import { listening, serveFolder, start, until } from "./servers.js";

const address = await serveFolder(join(root, "dist"));

const LAUNCHES = {
  Firefox: { browser: "firefox", executablePath: execFileSync("which", ["firefox"], { encoding: "utf8" }).trim() },
  Chromium: { executablePath: process.env.CHROMIUM, args: [...process.env.CHROMIUM_FLAGS.split(/\s+/), "--no-sandbox"] },
};

async function firefox() {
  const browser = await puppeteer.launch({ ...LAUNCHES.Firefox, defaultViewport: LAPTOP });
  const page = await browser.newPage();
  return { goto: (url) => page.goto(url), run: (script, ...args) => page.evaluate(script, ...args), close: () => browser.close() };
}

async function webkit() {
  const screen = await start("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x900x24"], { stdio: ["ignore", "pipe", "ignore"] });
  const env = { ...process.env, DISPLAY: `:${String(await once(screen.stdout, "data")).trim()}` };
  const driver = await listening("WebKitWebDriver", (port) => [`--port=${port}`], { env });
  const send = async (path, body, method = "POST") => {
    const response = await fetch(`${driver}/session${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    assert.ok(response.ok, JSON.stringify(value));
    return value;
  };
  const { sessionId } = await send("", { capabilities: {} });
  return {
    goto: (url) => send(`/${sessionId}/url`, { url }),
    run: (script, ...args) => send(`/${sessionId}/execute/sync`, { script: `return (${script})(...arguments)`, args }),
    close: () => send(`/${sessionId}`, undefined, "DELETE"),
  };
}

for (const launch of [firefox, webkit]) {
  test(`every view draws, and a scan is exact, in ${launch.name}`, async (context) => {
    const browser = await launch();
    context.after(browser.close);
    const has = (selector) => browser.run((selector) => document.querySelector(selector) !== null, selector);
    const result = async (name) => Number(await browser.run((name) => document.querySelector(`output[name="${name}"]`).dataset.value, name));
    const visit = async (fragment) => {
      await browser.run((hash) => new Promise((drawn) => {
        addEventListener("hashchange", () => requestAnimationFrame(() => requestAnimationFrame(() => drawn())), { once: true });
        location.hash = hash;
      }), fragment);
      await until(async () => !(await has("[aria-busy=true]")), fragment);
    };
    for (const [file, screens] of [["index.html", EVERY_SCREEN], ["upset-lab.html", ["panel=model"]]]) {
      await browser.goto(`${address}/${file}`);
      await until(() => has("html[data-ready]"), file);
      assertClose(await result("max_pe"), 8.072962199505345e-7);
      await browser.run(() => {
        window.errors = [];
        addEventListener("error", (event) => window.errors.push(event.message));
      });
      for (const screen of screens) {
        await visit(screen);
        const problems = await until(() => browser.run(() => {
          // One piece of work can start another, so the page must be idle in the same turn in which it is examined.
          if (document.querySelector("[aria-busy=true]")) return null;
          const isBlank = (canvas) => new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size < 5;
          // A chart is drawn a frame after it is laid out. One that stays blank fails the test, when the wait gives up.
          if ([...document.querySelectorAll("canvas")].some(isBlank)) return null;
          return [
            ...window.errors,
            ...[...document.querySelectorAll("#status:not([hidden]), .problem")].map((element) => element.textContent),
            !document.querySelector("main .card") && "no view",
            document.documentElement.scrollWidth > innerWidth && "scrolls sideways",
          ].filter(Boolean);
        }), `${screen} to be idle with no blank chart`);
        assert.deepEqual(problems, [], screen);
      }
      await visit("view=scan");
      assert.equal(await result("failures"), 258_292);
    }

    await visit("view=simulator&tool=editor&paused=1");
    await until(() => browser.run(() => document.querySelector(".cm-content") !== null), "the editor");
    await browser.run(() => {
      document.querySelector(".cm-content").focus();
      // The editor draws only the lines in view, so only its own Ctrl+A selects the whole text.
      document.querySelector(".cm-content").dispatchEvent(new KeyboardEvent("keydown", { key: "a", ctrlKey: true, bubbles: true }));
      document.execCommand("insertText", false, "critical x skip");
      [...document.querySelectorAll("button")].find((button) => button.textContent === "Share").click();
    });
    await until(() => browser.run(() => /source=|edit=/.test(location.hash)), "the link");
    await browser.run(() => document.querySelector("[name=preview]").click());
    await until(() => browser.run(() => document.querySelector("iframe")?.contentDocument?.querySelector(".cm-content")?.textContent === "critical x skip"), "the preview");
  });
}

/**
 * Types in the editor with the events of a phone's keyboard. Its keys have no name, each word is composed a letter at a time, and a
 * new line or a deletion comes as an input event alone. `\b` is a deletion. It runs in the page.
 */
async function typeOnScreen(text) {
  const editor = document.querySelector(".cm-content");
  const press = async (inputType, command, data = null) => {
    const key = (name) => editor.dispatchEvent(new KeyboardEvent(name, { key: "Unidentified", keyCode: 229, bubbles: true, cancelable: true }));
    key("keydown");
    if (editor.dispatchEvent(new InputEvent("beforeinput", { inputType, data, bubbles: true, cancelable: true }))) document.execCommand(command, false, data);
    key("keyup");
    await new Promise((resolve) => setTimeout(resolve, 20));
  };
  const compose = (name, data) => editor.dispatchEvent(new CompositionEvent(name, { data, bubbles: true }));
  editor.focus();
  editor.dispatchEvent(new KeyboardEvent("keydown", { key: "a", ctrlKey: true, bubbles: true }));
  await press("deleteContentBackward", "delete");
  for (const piece of text.match(/[a-z]+|[^]/g)) {
    if (piece === "\n") await press("insertParagraph", "insertParagraph");
    else if (piece === "\b") await press("deleteContentBackward", "delete");
    else if (!/[a-z]/.test(piece)) await press("insertText", "insertText", piece);
    else {
      compose("compositionstart", "");
      for (const [index, letter] of [...piece].entries()) {
        compose("compositionupdate", piece.slice(0, index + 1));
        await press("insertCompositionText", "insertText", letter);
      }
      compose("compositionend", piece);
    }
  }
}

for (const launch of [firefox, webkit]) {
  test(`C typed with an on-screen keyboard's events is compiled and scanned, in ${launch.name}`, async (context) => {
    const browser = await launch();
    context.after(browser.close);
    await browser.goto(`${address}/index.html#view=simulator&tool=editor&program=tiny&paused=1`);
    await until(() => browser.run(() => document.querySelector(".cm-content") !== null), "the editor");
    const source = "#include <stdio.h>\nint main(void) { putchar(6 * 11); }";
    await browser.run(typeOnScreen, source.replace("putchar", "putcharr\b"));
    const shown = await until(() => browser.run(() => {
      const [output, failures] = ["output", "live.failures"].map((name) => document.querySelector(`output[name="${name}"]`));
      const isDone = output && failures && !document.querySelector("[aria-busy=true]");
      return isDone && [output.textContent, Number(failures.dataset.value), document.querySelector(".typed").textContent];
    }), "the scan", 180_000);
    const [{ compile }, core] = await Promise.all(["compiler/upset-compiler.mjs", "upset-core.mjs"].map((name) => import(join(root, "dist", name))));
    assert.deepEqual(shown, ["B", core.processor.scan((await compile(source)).elf).failures, source]);
  });
}

for (const [name, options] of Object.entries(LAUNCHES)) {
  test(`C typed into an embed on another site is compiled, scanned and there after a reload, in ${name}`, async (context) => {
    const browser = await puppeteer.launch({ ...options, defaultViewport: LAPTOP });
    context.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${address}/#view=processor&processor_panel=compile&executable=sort`);
    await page.locator("button::-p-text(Share)").click();
    const folder = join(root, "target/another-site");
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, "index.html"), await page.locator("[aria-label='Embed code']").map((box) => box.value).wait());
    await page.goto((await serveFolder(folder)).replace("127.0.0.1", "localhost"));
    const inEmbed = (script, what, ...args) => until(() => page.frames()[1]?.evaluate(script, ...args).catch(() => null), what);
    const source = String(await testCase("c/first-program.c"));
    await inEmbed((source) => {
      document.querySelector(".cm-content").focus();
      document.querySelector(".cm-content").dispatchEvent(new KeyboardEvent("keydown", { key: "a", ctrlKey: true, bubbles: true }));
      const paste = Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData: { getData: () => source } });
      return !document.querySelector(".cm-content").dispatchEvent(paste);
    }, "the editor", source);
    const scanned = () => inEmbed(() => {
      const [output, failures] = ["output", "live.failures"].map((name) => document.querySelector(`output[name="${name}"]`));
      const isDone = output.textContent.startsWith("coolant") && !document.querySelector("[aria-busy=true]");
      return isDone && [output.textContent, Number(failures.dataset.value), document.querySelector(".typed").textContent];
    }, "the scan");
    const [{ compile }, core] = await Promise.all(["compiler/upset-compiler.mjs", "upset-core.mjs"].map((name) => import(join(root, "dist", name))));
    const expected = ["coolant 8000000 00ff 1\n", core.processor.scan((await compile(source)).elf).failures, source];
    assert.deepEqual(await scanned(), expected);
    await page.reload();
    assert.deepEqual(await scanned(), expected);
  });
}

const courseFolder = join(root, "target/course-site");
let unpacking;

/** Saves the package of an assignment in C from Chromium, and unpacks it into the course's folder. */
async function unpackPackage() {
  const lab = await startLab();
  const { files } = await packaged(await lab.open("assignment=trimmed")).finally(() => lab.stop());
  for (const [path, bytes] of files) {
    await mkdir(dirname(join(courseFolder, path)), { recursive: true });
    await writeFile(join(courseFolder, path), bytes);
  }
}

for (const launch of [firefox, webkit]) {
  test(`a student's C in a package is marked, outlasts lost commits and a login, and reaches the course, in ${launch.name}`, async (context) => {
    await (unpacking ??= unpackPackage());
    const site = await serveFolder(courseFolder);
    const browser = await launch();
    context.after(browser.close);
    const source = await readFile(join(root, "tests/solutions/trimmed.c"), "utf8");
    const textOf = (selector) => browser.run((selector) => frames[0]?.document.querySelector(selector)?.textContent ?? "", selector);
    const shows = (selector, words) => until(async () => (await textOf(selector)).includes(words), words, 180_000);
    const open = async (name, kept, options) => {
      await writeFile(join(courseFolder, name), await coursePage("index.html", kept, options));
      await browser.goto(`${site}/${name}`);
    };
    const leave = async () => {
      await browser.run(() => void (document.querySelector("iframe").src = "about:blank"));
      await until(() => browser.run(() => window.isFinished === true), "the end of the session");
      return keptFrom(await browser.run(() => window.held));
    };

    await open("first.html", {});
    await shows(".standing", "The program as given");
    await shows(".cm-content", "readings");
    await browser.run((source) => {
      window.isLosing = true;
      const { document, Event, KeyboardEvent } = frames[0];
      const editor = document.querySelector(".cm-content");
      editor.focus();
      editor.dispatchEvent(new KeyboardEvent("keydown", { key: "a", ctrlKey: true, bubbles: true }));
      editor.dispatchEvent(Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData: { getData: () => source } }));
    }, source);
    await shows("output[name=best_marks]", "10 of 10");
    const kept = await leave();
    assert.deepEqual(standing(kept), ["", "incomplete"]);

    await open("second.html", kept, { isNewLogin: true });
    await shows(".standing", "10 of 10");
    assert.equal(await textOf(".typed"), source);
    assert.deepEqual(standing(await leave()), ["100", "completed"]);
  });
}
