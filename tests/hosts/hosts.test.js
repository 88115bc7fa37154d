// The embed code from Share works in real hosts. Each host is built by the manual's recipe, and served from another origin than the lab.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { click, editor, editorHolds, embedCode, framesOf, ready, result, root, slider, useLab } from "../page/harness.js";
import { serveFolder } from "./servers.js";

const lab = useLab();
const folder = await mkdtemp(join(tmpdir(), "upset-lab-hosts-"));
after(() => rm(folder, { recursive: true }));
const labAddress = await serveFolder(join(root, "dist"));
// The name `localhost` makes the host another site than the lab, so the lab's frames get partitioned storage.
const hostAddress = (await serveFolder(folder)).replace("127.0.0.1", "localhost");
const manual = await readFile(join(root, "docs/embedding.md"), "utf8");

const EDITOR = "view=simulator&tool=editor&paused=1";
// The 17 failures are a flip of each of x's 16 bits before the second step, and the jump past the first step.
const PROGRAM = { text: "critical x\nx := 1\nskip", failures: 17 };

async function open(address) {
  const page = await lab.tab();
  // The hosts' themes would fetch fonts and highlighters from the internet.
  await page.route((url) => !["localhost", "127.0.0.1"].includes(url.hostname), (route) => route.abort());
  await page.goto(address);
  return page;
}

async function recipe(host, fragment) {
  const page = await open(`${labAddress}/#${fragment}`);
  await ready(page);
  const code = await embedCode(page);
  await page.close();
  const [, text] = manual.split(`### ${host}\n`)[1].match(/```\w+\n([^]*?)```/);
  assert.ok(text.includes("EMBED_CODE"));
  return text.replace("EMBED_CODE", () => code);
}

async function write(files) {
  for (const [name, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), text);
  }
}

async function typeScanAndReload(page) {
  let [frame] = await framesOf(page);
  const entries = await page.evaluate(() => history.length);
  await editor(frame).fill(PROGRAM.text);
  await click(frame, "Fault map");
  await frame.locator(".scan[aria-busy=false]").waitFor();
  assert.equal(await result(frame, "failures"), PROGRAM.failures);
  assert.equal(await page.evaluate(() => history.length), entries);
  await page.reload();
  [frame] = await framesOf(page);
  await editorHolds(frame, PROGRAM.text);
  await page.close();
}

async function deck(name, fragment) {
  await cp(join(root, "node_modules/reveal.js/dist"), join(folder, "reveal"), { recursive: true });
  await write({
    [name]: `<!doctype html><meta charset="utf-8">
      <link rel="stylesheet" href="reveal/reveal.css"><link rel="stylesheet" href="reveal/theme/white.css">
      <div class="reveal"><div class="slides">${await recipe("reveal.js", fragment)}<section>Next</section></div></div>
      <script src="reveal/reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`,
  });
  return open(`${hostAddress}/${name}`);
}

test("reveal.js: a typed program is scanned and survives a reload", async () => {
  await typeScanAndReload(await deck("editor.html", `${EDITOR}&projector=1`));
});

test("reveal.js: the running line and memory are on the slide, and keys turn it after a click", async () => {
  const page = await deck("talk.html", "view=simulator&projector=1&upsets=20:voted[1,1,1]^1024&step=120");
  const [frame] = await framesOf(page);
  const slide = await page.locator(".slides").boundingBox();
  const box = await page.locator("iframe").boundingBox();
  assert.ok(box.y >= slide.y - 1 && box.y + box.height <= slide.y + slide.height + 1);
  for (const part of [".line.current", ".memory .variables"]) {
    const isSeen = await frame.locator(part).evaluate((element) => new Promise((resolve) => {
      new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio > 0.99)).observe(element);
    }));
    assert.ok(isSeen, part);
  }
  const reaches = (index) => page.waitForFunction((index) => window.Reveal.getIndices().h === index, index);
  const speed = slider(frame, "speed");
  for (const [target, forward, back] of [
    [frame.locator(".story"), "PageDown", "PageUp"],
    [frame.getByRole("button", { name: "Step forward" }), "ArrowRight", "ArrowLeft"],
    [speed, "PageDown", "PageUp"],
  ]) {
    // Playwright's own click does not allow for the scale of a slide.
    const [x, y] = await target.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [(x + width * 0.6) / innerWidth, (y + height / 2) / innerHeight];
    });
    // A click can miss the frame until the slide that has just come back is drawn.
    await frame.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await page.mouse.click(box.x + x * box.width, box.y + y * box.height);
    await frame.waitForFunction(() => document.hasFocus());
    const before = await speed.inputValue();
    await page.keyboard.press(forward);
    await reaches(1);
    await page.waitForFunction(() => document.activeElement.tagName !== "IFRAME");
    await page.keyboard.press(back);
    await reaches(0);
    assert.equal(await speed.inputValue(), before);
  }
  const before = await speed.inputValue();
  await speed.press("ArrowRight");
  assert.equal(Number(await speed.inputValue()), Number(before) + 1);
  await reaches(0);
});

test("mdBook: in a nested chapter and in print.html, hosted or within the book", async () => {
  const chapter = await recipe("mdBook", EDITOR);
  const within = manual.match(/`src="(\/my-book\/upset-lab.html)#…"`/)[1];
  for (const [name, text] of [["hosted", chapter], ["my-book", chapter.replace(`${labAddress}/`, within)]]) {
    await write({
      "book/book.toml": '[book]\ntitle = "Course"\n',
      "book/src/SUMMARY.md": "- [Start](start.md)\n- [Upsets](week/three.md)\n",
      "book/src/start.md": "# Start\n",
      "book/src/week/three.md": text,
      "book/src/upset-lab.html": await readFile(join(root, "dist/upset-lab.html")),
    });
    execFileSync("mdbook", ["build", join(folder, "book"), "--dest-dir", join(folder, name)], { stdio: "pipe" });
    for (const page of ["week/three.html", "print.html"]) await typeScanAndReload(await open(`${hostAddress}/${name}/${page}`));
  }
});

test("MkDocs: a typed program is scanned and survives a reload", async () => {
  await write({ "notes/mkdocs.yml": "site_name: Course\n", "notes/docs/week/three.md": await recipe("MkDocs", EDITOR) });
  execFileSync("mkdocs", ["build", "--strict"], { cwd: join(folder, "notes"), stdio: "pipe" });
  await typeScanAndReload(await open(`${hostAddress}/notes/site/week/three/`));
});
