// The first screen, and the places that lead on from it.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PHONE, PLACES, assertClose, click, editorHolds, field, goTo, linkHas, ready, result, root, shows, type, useLab } from "./harness.js";

const lab = useLab();
const STILL = { reducedMotion: "reduce" };
const marks = (page) => page.locator(".welcome .field [data-mark]").evaluateAll((all) => all.map((mark) => mark.dataset.mark));
const protect = (page) => page.getByRole("switch", { name: /Protect it/ }).check();

lab.test("a strike loses the Earth, the switch stops the same strike, and no compiler is fetched", "", async (page) => {
  const line = () => page.locator(".welcome [aria-current=step] small").textContent();
  const first = await line();
  await page.waitForFunction((first) => document.querySelector(".welcome [aria-current=step] small")?.textContent !== first, first);
  await click(page, "Strike");
  await shows(page, "A bit has flipped");
  await page.locator(".antenna.lost").waitFor({ timeout: 60_000 });
  assert.deepEqual([(await marks(page))[0], (await marks(page)).at(-1)], ["upset", "fails"]);
  assert.match(await page.locator(".welcome figcaption").textContent(), /Bit 27 of total flips[^]*leaves the Earth/);
  await protect(page);
  await page.getByText("The same upset is stopped").first().waitFor({ timeout: 60_000 });
  assert.ok((await marks(page)).includes("outvoted"));
  assert.equal(await page.locator(".antenna.lost").count(), 0);
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
  assert.deepEqual(fetched.filter((url) => url.includes("compiler")), []);
});

lab.test("the two mean times to harm are those of the programs' scans", "", async (page) => {
  const { processor } = await import(pathToFileURL(join(root, "dist/upset-core.mjs")));
  await click(page, "Strike");
  await page.locator("output[name='protected.days']").waitFor({ timeout: 90_000 });
  for (const [name, executable] of [["plain", "pointing"], ["protected", "pointing_triplicate"]]) {
    // Two frames of 10,000 slots are struck, at the thesis's 10⁻⁴ upsets per bit and day.
    assertClose(await result(page, `${name}.days`), 20_000 / 1e-4 / processor.scan(`executable=${executable}`).failures);
  }
}, STILL);

lab.test("a low bit does no harm, and the sliders below leave the scene in place", "", async (page) => {
  await page.getByRole("button", { name: "Strike bit 2 of total" }).click();
  await shows(page, "The loop rides this one out");
  await type(page, "c", "0.9");
  await linkHas(page, "c=0.9");
  await click(page, "Start lesson 1");
  await shows(page, "A fault is not yet an error");
  assert.equal(await page.locator(".welcome").count(), 0);
}, STILL);

lab.test("Edit this code opens the very program, and the logo leads back", "", async (page) => {
  await protect(page);
  const shown = await page.locator(".welcome .lines code").allTextContents();
  await click(page, "Edit this code");
  await linkHas(page, "executable=pointing_triplicate");
  const text = await page.locator(".typed").textContent();
  await editorHolds(page, text);
  assert.deepEqual(text.split("\n").map((line) => line.trim()).filter((line) => line && !line.startsWith("//")), shown);
  await click(page, "Upset Lab");
  await click(page.locator(".welcome"), "Set an assignment");
  await shows(page, "Make an assignment from it");
});

test("on a phone, the single file shows the strike and its spread on one screen", async () => {
  const page = await lab.tab({ viewport: PHONE, ...STILL });
  await page.goto(pathToFileURL(join(root, "dist/upset-lab.html")).href);
  await ready(page);
  await click(page, "Strike");
  await page.locator(".antenna.lost").waitFor();
  const { y, height } = await page.locator(".welcome .field").boundingBox();
  assert.ok(y + height <= PHONE.height, `${y + height}`);
  assert.deepEqual([await page.evaluate(() => [scrollY, document.documentElement.scrollWidth]), page.errors], [[0, PHONE.width], []]);
});

lab.test("a link opens with no first screen", "view=detection", async (page) => {
  await field(page, "c").waitFor();
  assert.equal(await page.locator(".welcome").count(), 0);
});

lab.test("every section opens from its place, and is marked when its link is reloaded", "", async (page) => {
  const current = () => page.locator(".masthead [aria-current=true]").allTextContents();
  assert.deepEqual([await page.locator(".masthead nav button").allTextContents(), await current()], [["Learn", "Workbench", "Models", "Teach"], []]);
  for (const [place, sections] of Object.entries(PLACES)) {
    for (const section of sections) {
      await goTo(page, section);
      await page.locator(".masthead [aria-current=true]", { hasText: section }).waitFor();
      assert.equal(await page.locator(".welcome").count(), 0);
      if (section === "Detection") continue;
      await page.reload();
      await ready(page);
      assert.deepEqual(await current(), [place, section]);
    }
  }
});

lab.test("an embed offers the sections of its own view", "embed=1&view=assignments", async (page) => {
  assert.deepEqual(await page.locator("nav button").allTextContents(), ["Assignments", "Set an assignment", "Grade"]);
});
