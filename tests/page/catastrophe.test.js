import assert from "node:assert/strict";
import { assertClose, click, reference, result, type, useLab } from "./harness.js";

const lab = useLab();

lab.test("all forty cells show the exact value beside the printed one", "view=catastrophe", async (page) => {
  for (const { preset, exact, printed } of await reference("catastrophe")) {
    const cells = await page.locator(`[data-preset=${preset}] td`).evaluateAll((all) =>
      all.map((cell) => [Number(cell.dataset.value), Number(cell.lastChild.textContent.slice(1, -1))]),
    );
    for (const method of ["worst", "ace", "proposed", "detailed", "best"]) {
      for (const key of ["probability", "mttc_days"]) {
        for (const kind of ["seu", "mbu"]) {
          const [computed, shown] = cells.shift();
          assertClose(computed, exact[method][kind][key]);
          assert.equal(shown, printed[method][kind][key]);
        }
      }
    }
  }
});

lab.test("an edit moves the results and drops the printed values", "view=catastrophe", async (page) => {
  await click(page, "Future spacecraft");
  await type(page, "critical_flip_flops", "50");
  assertClose(await result(page, "best.seu.mttc_days"), 1 / (1e-4 * 50));
  assert.equal(await page.locator("[data-preset=future] td small").count(), 0);
});

lab.test("with no upsets a method lasts for ever", "view=catastrophe&seu_rate=0", async (page) => {
  assert.equal(await page.locator("output[name='ace.seu.mttc_days']").innerText(), "for ever");
});
