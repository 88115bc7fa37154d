// Loads the application, and says so in words if it cannot.
(async () => {
  const status = /** @type {HTMLElement} */ (document.getElementById("status"));

  /** @returns {Promise<ArrayBuffer>} */
  async function download() {
    // Whole bytes, because streaming compilation insists on the right MIME type.
    const response = await fetch("upset-app_bg.wasm");
    if (!response.ok) throw new Error(`upset-app_bg.wasm gave status ${response.status}`);
    return response.arrayBuffer();
  }

  try {
    if (typeof WebAssembly === "undefined") throw new Error("this browser has WebAssembly off");
    if (typeof wasm_bindgen === "undefined") throw new Error("upset-app.js did not load");
    const module = await WebAssembly.compile(await download());
    await wasm_bindgen({ module_or_path: module });
    wasm_bindgen.start();
    status.hidden = true;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    status.setAttribute("role", "alert");
    status.textContent = `Upset Lab could not start: ${cause}. Try reloading the page.`;
  }
})();
