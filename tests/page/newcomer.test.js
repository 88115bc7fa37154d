import assert from "node:assert/strict";
import { click, editor, editorHolds, linkHas, result, shows, type, typed, useLab } from "./harness.js";

const lab = useLab();

lab.test("the page keeps an answer back until the prediction is made", "lesson=ceiling&lesson_step=3", async (page) => {
  const answer = page.locator("output[name='best.seu.mttc_days']");
  await page.locator(".hides-results").waitFor();
  await answer.waitFor({ state: "hidden" });
  assert.equal(await page.locator(".stage td:visible").count(), 0);
  await type(page, "prediction", "100");
  await answer.waitFor();
});

lab.test("a rung coaches, refuses what does not compile, and restores an attempt", "lesson=challenge", async (page) => {
  const [quiz, source] = [page.locator(".quiz"), editor(page)];
  await shows(page, "Result hit while it waits");
  const bare = await typed(page);
  await click(quiz, "Check");
  await shows(page, "✗ Risk: 5,586. The goal is below 3,500.");
  const copied = bare.replace("critical total", "critical total copies 3").replace("total := sum", "total[1] := sum total[2] := sum total[3] := sum");
  await source.fill(`${copied}\nhandler trap`);
  await click(quiz, "Check");
  await shows(page, "Not scored");
  assert.equal(await page.locator(".verdict").count(), 0);
  const error = await page.locator(".diagnosis [role=alert]").boundingBox();
  assert.ok(error.y + error.height < page.viewportSize().height);
  await source.fill(copied);
  await click(quiz, "Check");
  await page.locator(".verdict[data-correct=true]").waitFor();
  await click(page, "Next step");
  await shows(page, "is hit. What could it be compared with");
  await quiz.getByRole("button", { name: "Watch one: Unchecked data" }).click();
  await linkHas(page, "upsets=");
  await click(quiz, "Back to the editor");
  await linkHas(page, "tool=editor");
  await page.reload();
  await page.getByText("Your attempts: 2").click();
  await click(quiz, "Restore attempt 1");
  await editorHolds(page, bare);
});

lab.test("a link to a later rung opens the editor", "lesson=challenge&lesson_step=3", async (page) => {
  assert.match(await typed(page), /program ladder/);
  await shows(page, "Rung 3");
});

lab.test("a rung that opens with another program offers its own", "lesson=challenge&lesson_step=2&view=scan&program=unprotected", async (page) => {
  await click(page, "Start from the bare program");
  assert.match(await typed(page), /program ladder/);
  await shows(page, "Result hit while it waits");
});

lab.test("the weight of a jump turns the ranking over", "view=scan&scan_panel=compare&program=unprotected", async (page) => {
  await page.locator(".comparison[aria-busy=false]").waitFor({ timeout: 120_000 });
  const risks = () => Promise.all(["Unprotected", "listing"].map(async (name) => Math.round(await page.locator(".ranking tr", { hasText: name }).first().locator("td").nth(3).getAttribute("data-value"))));
  assert.deepEqual(await risks(), [224_017, 60_528]);
  await type(page, "jump_bits", "2000");
  await linkHas(page, "jump_bits=2000");
  const [bare, listing] = await risks();
  assert.ok(bare < listing);
  assert.equal(Math.round(await result(page, "risk")), bare);
});

lab.test("the counter exhibit gives the thesis's count", "view=exhibits&exhibit=counter&counter_flips=3", async (page) => {
  assert.equal(await result(page, "counter.origins"), 93);
  assert.equal(await page.locator(".addresses :is(.near, .bad)").count(), 93);
  await shows(page, "land on a statement");
});

lab.test("the five ways have bars in proportion, from one edge", "view=catastrophe", async (page) => {
  await page.locator(".terms .bar").first().waitFor();
  const rows = await page.locator(".terms tr:has(.bar)").evaluateAll((all) => all.map((row) => {
    const { left, width } = row.querySelector(".bar").getBoundingClientRect();
    return { left, width, value: Number(row.querySelector("td").dataset.value) };
  }));
  for (const { left, width, value } of rows) {
    assert.equal(left, rows[0].left);
    assert.ok(Math.abs(width - (rows[0].width * value) / rows[0].value) < 1.5);
  }
});

lab.test("the best schedule opens on an optimum inside its range", "", async (page) => {
  await click(page, "Best schedule");
  await linkHas(page, "t_v=0.05");
  await page.locator("[data-goal=weighted][aria-busy=false]").waitFor();
  assert.doesNotMatch(await page.locator("[data-goal=weighted] .plan").innerText(), /shortest|limit|range/);
});
