// The compiler's module. The build bundles this file, and puts the code generator's wasm and bindings in front of it.
/** @import * as Compiler from "./upset-compiler.d.mts" */
import { runClang } from "./clang.js";
import { loadClang } from "./download.js";

/** @type {Promise<WebAssembly.Module> | undefined} */
let loading;

/**
 * Loads the code generator and Clang once, and gives Clang. After a failure, the next call tries again.
 * @param {Compiler.Loading} options
 */
function llvm({ folder = import.meta.url, onProgress = () => {} }) {
  loading ??= (async () => {
    const text = atob(WASM_BASE64);
    await wasm_bindgen({ module_or_path: new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)).buffer });
    return loadClang(folder, onProgress);
  })().catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

/** @type {typeof Compiler.load} */
export async function load(options = {}) {
  await llvm(options);
}

/** @type {typeof Compiler.compile} */
export async function compile(text, options = {}) {
  const clang = await llvm({});
  const flags = JSON.stringify(options);
  const invocation = JSON.parse(wasm_bindgen.invocation(flags));
  try {
    const { ir, printed } = await runClang(clang, invocation, text);
    const { elf, assembly, diagnostics } = JSON.parse(wasm_bindgen.finish(text, flags, printed, ir));
    return { elf: elf && Uint8Array.from(elf), assembly, diagnostics };
  } catch (error) {
    const message = `the compiler broke down (${error instanceof Error ? error.message : error}). The text may be too long, or nested too deeply.`;
    return { elf: null, assembly: null, diagnostics: [{ severity: "error", line: 1, column: 1, message }] };
  }
}
