import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { PHONE, click, editor, editorHolds, field, goTo, linkHas, result, root, shows, type, typed, useLab, visit } from "./harness.js";

const lab = useLab();

/** Waits until no work is left. A prediction hides the planner, whose chart may then stay unpainted until it shows. */
function settled(page) {
  return page.locator("[aria-busy=true]:not(.planner canvas)").first().waitFor({ state: "detached", timeout: 120_000 });
}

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
  await shows(page, "The run waits at step 3");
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
  await visit(page, "view=exhibits&exhibit=nop&panels=nop");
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

/** The keys and values that the open step's question tries, from the lesson's own text. */
async function triedIn(page, step) {
  const text = await readFile(join(root, "content/lessons", `${page.url().match(/lesson=(\w+)/)[1]}.md`), "utf8");
  return new URLSearchParams(text.split(/^## /m)[step].match(/^try: (.*)/m)?.[1]);
}

/** Makes the change that a question tries, and uses every other control and link. Gives all that the page said meanwhile, in text or in accessible names. */
async function useEveryControl(page, tried) {
  const said = new Set();
  const listen = async () => {
    const names = await page.locator(".view :is([aria-label], [aria-valuetext], [title])").evaluateAll((all) =>
      all.filter((one) => one.checkVisibility({ visibilityProperty: true })).flatMap((one) => [one.ariaLabel, one.ariaValueText, one.title]));
    for (const text of [await page.locator(".view").innerText(), ...names]) said.add(text ?? "");
  };
  await listen();
  for (const [key, value] of tried) {
    const control = page.locator(`.view :is([type=text], select)[name=${key}]:enabled:visible`).first();
    if (!(await control.count())) continue;
    await ((await control.getAttribute("type")) ? control.fill(value).then(() => control.press("Enter")) : control.selectOption(value));
    await page.locator(".hides-results").waitFor();
    await settled(page);
    assert.equal(await page.locator(".view :is(output, td):visible").count(), 0, `${key}=${value} at ${page.url()}`);
    await listen();
    said.add(await page.locator(".view").ariaSnapshot());
  }
  await page.evaluate(async () => {
    const controls = ":is(.view, .masthead .tabs) :is(button, input:not([type=file]), select, summary, .line, .plot):not(.export *), .task-panel a[href^='#']:not(.term)";
    const seen = new Map();
    for (const control of document.querySelectorAll(controls)) {
      if (!control.isConnected) continue;
      // A few controls of each kind stand for the hundreds of cells and lines.
      const kind = `${control.className} ${control.name} ${control.parentElement.className}`;
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      if (seen.get(kind) > 8 || control.matches(":disabled")) continue;
      if (control.options) control.selectedIndex = (control.selectedIndex + 1) % control.length;
      else if (control.type === "range") control.stepUp(3);
      else if (control.type === "text") control.value = "5";
      else control.click();
      for (const name of ["input", "change"]) if (control.matches("select, [type=range], [type=text]")) control.dispatchEvent(new Event(name, { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await settled(page);
  await listen();
  said.add(await page.locator(".view").ariaSnapshot());
  return [...said].join("\n");
}

lab.test("no control of any step gives its answer away before the prediction", "view=lessons", async (page) => {
  const setUp = async () => [await page.locator(".narration").allInnerTexts(), await page.locator("nav [aria-current=true]").allInnerTexts()];
  let [predictions, numbers] = [0, 0];
  for (let lesson = 0; lesson < 17; lesson++) {
    await page.locator(".catalogue button").nth(lesson).click();
    for (let step = 1, hasNext = true; hasNext; step++) {
      await page.locator(".task-panel h2", { hasText: `step ${step} of` }).waitFor();
      await settled(page);
      if (await page.locator(".predicting").count()) {
        const place = await page.locator(".task-panel h2").innerText();
        await page.waitForFunction((step) => location.hash.includes("lesson=") && (location.hash.match(/lesson_step=(\d+)/)?.[1] ?? "1") === `${step}`, step);
        const given = await setUp();
        const said = await useEveryControl(page, await triedIn(page, step));
        // The tab has not changed. A run has not moved, and shows neither its end nor its length. The charts of sweeps are hidden.
        assert.deepEqual(await setUp(), given, place);
        assert.equal(await page.locator(":is(.outcome, .to-come, .comparison-of-results, [aria-label=Timeline], .foretells figcaption):visible").count(), 0, place);
        await answer(page);
        const finding = await page.locator(".finding").innerText();
        const [, before, number = ""] = finding.match(/(?:gives|from (\S+) to) (\S+?)[,.](?: |$)/) ?? [];
        // A short number may be on the page by chance, and one that the change leaves as it was is there from the start.
        if (number.length > 3 && number !== before) {
          assert.ok(!said.split(/[,.]?[\s"():;]+/).includes(number), `${place}: ${number}`);
          numbers++;
        }
        predictions++;
      }
      hasNext = await page.getByRole("button", { name: "Next step" }).count();
      await click(page, hasNext ? "Next step" : "Finish");
    }
  }
  assert.ok(predictions > 50 && numbers > 15, `${predictions} predictions, of which ${numbers} numbers`);
});

lab.test("the challenge keeps the student's program through Back and the list of lessons", "view=lessons", async (page) => {
  await click(page, "Start: Challenge: harden a program");
  await editor(page).waitFor();
  const own = `${await typed(page)}// mine\n`;
  await editor(page).fill(own);
  for (const button of ["Next step", "Back", "Next step"]) await click(page, button);
  await editorHolds(page, own);
  for (const button of ["Leave", "Workbench", "Editor"]) await click(page, button);
  await editor(page).fill(`${own}// not for the challenge\n`);
  await goTo(page, "Lessons");
  await page.reload();
  await page.locator(".catalogue button").first().click();
  await click(page, "Leave");
  await page.locator(".catalogue button").last().click();
  await editorHolds(page, own);
});

lab.test("on a phone, a lesson started from the scrolled list shows its question and every choice", "view=lessons", async (page) => {
  await click(page, "Start: Doing it twice");
  await page.locator(".outcomes").waitFor();
  await settled(page);
  const seen = await page.locator(".task-panel :is(h2, .ask, .outcomes button)").evaluateAll((all) => all.map((one) => {
    const { left, top, bottom } = one.getBoundingClientRect();
    return [top + 3, bottom - 3].every((y) => one.contains(document.elementFromPoint(left + 12, y)));
  }));
  assert.deepEqual(seen, Array(8).fill(true));
}, { viewport: PHONE });

lab.test("narration that is not of the present step names its own", "view=simulator&upsets=20:voted[1,1,1]^1024&step=30", async (page) => {
  assert.match(await page.locator(".story").innerText(), /^At step 20: /);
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
