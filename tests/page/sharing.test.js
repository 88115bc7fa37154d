import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { assertClose, click, drop, editor, field, goTo, linkHas, ready, result, saved, shows, slider, testCase, type, typed, useLab } from "./harness.js";

const lab = useLab();

lab.test("the link and the embed code are copied, and the preview runs", "t_n=5", async (page) => {
  await click(page, "Share");
  await click(page, "Copy link");
  await shows(page, "Copied.");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), `${lab.url}#t_n=5`);
  await page.getByText("Lock these").click();
  await page.locator("label:has([name=locked])", { hasText: "Work between tests" }).click();
  assert.match(await page.getByLabel("Embed code").inputValue(), /^<iframe src=".*#embed=1&amp;t_n=5&amp;locked=t_n" title=/);
  await page.getByLabel("Preview", { exact: true }).check();
  const frame = await (await page.waitForSelector("iframe")).contentFrame();
  await ready(frame);
  assert.equal(await page.locator("iframe").evaluate((element) => element.outerHTML), await page.getByLabel("Embed code").inputValue());
  assert.ok(await slider(frame, "t_n").isDisabled());
}, { permissions: ["clipboard-read", "clipboard-write"] });

lab.test("an edited built-in has a short link; a long program gets its link with a warning", "view=simulator&tool=editor&paused=1", async (page) => {
  const source = editor(page);
  const edited = (await typed(page)).replace("t := t - 5", "t := t - 2\n    t := t - 3");
  await source.fill(edited);
  await click(page, "Share");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  assert.ok(link.length < 300);
  assert.equal(await typed(await lab.open(link.split("#")[1])), edited);
  const noise = Array.from({ length: 60 }, (_, n) => `// ${createHash("sha256").update(`${n}`).digest("hex")}`);
  await source.fill([edited, ...noise].join("\n"));
  await shows(page, "cut links at 2,000");
  const long = await page.getByLabel("Link", { exact: true }).inputValue();
  assert.equal(await typed(await lab.open(long.split("#")[1])), [edited, ...noise].join("\n"));
});

lab.test("an embed's ticks belong to their view and outlast the panel, and a pin is in the link", "", async (page) => {
  await click(page, "Pin curves");
  await type(page, "c", "0.9");
  await click(page, "Share");
  await page.getByText("Show only these sliders").click();
  for (const box of (await page.locator("[name=sliders]").all()).slice(0, 2)) await box.check();
  const code = () => page.getByLabel("Embed code").inputValue();
  await goTo(page, "Catastrophe");
  await linkHas(page, "view=catastrophe");
  assert.doesNotMatch(await code(), /sliders=/);
  for (const name of ["Share", "Detection", "Share"]) await goTo(page, name);
  assert.match(await code(), /sliders=\w+;\w+/);
  await shows(await lab.open((await page.getByLabel("Link", { exact: true }).inputValue()).split("#")[1]), "Pinned: c = 0.6");
});

lab.test("a scenario is saved, opened and dropped, in any encoding", "c=0.8", async (page) => {
  await click(page, "Share");
  const { bytes } = await saved(page, page.getByText("Save scenario"));
  await drop(page, "notepad.json", Buffer.from('\ufeff{"Detection":\r\n{"T_N": "5,0"}}', "utf16le"));
  await linkHas(page, "#t_n=5");
  await page.locator("[type=file]").setInputFiles({ name: "scenario.json", mimeType: "application/json", buffer: bytes });
  await linkHas(page, "#c=0.8");
  await drop(page, "bad.json", Buffer.from('{"view": "<img src=x onerror=alert(1)>"}'));
  await shows(page, "bad.json was not opened. view is “<img src=x onerror=alert(1)>”");
  assertClose(await result(page, "p_d"), 0.1440143501717528);
  await drop(page, "mine.block", Buffer.from("critical x // é\r\nx := 3", "latin1"));
  assert.equal(await typed(page), "critical x // é\nx := 3");
});

lab.test("Back undoes a whole drag, which writes history only a few times a second", "", async (page) => {
  await page.evaluate(() => {
    window.writes = [];
    for (const name of ["pushState", "replaceState"]) {
      const original = history[name];
      history[name] = (...parts) => window.writes.push(performance.now()) && original.apply(history, parts);
    }
  });
  await slider(page, "c").focus();
  for (let press = 0; press < 60; press++) await page.keyboard.press("ArrowRight", { delay: 15 });
  await linkHas(page, "c=0.9");
  const writes = await page.evaluate(() => window.writes);
  assert.ok(writes.length > 1 && writes.slice(1).every((time, index) => time - writes[index] > 250), `${writes}`);
  await goTo(page, "Catastrophe");
  await linkHas(page, "view=catastrophe");
  await page.goBack();
  assert.equal(await field(page, "c").inputValue(), "0.9");
  await page.goBack();
  await page.waitForFunction(() => document.querySelector("[type=text][name=c]").value === "0.6");
});

lab.test("numbers are read the same in a German browser, and the wheel changes none", "", async (page) => {
  for (const [text, value] of [["4,7", "4.7"], ["4.8", "4.8"], ["2×10⁻¹", "0.2"], [" 1E1 ", "10"]]) {
    await type(page, "t_n", text);
    assert.equal(await field(page, "t_n").inputValue(), value);
  }
  await type(page, "t_n", "1,000");
  await shows(page, "ambiguous: write 1000 or 1.000");
  await slider(page, "c").hover();
  await slider(page, "c").focus();
  await page.mouse.wheel(0, 200);
  assert.equal(await field(page, "c").inputValue(), "0.6");
}, { locale: "de-DE" });

lab.test("history writes stay far below Safari's limit of 100 in 30 seconds", "paused=1", async (page) => {
  await page.clock.install();
  await page.evaluate(() => {
    window.writes = 0;
    history.pushState = history.replaceState = () => window.writes++;
  });
  for (let press = 0; press < 100; press++) {
    await slider(page, "c").press(press % 2 ? "ArrowLeft" : "ArrowRight");
    await page.clock.runFor(300);
  }
  const [writes, seconds] = await page.evaluate(() => [window.writes, performance.now() / 1000]);
  assert.ok(writes > 30 && writes <= 16 + seconds, `${writes} in ${seconds} s`);
});

lab.test("a file opens as what it holds, and a link as mail passes it on", "beta=0.75&amp;c=0.3).", async (page) => {
  assert.deepEqual([await field(page, "beta").inputValue(), await field(page, "c").inputValue()], ["0.75", "0.3"]);
  await drop(page, "fenced.txt", await testCase("scenarios/fenced.txt"));
  await page.waitForFunction(() => location.hash === "#beta=0.75");
  await drop(page, "program.json", await testCase("programs/braces.block"));
  await shows(page, "Braces make a comment");
  await editor(page).fill(String(await testCase("programs/wrong-when-clean.block")));
  await shows(page, "is wrong even with no upset");
  await click(page, "Fault map");
  await shows(page, "has no score");
});
