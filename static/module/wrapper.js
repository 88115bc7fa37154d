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
  return (scenario = {}) => answer(name, scenario);
}

/**
 * @param {string} name the command's name
 * @param {Core.Scenario | string} scenario
 * @param {Core.ProcessorOptions} options keys that take the place of the scenario's own
 * @param {boolean} isProgram whether the caller gave a program by itself, and no scenario
 */
function answer(name, scenario, options = {}, isProgram = false) {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
  const [keys, values] = [given.map(([key]) => key), given.map(([, value]) => String(value))];
  return JSON.parse(wasm_bindgen.call(name, typeof scenario === "string" ? scenario : JSON.stringify(scenario), isProgram, keys, values));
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
 * The scenario that runs what a command of the processor was given. No key of a scenario ends as a file of assembly does.
 * @param {Core.ProcessorInput} input
 * @returns {Core.Scenario | string}
 */
function scenarioOf(input) {
  if (input instanceof Uint8Array) {
    return { simulator: { elf: btoa(Array.from(wasm_bindgen.slimmed(input), (byte) => String.fromCharCode(byte)).join("")) } };
  }
  if (typeof input === "string" || !Object.keys(input ?? {}).some((name) => /\.(s|asm)$/i.test(name))) return input;
  return { simulator: { assembly: wasm_bindgen.joined(Object.keys(input), Object.values(input).map(String)) } };
}

/**
 * Makes the function for one of the processor's commands.
 * @param {string} name
 */
function processorCommand(name) {
  /**
   * @param {Core.ProcessorInput} input
   * @param {Core.ProcessorOptions} options
   */
  return (input = {}, options = {}) => {
    const scenario = scenarioOf(input);
    return answer(`processor_${name}`, scenario, options, scenario !== input);
  };
}

/** @type {typeof Core.processor} */
export const processor = {
  run: processorCommand("run"),
  scan: processorCommand("scan"),
  pairs: processorCommand("pairs"),
  build: (scenario) => Uint8Array.from(processorCommand("build")(scenario)),
};

/**
 * Marks entries in C, which are compiled from their texts. Any code that an entry carries is ignored.
 * @param {{ flags: object, reference: string | null }} terms with the reference's text, if that came without its code
 * @param {string} assignment
 * @param {[string[], Uint32Array, Uint8Array]} files their names, their lengths and all their bytes in a row
 * @returns {Promise<[Core.Grades, object]>}
 */
async function markedInC({ flags, reference }, assignment, files) {
  /** @type {typeof import("../compiler/upset-compiler.d.mts")} */
  const { compile } = await import(new URL("compiler/upset-compiler.mjs", import.meta.url).href);
  /** @param {string} text */
  const codeOf = async (text) => {
    const { elf, diagnostics } = await compile(text, flags);
    return { elf: elf && [...elf], diagnostics };
  };
  const whole = reference === null ? assignment : wasm_bindgen.with_reference_code(assignment, JSON.stringify(await codeOf(reference)));
  const compiled = [];
  for (const text of wasm_bindgen.c_texts(whole, ...files)) compiled.push(await codeOf(text));
  return JSON.parse(wasm_bindgen.grade(whole, ...files, JSON.stringify(compiled)));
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
  const terms = wasm_bindgen.c_terms(assignment);
  if (terms) return markedInC(JSON.parse(terms), assignment, [Object.keys(files), lengths, joined]);
  return JSON.parse(wasm_bindgen.grade(assignment, Object.keys(files), lengths, joined, "[]"));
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
