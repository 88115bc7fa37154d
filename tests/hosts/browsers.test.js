// Every view in Firefox, and in WebKitGTK, which stands in for Safari.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { EVERY_SCREEN, LAPTOP, assertClose, root } from "../page/harness.js";
import { listening, serveFolder, start, until } from "./servers.js";

const address = await serveFolder(join(root, "dist"));

async function firefox() {
  const executablePath = execFileSync("which", ["firefox"], { encoding: "utf8" }).trim();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport: LAPTOP });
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
        addEventListener("hashchange", () => setTimeout(drawn, 200), { once: true });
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
          // One piece of work can start another, so this is asked in the same turn as the rest.
          if (document.querySelector("[aria-busy=true]")) return null;
          const isBlank = (canvas) => new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size < 5;
          return [
            ...window.errors,
            ...[...document.querySelectorAll("#status:not([hidden]), .problem")].map((element) => element.textContent),
            [...document.querySelectorAll("canvas")].some(isBlank) && "a blank chart",
            !document.querySelector("main .card") && "no view",
            document.documentElement.scrollWidth > innerWidth && "scrolls sideways",
          ].filter(Boolean);
        }), screen);
        assert.deepEqual(problems, [], screen);
      }
      await visit("view=scan");
      assert.equal(await result("failures"), 258_292);
    }

    await visit("view=simulator&tool=editor&paused=1");
    await until(() => browser.run(() => document.querySelector(".cm-content") !== null), "the editor");
    await browser.run(() => {
      document.querySelector(".cm-content").focus();
      // It draws only the lines in view, so it must be asked to select them all.
      document.querySelector(".cm-content").dispatchEvent(new KeyboardEvent("keydown", { key: "a", ctrlKey: true, bubbles: true }));
      document.execCommand("insertText", false, "critical x skip");
      [...document.querySelectorAll("button")].find((button) => button.textContent === "Share").click();
    });
    await until(() => browser.run(() => /source=|edit=/.test(location.hash)), "the link");
    await browser.run(() => document.querySelector("[name=preview]").click());
    await until(() => browser.run(() => document.querySelector("iframe")?.contentDocument?.querySelector(".cm-content")?.textContent === "critical x skip"), "the preview");
  });
}
