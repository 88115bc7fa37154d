// Loads the application, from beside the page or from within it, and says so in words if it cannot.
(async () => {
  const status = /** @type {HTMLElement} */ (document.getElementById("status"));
  const bindings = /** @type {HTMLScriptElement} */ (document.getElementById("bindings"));
  // Only the single file has this element. It holds the wasm in base 85: as xz if the build packed it, and as gzip if a browser did.
  const payload = document.getElementById("wasm");
  // The page as it arrived, before the application draws in it. A saved page is made from this copy.
  const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

  const SINGLE_FILE = "upset-lab.html";
  const EDITOR = "upset-editor.js";
  const GZIP_MARK = 0x1f;
  /** The digits of base 85: those of Ascii85, with `v` in place of `<` so that the text cannot end a script element. */
  const DIGITS = Array.from({ length: 85 }, (_, digit) => String.fromCharCode(33 + digit)).join("").replace("<", "v");

  /**
   * Fetches a file, and throws unless the server has it.
   * @param {string} address
   */
  async function fetchWhole(address) {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`${address} gave status ${response.status}`);
    return response;
  }

  /**
   * Compresses or decompresses bytes.
   * @param {BlobPart} bytes
   * @param {CompressionStream | DecompressionStream} stream
   */
  function through(bytes, stream) {
    return new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer();
  }

  /**
   * Writes each four bytes as five digits, as the build's `base85` does. A last group of n bytes gets n + 1 digits.
   * @param {Uint8Array} bytes
   */
  function toBase85(bytes) {
    const codes = new Uint8Array(5 * Math.ceil(bytes.length / 4));
    for (let group = 0; 4 * group < bytes.length; group++) {
      let number = 0;
      for (let place = 0; place < 4; place++) number = number * 256 + (bytes[4 * group + place] ?? 0);
      for (let place = 4; place >= 0; place--, number = Math.floor(number / 85)) codes[5 * group + place] = DIGITS.charCodeAt(number % 85);
    }
    return new TextDecoder().decode(codes.subarray(0, Math.ceil((5 * bytes.length) / 4)));
  }

  /**
   * Reads the bytes that `toBase85` or the build has written. A short last group is filled up with the highest digit.
   * @param {string} text
   */
  function fromBase85(text) {
    const values = new Uint8Array(128).map((_, code) => DIGITS.indexOf(String.fromCharCode(code)));
    const bytes = new DataView(new ArrayBuffer(4 * Math.ceil(text.length / 5)));
    for (let group = 0; 5 * group < text.length; group++) {
      let number = 0;
      for (let index = 5 * group; index < 5 * group + 5; index++) number = number * 85 + (index < text.length ? values[text.charCodeAt(index)] : 84);
      bytes.setUint32(4 * group, number);
    }
    return new Uint8Array(bytes.buffer, 0, Math.floor((4 * text.length) / 5));
  }

  /**
   * Gives the bytes of a file that is packed into an element of the single file.
   * @param {HTMLElement} element
   */
  function unpack(element) {
    // An editor or a course system may have added line breaks.
    const packed = fromBase85((element.textContent ?? "").replace(/\s/g, ""));
    if (packed[0] === GZIP_MARK) return through(packed, new DecompressionStream("gzip"));
    return new Response(new window["xz-decompress"].XzReadableStream(new Blob([packed]).stream())).arrayBuffer();
  }

  /** Gives the wasm as bytes. It is not compiled as a stream, because that fails if the server names the wrong MIME type. */
  async function loadWasm() {
    return payload ? unpack(payload) : (await fetchWhole("upset-app_bg.wasm")).arrayBuffer();
  }

  /** Runs the editor's script, which defines `upsetLabEditor`, unless it has run already. */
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

  /** The body of a worker. Its first message is the wasm, which it answers with null. Each later one is a request for work. */
  function work() {
    onmessageerror = () => postMessage("send the bytes");
    onmessage = async ({ data: wasm }) => {
      await wasm_bindgen({ module_or_path: wasm });
      onmessage = ({ data: request }) => postMessage(wasm_bindgen.perform(request));
      postMessage(null);
    };
  }

  /**
   * Starts a worker for scans. Its script is a blob and not a file, so this works from disk too. It may throw in a sandbox.
   * @param {WebAssembly.Module} compiled the page's compiled wasm, which the worker shares if the browser allows it
   * @param {ArrayBuffer} wasm the bytes that the worker compiles for itself otherwise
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

  /** Gives a copy of this page with its scripts and wasm inside it. It stands in for the single file where no build has made that. */
  async function packedCopy() {
    const page = new DOMParser().parseFromString(pristine.outerHTML, "text/html");
    if (payload) return page;
    const script = /** @type {HTMLScriptElement} */ (page.getElementById("bindings"));
    for (const [id, address] of [["wasm", "upset-app_bg.wasm"], ["editor-script", EDITOR]]) {
      const packed = new Uint8Array(await through(await (await fetchWhole(address)).arrayBuffer(), new CompressionStream("gzip")));
      script.before(Object.assign(page.createElement("script"), { id, type: "text/plain", text: toBase85(packed) }));
    }
    script.removeAttribute("src");
    script.text = await (await fetchWhole(bindings.src)).text();
    return page;
  }

  /** Goes to the single file, which fetches nothing. A page that is on disk, or in a sandbox with no origin, may not fetch its wasm. */
  function leadToSingleFile() {
    const link = Object.assign(document.createElement("a"), { href: SINGLE_FILE + location.search + location.hash });
    link.append(SINGLE_FILE);
    status.replaceChildren("This page cannot load its parts from here. Opening the single file, ", link, "…");
    location.replace(link.href);
  }

  /** Names the features that this browser lacks. The lab runs without them, but looks wrong. */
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
   * Gives the whole application as one HTML text, which opens on the given fragment.
   * @param {string} fragment
   * @param {boolean} isPackage whether the page is for a SCORM package, and so is to look for a course
   * @param {boolean} hasCompiler whether the compiler's folder will lie beside the page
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
    await window.upsetLabStorage.loaded;
    wasm_bindgen.start();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    status.hidden = false;
    status.setAttribute("role", "alert");
    status.textContent = `Upset Lab could not start: ${cause}. Try reloading the page.`;
  }
})();
