import assert from "node:assert/strict";
import {
  assertClose, canvases, click, drawn, field, linkHas, navigate, ready, reference, result, saved, shows, slider, type, useLab, visit,
} from "./harness.js";

const lab = useLab();

lab.test("the headline numbers are those of the reference", "", async (page) => {
  for (const { detection, expect } of await reference("detection")) {
    const pairs = Object.entries(detection).filter(([key]) => key !== "times");
    await page.goto(`about:blank`);
    await page.goto(`${lab.url}#${new URLSearchParams(pairs)}`);
    await ready(page);
    for (const key of ["max_pe", "loss_fraction", "p_d", "mean_latency", "mean_time_to_detection"]) {
      assertClose(await result(page, key), expect[key]);
    }
  }
});

lab.test("every chart and the diagram redraw before the slider is let go", "view=detection", async (page) => {
  const [before, box] = [await canvases(page), await slider(page, "beta").boundingBox()];
  await page.mouse.move(box.x + box.width * 0.54, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width * 0.3, box.y + box.height / 2, { steps: 4 });
  const during = await canvases(page);
  assert.deepEqual(during.map((picture, index) => picture !== before[index]), [true, true, true]);
  await shows(page, `β=${await field(page, "beta").inputValue()} or ω`);
});

lab.test("a reload restores what was typed", "", async (page) => {
  await type(page, "t_n", "5");
  await linkHas(page, "#t_n=5");
  await page.reload();
  await ready(page);
  assertClose(await result(page, "max_pe"), 5.57096073072117e-7);
});

lab.test("bad input is named and changes nothing", "c=0.8", async (page) => {
  await type(page, "c", "1.5");
  await shows(page, "c is 1.5, but must be from 0 to 1.");
  await page.evaluate(() => (location.hash = "lamda=1"));
  await shows(page, "Did you mean lambda?");
  assertClose(await result(page, "p_d"), 0.1440143501717528);
});

lab.test("results that do not exist say why, and extremes still draw", "c=1", async (page) => {
  await shows(page, "no error ever goes undetected");
  const extremes = ["c=1", "nu=0", "alpha=0&omega=0", "beta=0&gamma=0&t_p=0", "t_n=1e15&t_p=1e15&mu=1e9", "t_n=1e-300&t_p=0&lambda=1e3"];
  for (const panel of ["overview", "watch", "sample", "latency", "schedule", "explore", "figures", "model"]) {
    for (const extreme of extremes) {
      await navigate(page, `panel=${panel}&${extreme}`);
      await drawn(page);
      await page.locator(".deferred").first().waitFor({ state: "detached" });
      assert.doesNotMatch(await page.locator("main").innerHTML(), /NaN|\binf\b/, `${panel} ${extreme}`);
    }
  }
});

lab.test("a canvas has a pixel for each of a dense screen's", "", async (page) => {
  const [pixels, css] = await page.locator("canvas").first().evaluate((c) => [c.width, c.clientWidth]);
  assert.equal(pixels, 2 * css);
}, { deviceScaleFactor: 2 });

lab.test("the keyboard reads values off a chart", "", async (page) => {
  await page.locator(".plot").nth(1).press("End");
  assert.match(await page.locator(".readout").innerText(), /1000[^]*with diagnostics 9\.99/);
});

lab.test("a figure's button sets the paper's parameters", "panel=figures&beta=3", async (page) => {
  await click(page, "Figure 6");
  assertClose(await result(page, "loss_fraction"), 0.0045853188883841585);
  await shows(page, "Recomputed from the paper’s parameters");
  await type(page, "c", "0.9");
  await shows(page, "Drawn with your settings");
});

lab.test("pinned curves stay behind the new ones", "", async (page) => {
  await click(page, "Pin curves");
  await type(page, "c", "0.8");
  await page.locator(".plot").nth(1).press("End");
  assert.match(await page.locator(".readout").innerText(), /pinned 9\.99[^]*with diagnostics 4\.99/);
});

lab.test("a click on the heat map sets both parameters", "panel=explore", async (page) => {
  await page.locator(".plot.pickable").click({ position: { x: 100, y: 20 } });
  assert.ok(Number(await field(page, "t_n").inputValue()) < 1);
  assert.ok(Number(await field(page, "c").inputValue()) > 0.8);
});

lab.test("the best schedule is applied in one click", "panel=schedule&t_v=0.05", async (page) => {
  await page.locator("[data-goal=target] .primary:enabled").click();
  assertClose(await result(page, "max_pe"), 5e-7, 1e-4);
  assert.ok((await result(page, "max_pe")) <= 5e-7);
  await type(page, "max_pe_target", "1e-20");
  await shows(page, "The target cannot be met");
  await type(page, "delay_cost", "0");
  await shows(page, "No diagnostic is best");
});

lab.test("a watched fault ends with the mechanism asked for", "panel=watch", async (page) => {
  await shows(page, "was skipped");
  await page.getByRole("row", { name: "function-level" }).getByRole("button").click();
  await page.locator(".token[data-state=E]").waitFor();
  await shows(page, "A function-level check catches the error");
  assert.equal(await page.locator(".token").getAttribute("data-state"), "D1");
});

lab.test("the sample converges on the exact share", "panel=sample&paths=40000", async (page) => {
  await page.locator("output[name=paths][data-value='40000']").waitFor();
  assertClose(await result(page, "sampled_p_d"), 0.2880287003435057, 0.03);
});

lab.test("a slider, its arrow and its matrix entry light each other", "panel=model", async (page) => {
  const trio = [".slider[data-link=gamma]", ".transition[data-link~=ENF-D1]", "td[data-link='gamma ENF-D1']"];
  const lit = (selector) => page.locator(selector).evaluate((e) => getComputedStyle(e).getPropertyValue("--lit"));
  for (const focused of [`${trio[0]} [type=range]`, trio[1], trio[2]]) {
    await page.locator(focused).focus();
    assert.deepEqual(await Promise.all([...trio, ".slider[data-link=beta]"].map(lit)), ["1", "1", "1", ""]);
  }
  assert.ok(await page.locator("mfrac").first().evaluate((element) => element instanceof MathMLElement));
  const { bytes } = await saved(page, page.getByText("Save the model"));
  assert.match(String(bytes), /ctmc[^]*label "error"/);
});

lab.test("the best schedule is the command line's, whatever the present one", "panel=schedule&lambda=0.01&t_v=3", async (page) => {
  await page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
  const { optimize } = await import("../../dist/upset-core.mjs");
  for (const [goal, { advice }] of Object.entries(optimize("lambda=0.01&t_v=3"))) {
    assert.equal(advice, "no_diagnostic");
    assert.equal(await page.locator(`[data-goal=${goal}] .plan`).getAttribute("data-advice"), advice);
  }
});

lab.test("a risk that depends on the moment of output is explained", "alpha=0.001", async (page) => {
  await page.getByText("a long period delays it").waitFor();
});

lab.test("a heat map is marked as busy until it is at its finest", "panel=model", async (page) => {
  await visit(page, "panel=explore");
  const pictures = await canvases(page);
  // No event tells that nothing more is drawn, so this watches for a while.
  await page.waitForTimeout(1000);
  assert.deepEqual(await canvases(page), pictures);
});

lab.test("Reset drops a refused text, and a schedule is not half applied under a lock", "", async (page) => {
  await type(page, "c", "2");
  await page.locator(".refusal").waitFor();
  await click(page, "Reset");
  await page.locator(".refusal").waitFor({ state: "detached" });
  assert.equal(await field(page, "c").inputValue(), "0.6");
  await page.goto(`${lab.url}#embed=1&panel=schedule&t_v=0.05&locked=t_n`);
  await page.locator("[data-goal=target]", { hasText: "which is locked here" }).waitFor();
  assert.ok(await page.locator("[data-goal=target]").getByRole("button", { name: "Use this schedule" }).isDisabled());
});
