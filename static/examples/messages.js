addEventListener("message", ({ source, data }) => {
  const frame = /** @type {HTMLIFrameElement} */ (document.querySelector("#lab"));
  if (source !== frame.contentWindow || data?.protocol !== "upset-lab") return;

  /** @param {object} message */
  const send = (message) => frame.contentWindow?.postMessage({ protocol: "upset-lab", version: 1, ...message }, "*");

  if (data.type === "ready") {
    const upsets = [{ step: 275, jump: [10, 52] }];
    send({ type: "set_scenario", scenario: { view: "simulator", simulator: { upsets } } });
    send({ type: "get_results" });
  } else if (data.type === "results") {
    document.querySelector("#answer")?.replaceChildren(data.results.simulator.outcome);
  } else if (data.type === "height") {
    frame.style.height = `${data.height}px`;
  }
});
