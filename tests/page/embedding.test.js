import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose, canvases, click, drawn, drop, embedCode, field, framesOf, ready, result, settled, shows, slider, testCase, useLab } from "./harness.js";

const lab = useLab();
const PLAYING = "view=simulator&speed=201&random.period=1e9";

/** Opens a host page with the lab in one frame. The host keeps every message that it gets in `heard`. */
async function host(fragment, { before = "", style = "" } = {}) {
  lab.pages.set("/host", `<!doctype html><link rel="icon" href="data:,">
    <script>heard = []; addEventListener("message", (event) => heard.push(event.data));</script>${before}
    <iframe id="lab" sandbox="allow-scripts" width="1200" height="600" style="${style}" src="${lab.url}upset-lab.html#embed=1&${fragment}"></iframe>`);
  const page = await lab.tab();
  await page.goto(`${lab.origin}/host`);
  const frame = await (await page.$("#lab")).contentFrame();
  await ready(frame);
  const post = (message) => page.evaluate((message) => document.querySelector("#lab").contentWindow.postMessage(message, "*"), message);
  let id = 0;
  const ask = async (message) => {
    await post({ protocol: "upset-lab", version: 1, id: ++id, ...message });
    return (await page.waitForFunction((id) => window.heard.find((reply) => reply.id === id), id)).jsonValue();
  };
  return { page, frame, post, ask };
}

/** Waits until the simulator's step changes, and fails if it never does. */
async function assertMoving(frame) {
  const step = await result(frame, "step");
  await frame.waitForFunction((step) => Number(document.querySelector("output[name=step]").dataset.value) !== step, step);
}

/** Fails unless the simulator comes to a stop. No event tells of that, so this watches it for half a second, a few times at most. */
async function assertStill(frame) {
  let [before, after] = [undefined, await result(frame, "step")];
  for (let looks = 0; looks < 4 && before !== after; looks++) {
    await frame.waitForTimeout(500);
    [before, after] = [after, await result(frame, "step")];
  }
  assert.equal(after, before);
}

test("the message interface sets, answers, plays, pauses and refuses", async () => {
  const { page, frame, ask } = await host("paused=1");
  assert.equal((await ask({ type: "hello" })).type, "ready");
  await ask({ type: "set_scenario", scenario: { detection: { c: 0.8 } } });
  assertClose((await ask({ type: "get_results" })).results.detection.p_d, 0.1440143501717528);
  assert.equal(await frame.locator(".masthead").count(), 0);
  assert.match((await ask({ type: "set_scenario", scenario: "c=7" })).message, /`c` is 7/);
  assert.match((await ask({ type: "play", version: 2 })).message, /version 1/);
  assert.match((await ask({ type: "dance" })).message, /must be/);
  await ask({ type: "set_scenario", scenario: `${PLAYING}&paused=1` });
  await assertStill(frame);
  await ask({ type: "play" });
  await assertMoving(frame);
  await ask({ type: "pause" });
  await assertStill(frame);
  assert.deepEqual(page.errors, []);
});

test("it listens to its parent only", async () => {
  const { page, frame, ask } = await host("c=0.8", { before: "<iframe id=other></iframe>" });
  const sibling = await (await page.$("#other")).contentFrame();
  await sibling.evaluate(() => parent.frames[1].postMessage({ protocol: "upset-lab", version: 1, type: "set_scenario", scenario: "c=0" }, "*"));
  await ask({ type: "hello" });
  assertClose(await result(frame, "p_d"), 0.1440143501717528);
});

test("it reports a height that fits, also as Canvas expects", async () => {
  const { page, frame } = await host("view=catastrophe");
  await settled(frame);
  const height = await frame.evaluate(() => document.documentElement.scrollHeight);
  // If a height never comes, the assertions below say what is wrong.
  await page.waitForFunction((height) => window.heard.findLast((m) => m.subject === "lti.frameResize")?.height >= height, height).catch(() => {});
  const [own, canvas] = await page.evaluate(() => [window.heard.findLast((m) => m.type === "height"), window.heard.findLast((m) => m.subject === "lti.frameResize")]);
  assert.ok(own.height > 600 && own.height === canvas.height);
  await page.locator("#lab").evaluate((frame, height) => (frame.height = height), own.height);
  await frame.waitForFunction((height) => innerHeight === height, own.height);
  await drawn(frame);
  assert.ok(await frame.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
});

test("it pauses on slide:stop and while hidden", async () => {
  const { page, frame, post } = await host(PLAYING);
  await assertMoving(frame);
  await post("slide:stop");
  await assertStill(frame);
  await post("slide:start");
  await assertMoving(frame);
  await page.locator("#lab").evaluate((frame) => (frame.style.marginTop = "5000px"));
  await assertStill(frame);
});

test("it draws properly when first shown after loading hidden", async () => {
  const { page, frame } = await host("", { style: "display:none" });
  await page.locator("#lab").evaluate((frame) => (frame.style.display = ""));
  await frame.waitForFunction(() => [...document.querySelectorAll("canvas")].every((c) => c.width > 300 && c.width === c.clientWidth));
  const shown = await host("");
  await settled(shown.frame).then(() => drawn(shown.frame));
  assert.ok((await canvases(frame))[0] === (await canvases(shown.frame))[0]);
});

test("it leaves the host's focus, keys, scrolling and history alone", async () => {
  const { page, frame } = await host(`${PLAYING}&program=hardened`, { before: "<input autofocus><div style='height:500px'></div>" });
  const entries = await page.evaluate(() => history.length);
  await page.keyboard.type("a b");
  await assertMoving(frame);
  assert.deepEqual(await page.evaluate(() => [document.activeElement.value, scrollY]), ["a b", 0]);
  await click(frame, "Random upsets");
  // A page that is not embedded would have written its history by the end of this wait.
  await page.waitForTimeout(400);
  assert.equal(await page.evaluate(() => history.length), entries);
});

lab.test("options choose what shows and what is locked", "panels=overview&hide=states;diagram&sliders=mu;c&locked=c&c=0.8&projector=1&theme=dark&embed=1", async (page) => {
  assert.deepEqual(await page.locator("[type=range]").evaluateAll((all) => all.map((s) => [s.name, s.disabled])), [["mu", false], ["c", true]]);
  assert.equal(await page.locator("figure:visible").count(), 2);
  assert.equal(await page.locator("nav").count(), 0);
  await slider(page, "mu").press("End");
  await click(page, "Reset");
  assertClose(await result(page, "p_d"), 0.1440143501717528);
  assert.deepEqual(await page.evaluate(() => [getComputedStyle(document.documentElement).fontSize, document.documentElement.dataset.theme]), ["22px", "dark"]);
});

test("the examples work, with several embeds on one page", async () => {
  const page = await lab.tab();
  await page.goto(`${lab.url}examples/element.html`);
  await click(page, "Test twice as often");
  await shows(page, "The risk is now 5.57e-7.");
  assert.equal(await page.evaluate(async () => (await document.querySelector("#machine").getResults()).scenario.view), "simulator");
  await page.locator("#model").evaluate((element) => element.setAttribute("scenario", "view=catastrophe"));
  await page.waitForFunction(() => document.querySelector("#model").shadowRoot.firstChild.clientHeight > 1000);
  await page.goto(`${lab.url}examples/messages.html`);
  await page.locator("#answer", { hasText: "recovered" }).waitFor();
  await page.goto(`${lab.url}examples/iframe.html`);
  await ready(page.frames()[1]);
  assert.equal(await page.frames()[1].locator("figure:visible").count(), 1);
  assert.deepEqual(page.errors, []);
});

test("an embed whose sandbox gives it no origin opens the single file", async () => {
  const page = await lab.host(`<iframe sandbox="allow-scripts allow-downloads" src="${lab.url}#embed=1&c=0.8"></iframe>`);
  await page.frameLocator("iframe").locator("html[data-ready]").waitFor();
  assertClose(await result(page.frameLocator("iframe"), "p_d"), 0.1440143501717528);
});

test("in Share's embed, a lesson's links work and leave the host, the lesson and the locks alone", async () => {
  const page = await lab.host(await embedCode(await lab.open("t_n=5&locked=t_n")));
  const [frame] = await framesOf(page);
  const entries = await page.evaluate(() => history.length);
  const lesson = String(await testCase("lessons/ordinary-markdown.md")).replace("https://example.org/notes", `${lab.url}#view=exhibits`);
  await drop(frame, "notes.txt", Buffer.from(lesson.replace("## Raise it", "## Raise it\n\n```scenario\nlocked=t_n\n```\n\nA fault.")));
  await shows(frame, "Coverage, step 1 of 1");
  assert.equal(await frame.locator(".task-panel ol > li").count(), 2);
  await frame.getByRole("link", { name: "c = 0.9" }).click();
  assert.equal(await field(frame, "c").inputValue(), "0.9");
  await frame.locator(".task-panel .term").first().click();
  await frame.locator(".definition").waitFor();
  await page.keyboard.press("Escape");
  const [outside] = await Promise.all([page.context().waitForEvent("page"), frame.getByRole("link", { name: "the notes" }).click()]);
  await ready(outside);
  await shows(frame, "By what factor");
  assert.deepEqual([await frame.locator(".masthead").count(), await slider(frame, "t_n").isDisabled()], [0, true]);
  assert.equal(await page.evaluate(() => history.length), entries);
});

test("a link in the reading keeps an embed's options", async () => {
  const page = await lab.host(await embedCode(await lab.open("view=lessons&reading=rules&locked=program")));
  const [frame] = await framesOf(page);
  const entries = await page.evaluate(() => history.length);
  await frame.locator(".reading a[href*='view=simulator']:not([href*=program], [href*=source])").first().click();
  assert.ok(await frame.locator("select[name=program]").isDisabled());
  assert.deepEqual([await frame.locator(".masthead").count(), await page.evaluate(() => history.length)], [0, entries]);
});
