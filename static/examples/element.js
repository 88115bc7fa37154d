/** @typedef {HTMLElement & { setScenario(scenario: object): Promise<void>, getResults(): Promise<any> }} Lab */

document.querySelector("#ask")?.addEventListener("click", async () => {
  const lab = /** @type {Lab} */ (document.querySelector("#model"));
  await lab.setScenario({ sliders: ["t_n", "c"], panels: ["overview"], detection: { t_n: 5 } });
  const { detection } = await lab.getResults();
  document.querySelector("#answer")?.replaceChildren(`The risk is now ${detection.max_pe.toPrecision(3)}.`);
});
