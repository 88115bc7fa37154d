// Loads the application, from beside the page or from within it, and says so in words if it cannot.
(async () => {
  const status = /** @type {HTMLElement} */ (document.getElementById("status"));
  const bindings = /** @type {HTMLScriptElement} */ (document.getElementById("bindings"));
  // The single file carries the wasm here, gzipped and in Base64.
  const payload = document.getElementById("wasm");
  const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

  /** @param {string} address */
  async function fetchWhole(address) {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`${address} gave status ${response.status}`);
    return response;
  }

  /**
   * @param {BlobPart} bytes
   * @param {CompressionStream | DecompressionStream} stream
   */
  function through(bytes, stream) {
    return new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer();
  }

  /** Whole bytes, because streaming compilation insists on the right MIME type. */
  async function loadWasm() {
    if (!payload) return (await fetchWhole("upset-app_bg.wasm")).arrayBuffer();
    const text = atob(payload.textContent ?? "");
    const packed = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
    return through(packed, new DecompressionStream("gzip"));
  }

  /** The body of a worker. Its first message is the wasm, which it answers with null. */
  function work() {
    onmessage = async ({ data: wasm }) => {
      await wasm_bindgen({ module_or_path: wasm });
      onmessage = ({ data: request }) => postMessage(wasm_bindgen.perform(request));
      postMessage(null);
    };
  }

  /**
   * A blob needs no file of its own, so this works from disk too. It may throw in a sandbox.
   * @param {ArrayBuffer} wasm
   */
  function spawnWorker(wasm) {
    const glue = payload ? bindings.text : `importScripts(${JSON.stringify(bindings.src)});`;
    const address = URL.createObjectURL(new Blob([glue, `\n(${work})()`], { type: "text/javascript" }));
    const worker = new Worker(address);
    worker.addEventListener("message", () => URL.revokeObjectURL(address), { once: true });
    worker.postMessage(wasm);
    return worker;
  }

  /**
   * The whole application as one HTML text, which opens on the given fragment.
   * @param {string} fragment
   * @returns {Promise<string>}
   */
  async function singleFile(fragment) {
    const text = payload ? pristine.outerHTML : await (await fetchWhole("upset-lab.html")).text();
    const page = new DOMParser().parseFromString(text, "text/html");
    const holder = page.getElementById("wasm") && page.getElementById("built-in-scenario");
    if (!holder) throw new Error("upset-lab.html is not beside this page; `cargo xtask build` makes it");
    holder.setAttribute("content", fragment);
    return `<!doctype html>\n${page.documentElement.outerHTML}`;
  }

  try {
    if (typeof WebAssembly === "undefined") throw new Error("this browser has WebAssembly off");
    if (typeof wasm_bindgen === "undefined") throw new Error("upset-app.js did not load");
    const wasm = await loadWasm();
    await wasm_bindgen({ module_or_path: wasm });
    Object.assign(globalThis, { upsetLabLoader: { spawnWorker: () => spawnWorker(wasm), singleFile } });
    status.hidden = true;
    wasm_bindgen.start();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    status.hidden = false;
    status.setAttribute("role", "alert");
    status.textContent = `Upset Lab could not start: ${cause}. Try reloading the page.`;
  }
})();
