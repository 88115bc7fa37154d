// Loads the application, from beside the page or from within it, and says so in words if it cannot.
(async () => {
  const status = /** @type {HTMLElement} */ (document.getElementById("status"));
  const bindings = /** @type {HTMLScriptElement} */ (document.getElementById("bindings"));
  // The single file carries the wasm here, in Base64: as xz with a decoder if the build made it, and otherwise as gzip.
  const payload = document.getElementById("wasm");
  const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

  const SINGLE_FILE = "upset-lab.html";
  const EDITOR = "upset-editor.js";
  const GZIP_MARK = 0x1f;
  const WASM_MARK = 0x0061736d;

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

  /** @param {HTMLElement} element */
  function unpack(element) {
    const text = atob(element.textContent ?? "");
    const packed = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
    if (packed[0] === GZIP_MARK) return through(packed, new DecompressionStream("gzip"));
    return new Response(new window["xz-decompress"].XzReadableStream(new Blob([packed]).stream())).arrayBuffer();
  }

  /**
   * Undoes the build's `constants_apart`, if it was done.
   * @param {ArrayBuffer} buffer
   */
  function withConstants(buffer) {
    const [bytes, length] = [new Uint8Array(buffer, 4), new DataView(buffer).getUint32(0)];
    if (length === WASM_MARK) return buffer;
    const wasm = new Uint8Array(length + (2 * (bytes.length - length)) / 3);
    for (let from = 0, to = 0, constant = length; from < length; ) {
      if ((wasm[to++] = bytes[from++]) !== 0x41 || bytes[from] !== 0xff || constant === bytes.length) continue;
      for (let byte = 2; byte >= 0; byte--) wasm[to++] = bytes[constant + byte];
      constant += 3;
      from++;
    }
    return wasm.buffer;
  }

  /** Whole bytes, because streaming compilation insists on the right MIME type. */
  async function loadWasm() {
    return payload ? withConstants(await unpack(payload)) : (await fetchWhole("upset-app_bg.wasm")).arrayBuffer();
  }

  async function loadEditor() {
    if ("upsetLabEditor" in globalThis) return;
    const packed = document.getElementById("editor-script");
    const script = document.createElement("script");
    if (packed) {
      script.text = new TextDecoder().decode(await unpack(packed));
      return void document.head.append(script);
    }
    await new Promise((resolve, reject) => {
      const onerror = () => reject(new Error(`${EDITOR} did not arrive`));
      document.head.append(Object.assign(script, { src: EDITOR, onload: resolve, onerror }));
    });
  }

  /** The body of a worker. Its first message is the wasm, which it answers with null. */
  function work() {
    onmessageerror = () => postMessage("send the bytes");
    onmessage = async ({ data: wasm }) => {
      await wasm_bindgen({ module_or_path: wasm });
      onmessage = ({ data: request }) => postMessage(wasm_bindgen.perform(request));
      postMessage(null);
    };
  }

  /**
   * A blob needs no file of its own, so this works from disk too. It may throw in a sandbox.
   * @param {WebAssembly.Module} compiled shares the page's machine code, where the browser lets it pass
   * @param {ArrayBuffer} wasm
   */
  function spawnWorker(compiled, wasm) {
    const glue = payload ? bindings.text : `importScripts(${JSON.stringify(bindings.src)});`;
    const address = URL.createObjectURL(new Blob([glue, `\n(${work})()`], { type: "text/javascript" }));
    const worker = new Worker(address);
    worker.addEventListener("message", () => URL.revokeObjectURL(address), { once: true });
    worker.addEventListener("message", (event) => {
      if (event.data !== "send the bytes") return;
      event.stopImmediatePropagation();
      worker.postMessage(wasm);
    });
    try {
      worker.postMessage(compiled);
    } catch {
      worker.postMessage(wasm);
    }
    return worker;
  }

  /** This page with its script and wasm inside it, for where no build has made the single file. */
  async function packedCopy() {
    const page = new DOMParser().parseFromString(pristine.outerHTML, "text/html");
    if (payload) return page;
    const script = /** @type {HTMLScriptElement} */ (page.getElementById("bindings"));
    for (const [id, address] of [["wasm", "upset-app_bg.wasm"], ["editor-script", EDITOR]]) {
      const packed = new Uint8Array(await through(await (await fetchWhole(address)).arrayBuffer(), new CompressionStream("gzip")));
      const text = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
      script.before(Object.assign(page.createElement("script"), { id, type: "text/plain", text }));
    }
    script.removeAttribute("src");
    script.text = await (await fetchWhole(bindings.src)).text();
    return page;
  }

  /** A page from disk, or in a sandbox with no origin, may fetch nothing; the single file needs nothing. */
  function leadToSingleFile() {
    const link = Object.assign(document.createElement("a"), { href: SINGLE_FILE + location.search + location.hash });
    link.append(SINGLE_FILE);
    status.replaceChildren("This page cannot load its parts from here. Opening the single file, ", link, "…");
    location.replace(link.href);
  }

  /** The lab runs without these, but looks wrong. */
  function missingFeatures() {
    const features = {
      MathML: typeof MathMLElement !== "undefined",
      ":has()": CSS.supports("selector(:has(a))"),
      "container queries": CSS.supports("container-type: inline-size"),
      "color-mix()": CSS.supports("color: color-mix(in srgb, red, blue)"),
    };
    return Object.entries(features).filter(([, isThere]) => !isThere).map(([name]) => name);
  }

  /**
   * The whole application as one HTML text, which opens on the given fragment.
   * @param {string} fragment
   * @param {boolean} isPackage whether it is to look for a SCORM course
   * @param {boolean} hasCompiler whether the compiler will lie beside it
   * @returns {Promise<string>}
   */
  async function singleFile(fragment, isPackage, hasCompiler) {
    const beside = payload ? "" : await fetchWhole(SINGLE_FILE).then((response) => response.text(), () => "");
    let page = new DOMParser().parseFromString(beside, "text/html");
    if (!page.getElementById("wasm")) page = await packedCopy();
    const scenario = page.getElementById("built-in-scenario");
    scenario?.setAttribute("content", fragment);
    scenario?.toggleAttribute("data-scorm", isPackage);
    scenario?.toggleAttribute("data-compiler", hasCompiler);
    if (!payload) scenario?.setAttribute("data-home", location.origin + location.pathname);
    return `<!doctype html>\n${page.documentElement.outerHTML}`;
  }

  try {
    if (typeof WebAssembly === "undefined") throw new Error("this browser has WebAssembly off");
    if (typeof wasm_bindgen === "undefined") throw new Error("upset-app.js did not load");
    const hasWayOut = !payload && !location.pathname.endsWith(SINGLE_FILE);
    if (hasWayOut && location.protocol === "file:") return leadToSingleFile();
    const wasm = await loadWasm().catch((error) => {
      if (!hasWayOut || origin !== "null") throw error;
    });
    if (!wasm) return leadToSingleFile();
    const compiled = await WebAssembly.compile(wasm);
    await wasm_bindgen({ module_or_path: compiled });
    Object.assign(globalThis, { upsetLabLoader: { spawnWorker: () => spawnWorker(compiled, wasm), loadEditor, singleFile } });
    const missing = missingFeatures();
    status.hidden = missing.length === 0;
    status.textContent = status.hidden ? "" : `This browser lacks ${missing.join(" and ")}, so parts of the lab will look wrong.`;
    wasm_bindgen.start();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    status.hidden = false;
    status.setAttribute("role", "alert");
    status.textContent = `Upset Lab could not start: ${cause}. Try reloading the page.`;
  }
})();
