import assert from "node:assert/strict";
import { PHONE, click, editor, editorHolds, goTo, shows, useLab } from "./harness.js";

const lab = useLab();
const EDITOR = "view=simulator&tool=editor&paused=1";
const FIRST = "critical x\nx := 1";

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

lab.test("Tab indents, Ctrl+/ comments out, and Escape then Tab leaves", EDITOR, async (page) => {
  await editor(page).fill(FIRST);
  for (const [keys, text] of [
    [["Tab"], "critical x\n  x := 1"],
    [["Control+a", "Tab"], "  critical x\n    x := 1"],
    [["Shift+Tab", "Shift+Tab"], FIRST],
    [["Control+/"], "// critical x\n// x := 1"],
    [["Control+/", "Escape", "Escape", "Tab"], FIRST],
  ]) {
    await press(page, ...keys);
    await editorHolds(page, text);
  }
  assert.equal(await page.locator(".cm-content:focus").count(), 0);
});

lab.test("bodies are indented as they are typed, and names completed", EDITOR, async (page) => {
  await editor(page).fill("critical distance\n");
  await page.keyboard.type("while distance < 3 do\nif distance = 1 then\nskip\nelse\nskip\nend\ndis");
  await page.getByRole("option", { name: "distance" }).waitFor();
  await page.getByRole("option", { name: "distance" }).click();
  await page.keyboard.type(" += 1\nend");
  await editorHolds(page, "critical distance\nwhile distance < 3 do\n  if distance = 1 then\n    skip\n  else\n    skip\n  end\n  distance += 1\nend");
});

lab.test("Undo survives other tabs and views, and Find finds", EDITOR, async (page) => {
  await editor(page).fill(FIRST);
  await press(page, "Home", "End");
  await page.keyboard.type("23");
  await editorHolds(page, `${FIRST}23`);
  for (const tab of ["Debugger", "Catastrophe", "Workbench", "Editor"]) await goTo(page, tab);
  await editor(page).press("Control+z");
  await editorHolds(page, FIRST);
  await press(page, "Control+f");
  await page.keyboard.type("critical");
  await page.locator(".cm-searchMatch", { hasText: "critical" }).waitFor();
});

lab.test("the faulty word is underlined, and the gutter is narrow on a phone", EDITOR, async (page) => {
  await editor(page).fill("critical x\nx := 1");
  await shows(page, "1 statement and 1 cell");
  await editor(page).fill("critical x\nx := 1 + speeed");
  await page.locator(".fault", { hasText: /^speeed$/ }).waitFor();
  await click(page, "Line 2, column 10");
  await page.keyboard.type("2");
  await editorHolds(page, "critical x\nx := 1 + 2");
  assert.ok((await page.locator(".cm-gutters").boundingBox()).width < 40);
}, { viewport: PHONE });

lab.test("an editor that fails to arrive says so, and can be asked for again", "", async (page) => {
  await page.route("**/upset-editor.js", (route) => route.abort(), { times: 1 });
  await click(page, "Workbench");
  await click(page, "Editor");
  await shows(page, "The editor could not load");
  await click(page, "Try again");
  await editor(page).waitFor();
  page.errors.length = 0;
});

lab.test("words that a phone's keyboard composes arrive whole, also as they change the language", EDITOR, async (page) => {
  const input = await page.context().newCDPSession(page);
  await editor(page).fill("");
  for (const word of ["li ", "a7, ", "10", "\n", "ecall"]) {
    for (let end = 1; end < word.length; end++) await input.send("Input.imeSetComposition", { text: word.slice(0, end), selectionStart: end, selectionEnd: end });
    await input.send("Input.insertText", { text: word });
  }
  await shows(page, "outputs nothing");
  assert.deepEqual((await page.locator(".typed").textContent()).split(/\s+/).filter(Boolean), ["li", "a7,", "10", "ecall"]);
}, { viewport: PHONE, hasTouch: true });
