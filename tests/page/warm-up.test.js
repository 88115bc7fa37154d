import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { deflateRawSync } from "node:zlib";
import { navigate, ready, result, root, useLab } from "./harness.js";

const lab = useLab();
const reference = (name) => readFile(join(root, "tests/reference/processor", name));
/** Twice as long as the page waits before it warms up. */
const PAST_THE_WAIT_MILLISECONDS = 1400;

/** Counts the chunks that each worker is sent, and those that are not answered yet. It also notes each request's size, and whether a status bar is ever shown. */
function countChunks() {
  Object.assign(window, { chunks: [], unanswered: 0, sizes: [], hasShownStatus: false });
  new MutationObserver(() => (window.hasShownStatus ||= !!document.querySelector(".status-bar"))).observe(document, { subtree: true, childList: true });
  window.Worker = class extends Worker {
    number = window.chunks.push(0) - 1;
    constructor(...parts) {
      super(...parts);
      this.addEventListener("message", ({ data }) => (window.unanswered -= data instanceof Uint8Array));
    }
    postMessage(message) {
      if (message instanceof Uint8Array) {
        window.chunks[this.number]++;
        window.unanswered++;
        window.sizes.push(message.length);
      }
      super.postMessage(message);
    }
  };
}

async function open(fragment) {
  const page = await lab.tab();
  await page.addInitScript(countChunks);
  await page.goto(`${lab.url}#${fragment}`);
  await ready(page);
  return page;
}

/** The counts of chunks, for the workers that have been sent any by the time that a warm-up would have begun. */
async function chunksSent(page) {
  await page.waitForTimeout(PAST_THE_WAIT_MILLISECONDS);
  return page.evaluate(() => window.chunks.filter(Boolean));
}

test("one worker warms up unseen, once, and only when the processor is in use", async () => {
  const page = await open("view=catastrophe");
  assert.deepEqual(await chunksSent(page), []);
  await navigate(page, "view=catastrophe&executable=sort");
  await page.waitForFunction(() => window.chunks.some(Boolean));
  await page.waitForFunction(() => window.unanswered === 0, null, { timeout: 120_000 });
  const sent = await chunksSent(page);
  assert.ok(sent.length === 1 && sent[0] > 1, String(sent));
  assert.equal(await page.evaluate(() => window.hasShownStatus), false);
  await navigate(page, "view=catastrophe");
  await navigate(page, "view=catastrophe&executable=voted");
  assert.deepEqual(await chunksSent(page), sent);
  assert.deepEqual(page.errors, []);
});

test("an embed starts no worker to warm up", async () => {
  const page = await open("view=catastrophe&executable=sort&embed=1");
  await page.waitForTimeout(PAST_THE_WAIT_MILLISECONDS);
  assert.deepEqual(await page.evaluate(() => window.chunks), []);
});

test("a worker that fails in the warm-up is the only one to be given it", async () => {
  const page = await open("view=catastrophe");
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      post.call(this, message);
      if (message instanceof Uint8Array) setTimeout(() => this.dispatchEvent(new Event("error")));
    };
    location.hash = "view=catastrophe&executable=sort";
  });
  await page.waitForFunction(() => window.chunks.some(Boolean));
  assert.equal((await chunksSent(page)).length, 1);
});

test("a scan that is asked for in the middle of the warm-up goes first, and gives the reference's count", async () => {
  const page = await open("view=catastrophe");
  const elf = deflateRawSync(await reference("checksum.elf")).toString("base64url");
  await page.evaluate((elf) => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      post.call(this, message);
      if (window.chunks[this.number] !== 2) return;
      Worker.prototype.postMessage = post;
      setTimeout(() => [...document.querySelectorAll("button")].find((button) => button.textContent === "Workbench").click());
    };
    location.hash = `view=catastrophe&processor_panel=faults&elf=${elf}`;
  }, elf);
  await page.locator(".scan[aria-busy=false]").waitFor({ timeout: 120_000 });
  const { registers, pc, instruction, memory } = JSON.parse(await reference("totals.json"))["checksum.elf"];
  const failures = [registers, pc, instruction, memory].reduce((sum, { wrong, hang, trap, restart }) => sum + wrong + hang + trap + restart, 0);
  assert.equal(await result(page, "failures"), failures);
  // Only the scan's requests hold the file, so they are the long ones.
  const order = (await page.evaluate(() => window.sizes)).map((size) => (size > elf.length ? "s" : "w")).join("");
  assert.match(order, /^w+s+w*$/);
  assert.deepEqual(page.errors, []);
});
