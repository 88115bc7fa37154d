// The compiler's module. The build bundles this file, and puts the code generator's wasm and bindings in front of it.
/** @import * as Compiler from "./upset-compiler.d.mts" */
import { answerOf } from "./answers.js";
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
export async function compile(program, options = {}) {
  const clang = await llvm({});
  const flags = JSON.stringify(options);
  const job = typeof program === "string" ? wasm_bindgen.Job.of_text(program, flags) : wasm_bindgen.Job.of_files(Object.keys(program), Object.values(program), flags);
  try {
    const files = new Map(JSON.parse(job.file_system()));
    for (let words; (words = job.next_run()); ) {
      const { ir, printed, opened } = await answerOf(clang, words, files);
      job.record(ir, printed, opened);
    }
    const { elf, assembly, diagnostics } = JSON.parse(job.finish());
    return { elf: elf && Uint8Array.from(elf), assembly, diagnostics };
  } catch (error) {
    const message = `the compiler broke down (${error instanceof Error ? error.message : error}). The text may be too long, or nested too deeply.`;
    return { elf: null, assembly: null, diagnostics: [{ severity: "error", line: 1, column: 1, message }] };
  }
}
