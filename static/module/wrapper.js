// The exports of the ES module `upset-core.mjs`. The build puts the wasm and its bindings in front of this file.
/** @import * as Core from "./upset-core.d.mts" */

const text = atob(WASM_BASE64);
await wasm_bindgen({ module_or_path: new Uint8Array(text.length).map((_, i) => text.charCodeAt(i)).buffer });

/**
 * Makes the function that runs one of the wasm's commands on a scenario.
 * @param {string} name
 */
function command(name) {
  /** @param {Core.Scenario | string} scenario */
  return (scenario = {}) =>
    JSON.parse(wasm_bindgen.call(name, typeof scenario === "string" ? scenario : JSON.stringify(scenario)));
}

/** @type {typeof Core.detect} */
export const detect = command("detect");
/** @type {typeof Core.optimize} */
export const optimize = command("optimize");
/** @type {typeof Core.prism} */
export const prism = command("prism");
/** @type {typeof Core.tables} */
export const tables = command("tables");
/** @type {typeof Core.run} */
export const run = command("run");
/** @type {typeof Core.scan} */
export const scan = command("scan");
/** @type {typeof Core.campaign} */
export const campaign = command("campaign");
/** @type {typeof Core.pairs} */
export const pairs = command("pairs");
/** @type {typeof Core.link} */
export const link = command("link");

/**
 * Makes the function for one of the processor's commands, which also takes the bytes of an ELF file.
 * @param {string} name
 */
function processorCommand(name) {
  /** @param {Uint8Array} bytes */
  const holding = (bytes) => ({ simulator: { elf: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) } });
  /** @param {Core.Scenario | string | Uint8Array} input */
  return (input = {}) => command(`processor_${name}`)(input instanceof Uint8Array ? holding(wasm_bindgen.slimmed(input)) : input);
}

/** @type {typeof Core.processor} */
export const processor = {
  run: processorCommand("run"),
  scan: processorCommand("scan"),
  pairs: processorCommand("pairs"),
  build: (scenario) => Uint8Array.from(command("processor_build")(scenario)),
};

/**
 * Compiles the texts of entries in C, and then marks them. Any code that an entry carries is ignored.
 * @param {{ flags: object, texts: string[] }} wanted
 * @param {(compiled: string) => [Core.Grades, object]} mark
 */
async function compiling({ flags, texts }, mark) {
  /** @type {typeof import("../compiler/upset-compiler.d.mts")} */
  const { compile } = await import(new URL("compiler/upset-compiler.mjs", import.meta.url).href);
  const compiled = [];
  for (const text of texts) {
    const { elf, diagnostics } = await compile(text, flags);
    compiled.push({ elf: elf && [...elf], diagnostics });
  }
  return mark(JSON.stringify(compiled));
}

/**
 * Marks files, and gives both the grades and Gradescope's form of them. The result is a promise if the assignment is in C.
 * @param {Core.Files} files
 * @param {string} assignment
 * @returns {[Core.Grades, object] | Promise<[Core.Grades, object]>}
 */
function marked(files, assignment) {
  const contents = Object.values(files).map((file) => (typeof file === "string" ? new TextEncoder().encode(file) : file));
  const lengths = Uint32Array.from(contents, (bytes) => bytes.length);
  const joined = new Uint8Array(lengths.reduce((sum, length) => sum + length, 0));
  let offset = 0;
  for (const bytes of contents) {
    joined.set(bytes, offset);
    offset += bytes.length;
  }
  /** @param {string} compiled */
  const mark = (compiled) => JSON.parse(wasm_bindgen.grade(assignment, Object.keys(files), lengths, joined, compiled));
  const wanted = wasm_bindgen.c_texts(assignment, Object.keys(files), lengths, joined);
  return wanted ? compiling(JSON.parse(wanted), mark) : mark("[]");
}

/**
 * @param {Core.Files} files
 * @param {string} assignment
 */
export function grade(files, assignment = "average") {
  const results = marked(files, assignment);
  return results instanceof Promise ? results.then(([grades]) => grades) : results[0];
}

/** @type {typeof Core.gradescope} */
export async function gradescope(files, assignment) {
  return (await marked(files, assignment))[1];
}
