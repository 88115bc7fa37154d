// Loads the application, from beside the page or from within it, and says so in words if it cannot.
(async () => {
  const status = /** @type {HTMLElement} */ (document.getElementById("status"));
  const bindings = /** @type {HTMLScriptElement} */ (document.getElementById("bindings"));
  // Only the single file has this element. It holds the wasm in base 91: as xz if the build packed it, and as gzip if a browser did.
  const payload = document.getElementById("wasm");
  // The page as it arrived, before the application draws in it. A saved page is made from this copy.
  const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

  const SINGLE_FILE = "upset-lab.html";
  const EDITOR = "upset-editor.js";
  const GZIP_MARK = 0x1f;
  /** The digits of base 91, as the build's `base91` has them. */
  const DIGITS = Array.from({ length: 91 }, (_, digit) => String.fromCharCode(33 + digit)).join("").replace("<", "~").replace("{", "|");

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
   * Writes each 13 bits as two digits, and up to six last bits as one, as the build's `base91` does.
   * @param {Uint8Array} bytes
   */
  function toBase91(bytes) {
    const codes = new Uint8Array(2 * bytes.length);
    let length = 0;
    for (let bit = 0; bit < 8 * bytes.length; bit += 13) {
      const at = bit >> 3;
      const group = ((bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> bit % 8) % 8192;
      codes[length++] = DIGITS.charCodeAt(group % 91);
      if (8 * bytes.length - bit > 6) codes[length++] = DIGITS.charCodeAt(Math.floor(group / 91));
    }
    return new TextDecoder().decode(codes.subarray(0, length));
  }

  /**
   * Reads the bytes that `toBase91` or the build has written.
   * @param {string} text
   */
  function fromBase91(text) {
    const values = new Uint8Array(128).map((_, code) => DIGITS.indexOf(String.fromCharCode(code)));
    const bytes = new Uint8Array(Math.floor((6.5 * text.length) / 8));
    for (let index = 0, length = 0, waiting = 0, bits = 0; index < text.length; index += 2) {
      const high = index + 1 < text.length ? values[text.charCodeAt(index + 1)] : 0;
      waiting |= (values[text.charCodeAt(index)] + 91 * high) << bits;
      for (bits += 13; bits >= 8 && length < bytes.length; bits -= 8, waiting >>= 8) bytes[length++] = waiting;
    }
    return bytes;
  }

  /**
   * Gives the bytes of a file that is packed into an element of the single file.
   * @param {HTMLElement} element
   */
  function unpack(element) {
    // An editor or a course system may have added line breaks.
    const packed = fromBase91((element.textContent ?? "").replace(/\s/g, ""));
    if (packed[0] === GZIP_MARK) return through(packed, new DecompressionStream("gzip"));
    return new Response(new window["xz-decompress"].XzReadableStream(new Blob([packed]).stream())).arrayBuffer();
  }

  /** Gives the wasm as bytes. It is not compiled as a stream, because that fails if the server names the wrong MIME type. */
  async function loadWasm() {
    if (!payload) return (await fetchWhole("upset-app_bg.wasm")).arrayBuffer();
    const unpacked = await unpack(payload);
    return "streams" in payload.dataset ? window.upsetLabStreams.join(unpacked) : unpacked;
  }

  /**
   * Runs a script that is packed into an element of the single file, and gives its text.
   * @param {HTMLElement} element
   */
  async function runPacked(element) {
    const text = new TextDecoder().decode(await unpack(element));
    document.head.append(Object.assign(document.createElement("script"), { text }));
    return text;
  }

  /** Runs the editor's script, which defines `upsetLabEditor`, unless it has run already. */
  async function loadEditor() {
    if ("upsetLabEditor" in globalThis) return;
    const packed = document.getElementById("editor-script");
    if (packed) return void (await runPacked(packed));
    await new Promise((resolve, reject) => {
      const onerror = () => reject(new Error(`${EDITOR} did not arrive`));
      document.head.append(Object.assign(document.createElement("script"), { src: EDITOR, onload: resolve, onerror }));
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
   * @param {string} glue a script that defines `wasm_bindgen`
   */
  function spawnWorker(compiled, wasm, glue) {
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
    for (const [id, address] of [["wasm", "upset-app_bg.wasm"], ["editor-script", EDITOR], ["bindings", bindings.src]]) {
      const packed = new Uint8Array(await through(await (await fetchWhole(address)).arrayBuffer(), new CompressionStream("gzip")));
      script.before(Object.assign(page.createElement("script"), { id, type: "text/plain", text: toBase91(packed) }));
    }
    script.remove();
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
    const glue = payload ? await runPacked(bindings) : `importScripts(${JSON.stringify(bindings.src)});`;
    if (typeof wasm_bindgen === "undefined") throw new Error("upset-app.js did not load");
    const hasWayOut = !payload && !location.pathname.endsWith(SINGLE_FILE);
    if (hasWayOut && location.protocol === "file:") return leadToSingleFile();
    const wasm = await loadWasm().catch((error) => {
      if (!hasWayOut || origin !== "null") throw error;
    });
    if (!wasm) return leadToSingleFile();
    const compiled = await WebAssembly.compile(wasm);
    await wasm_bindgen({ module_or_path: compiled });
    Object.assign(globalThis, { upsetLabLoader: { spawnWorker: () => spawnWorker(compiled, wasm, glue), loadEditor, singleFile } });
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
