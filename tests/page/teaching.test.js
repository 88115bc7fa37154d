import assert from "node:assert/strict";
import { click, field, linkHas, result, settled, shows, type, useLab } from "./harness.js";

const lab = useLab();

/** Answers a lesson's step with a guess, or with its solution if it sets a goal. Gives the true answer that the page then shows. */
async function answer(page) {
  const [quiz, verdict] = [page.locator(".quiz"), page.locator(".verdict")];
  const isGoal = await quiz.getByRole("button", { name: "Check", exact: true }).count();
  if (await field(page, "prediction").count()) await type(page, "prediction", "-1");
  else if (!isGoal) await quiz.getByRole("button").first().click();
  await click(quiz, "Check");
  await verdict.waitFor({ timeout: 60_000 });
  if (isGoal && (await verdict.getAttribute("data-correct")) === "false") {
    await click(quiz, "Show a solution");
    await click(quiz, "Check");
  }
  if (isGoal) await page.locator(".verdict[data-correct=true]").waitFor({ timeout: 60_000 });
  await verdict.locator(".markdown p").first().waitFor();
  return verdict.getAttribute("data-truth");
}

lab.test("every lesson plays to its end", "view=lessons", async (page) => {
  const truths = [];
  for (let lesson = 0; lesson < 13; lesson++) {
    await page.locator(".catalogue button").nth(lesson).click();
    truths.push(await answer(page));
    while (await page.getByRole("button", { name: "Next step" }).count()) {
      await click(page, "Next step");
      truths.push(await answer(page));
    }
    await click(page, "Finish");
  }
  assert.equal(truths.length, 59);
  assert.ok(truths.includes("131000") && truths.includes("9.31"));
});

lab.test("a link to a step sets up its view, and a good prediction is right", "lesson=mechanisms", async (page) => {
  await page.locator(".token").waitFor();
  await type(page, "prediction", "0,27");
  await click(page, "Check");
  await shows(page, "✓ Right.");
  assert.equal(await field(page, "c").inputValue(), "0.9");
});

lab.test("the timeline keeps the answer back until the prediction is made", "lesson=redundancy&lesson_step=2", async (page) => {
  await page.locator(".marks .injection").waitFor();
  assert.equal(await page.locator(".marks .detection:visible").count(), 0);
  await page.locator(".quiz").getByRole("button").first().click();
  await page.locator(".marks .detection").first().waitFor();
});

lab.test("a lecturer's lesson loads, with its markup and script links left as text", "view=lessons", async (page) => {
  const text = "# Mine\n## One\n<script>window.ran = 1</script>\n\n<b>bold</b> [a](javascript:alert(1)) ![p](x.png)\n```scenario\nt_n=5\n```";
  await page.locator("[type=file]").setInputFiles({ name: "mine.md", mimeType: "text/markdown", buffer: Buffer.from(text) });
  await linkHas(page, "own_lesson=");
  await page.reload();
  assert.match(await page.locator(".task-panel").innerText(), /<script>window.ran = 1<\/script>[^]*<b>bold<\/b> a \(javascript:alert\(1\)\) p/);
  assert.equal(await page.locator(".task-panel :is(script, img, a, .markdown b)").count(), 0);
  assert.equal(await field(page, "t_n").inputValue(), "5");
});

lab.test("a term explains itself where it stands", "", async (page) => {
  await page.locator(".term", { hasText: "latency" }).click();
  await shows(page, "The time from the birth of an error");
  await page.keyboard.press("Escape");
  assert.deepEqual([await page.locator(".definition").count(), await page.evaluate(() => location.hash)], [0, ""]);
});

lab.test("a rule opens its run", "view=lessons&reading=rules", async (page) => {
  assert.equal(await page.locator(".reading li").count(), 11);
  await page.getByText("one flip makes another valid code").click();
  await click(page, "Next event");
  await shows(page, "401 becomes 403");
});

lab.test("the byte exhibits play out, with and without their safeguard", "view=exhibits", async (page) => {
  await page.locator(".fetched.misread").first().waitFor();
  await page.locator("[data-safe=false]").waitFor();
  await page.getByLabel("Plant return jumps").check();
  await page.locator("[data-safe=true]").waitFor();
  await shows(page, "24 of 24");
  await click(page, "NOP buffering");
  await page.locator("[data-safe=false]").waitFor();
  await type(page, "nops", "2");
  await page.locator("[data-safe=true]").waitFor();
});

lab.test("the antenna's safeguards cut its failures", "view=exhibits&exhibit=pointing", async (page) => {
  await page.locator("[data-safe=false]").waitFor();
  const unprotected = await result(page, "pointing.failures");
  for (const name of ["Oversampling", "Error-correction mode"]) await page.getByLabel(name).check();
  await page.locator("[data-safe=true]").waitFor();
  assert.ok((await result(page, "pointing.failures")) < unprotected / 4);
}, { reducedMotion: "reduce" });

lab.test("no step shows its answer before the prediction", "view=lessons", async (page) => {
  const values = (selector) => page.locator(`main > :not(.task-panel) :is(${selector})`).evaluateAll((all) =>
    all.filter((one) => one.checkVisibility({ visibilityProperty: true })).map((one) => one.dataset.value));
  let predictions = 0;
  for (let lesson = 0; lesson < 12; lesson++) {
    await page.locator(".catalogue button").nth(lesson).click();
    for (let step = 1, hasNext = true; hasNext; step++) {
      await page.locator(".task-panel h2", { hasText: `step ${step} of` }).waitFor();
      await settled(page);
      if (await page.locator(".predicting").count()) {
        const place = await page.locator(".task-panel h2").innerText();
        const [before, outputs] = [await values("[data-value]"), await values("output[data-value]")];
        // The charts of sweeps and the outcome of a run would give the answer away too, so they must be hidden.
        assert.equal(await page.locator(":is(.part-risk, .part-loss) figcaption:visible, .outcome:visible").count(), 0, place);
        await answer(page);
        await settled(page);
        const news = (await values("output[data-value]")).filter((value) => !outputs.includes(value) && value.length > 3);
        assert.deepEqual(news.filter((value) => before.includes(value)), [], place);
        predictions++;
      }
      hasNext = await page.getByRole("button", { name: "Next step" }).count();
      await click(page, hasNext ? "Next step" : "Finish");
    }
  }
  assert.ok(predictions > 40, `${predictions}`);
});

lab.test("only Enter locks a prediction in, a near one is called close, and clearing can be undone", "lesson=stuck&lesson_step=4", async (page) => {
  const next = () => page.getByRole("button", { name: "Finish" }).boundingBox();
  const before = await next();
  await field(page, "prediction").fill("2");
  await page.locator(".task-panel h2").click();
  await type(page, "prediction", "23");
  await click(page, "Check");
  await shows(page, "✓ Close.");
  assert.equal((await next()).x, before.x);
  await click(page, "Clear my answers");
  await field(page, "prediction").waitFor();
  await click(page, "Undo the clearing");
  await shows(page, "You predicted: 23");
});

lab.test("a goal's verdict is about the present settings, and the list leads back to the first open step", "lesson=comparison", async (page) => {
  await answer(page);
  for (let step = 0; step < 2; step++) await click(page, "Next step");
  await type(page, "jump_bits", "1900");
  await click(page, "Check");
  await shows(page, "the goal is met");
  await type(page, "jump_bits", "5");
  await shows(page, "since the last check");
  assert.equal(await page.locator(".verdict").count(), 0);
  await click(page, "Leave");
  await click(page, "Continue: A fair comparison");
  await shows(page, "step 2 of 4");
});
