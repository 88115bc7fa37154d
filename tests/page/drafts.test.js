// Typed work survives reloads, links and Back, on the page and in embeds.
import assert from "node:assert/strict";
import { test } from "node:test";
import { click, drop, editor, editorHolds, embedCode, framesOf, ready, saved, shows, typed, useLab, visit } from "./harness.js";

const lab = useLab();
const EDITOR = "view=simulator&tool=editor&paused=1";
const FIRST = "critical x\nx := 1";
const SECOND = "critical y\ny := 2";
const BROKEN = "critical x\nx := ";

const texts = async (page) => Promise.all((await framesOf(page)).map((frame) => typed(frame)));

/** Reloads, and says whether the browser asked first. */
async function reload(page) {
  let asked = false;
  const accept = (dialog) => {
    asked = true;
    dialog.accept();
  };
  page.on("dialog", accept);
  await page.reload();
  page.off("dialog", accept);
  return asked;
}

test("two embeds of the same code keep separate drafts through reloads of their host", async () => {
  const code = await embedCode(await lab.open(EDITOR));
  const page = await lab.host(code + code);
  const [original] = await texts(page);
  await editor((await framesOf(page))[0]).fill(FIRST);
  assert.equal(await reload(page), false);
  assert.deepEqual(await texts(page), [FIRST, original]);
  const [, second] = await framesOf(page);
  assert.equal(await second.getByText("You have a draft").count(), 0);
  await editor(second).click();
  await editor(second).fill(BROKEN);
  assert.equal(await reload(page), true);
  assert.deepEqual(await texts(page), [FIRST, BROKEN]);

  await click((await framesOf(page))[0], "Show the original");
  await reload(page);
  assert.deepEqual(await texts(page), [original, BROKEN]);
  await click((await framesOf(page))[0], "Restore draft");
  assert.deepEqual(await texts(page), [FIRST, BROKEN]);
  assert.deepEqual(page.errors, []);
});

test("a draft is still offered after the host gains a frame, but not to another embed", async () => {
  const [code, other] = [await embedCode(await lab.open(EDITOR)), await embedCode(await lab.open(EDITOR))];
  const page = await lab.host(code);
  await editor((await framesOf(page))[0]).fill(FIRST);
  lab.pages.set("/host", other + code);
  await reload(page);
  const [added, moved] = await framesOf(page);
  await click(moved, "Restore draft");
  await editorHolds(moved, FIRST);
  assert.equal(await added.getByText("You have a draft").count(), 0);
});

test("an embedded lesson comes back at the step where the draft was typed", async () => {
  const page = await lab.host(await embedCode(await lab.open("lesson=challenge&view=simulator&tool=editor&program=ladder")));
  await click((await framesOf(page))[0], "Next step");
  await editor((await framesOf(page))[0]).fill(FIRST);
  await reload(page);
  assert.deepEqual(await texts(page), [FIRST]);
  await shows((await framesOf(page))[0], "step 2 of 5");
});

test("custom elements keep separate drafts", async () => {
  const element = `<upset-lab scenario="${EDITOR}"></upset-lab>`;
  const page = await lab.host(`<script src="${lab.url}upset-lab-element.js"></script>${element}${element}`);
  const frames = await framesOf(page);
  await editor(frames[0]).fill(FIRST);
  await editor(frames[1]).fill(SECOND);
  await reload(page);
  assert.deepEqual(await texts(page), [FIRST, SECOND]);
});

test("with no storage the editor says so, offers the file and warns", async () => {
  const page = await lab.host((await embedCode(await lab.open(EDITOR))).replace("allow-same-origin", ""));
  const frame = page.frameLocator("iframe");
  await frame.getByText("no storage here").waitFor();
  await editor(frame).click();
  await editor(frame).fill(FIRST);
  assert.equal(String((await saved(page, frame.getByText("Save as a file").first())).bytes), FIRST);
  assert.equal(await reload(page), true);
});

lab.test("storage that fills up is noticed", EDITOR, async (page) => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await editor(page).fill(FIRST);
  await shows(page, "no storage here");
});

lab.test("a reload keeps unfinished text, while a link shows what it says and offers it", EDITOR, async (page) => {
  const original = await typed(page);
  await editor(page).fill(BROKEN);
  await reload(page);
  await editorHolds(page, BROKEN);
  const other = await page.context().newPage();
  await other.goto(`${lab.url}#${EDITOR}`);
  await ready(other);
  await editorHolds(other, original);
  await click(other, "Discard");
  await reload(other);
  await ready(other);
  assert.equal(await other.getByText("You have a draft").count(), 0);
});

lab.test("Back, another link and a dropped file neither lock the editor nor lose a draft", EDITOR, async (page) => {
  await editor(page).fill(FIRST);
  await page.waitForURL(/source=|edit=/);
  await page.goBack();
  await shows(page, "You have a draft of 2 lines");
  await editor(page).fill(BROKEN);
  await visit(page, `${EDITOR}&program=ace`);
  await drop(page, "mine.block", Buffer.from(SECOND));
  await page.getByText("Earlier drafts (2)").click();
  for (const text of [FIRST, BROKEN, SECOND]) {
    await page.getByRole("button", { name: "Restore draft" }).last().click();
    await editorHolds(page, text);
  }
});
