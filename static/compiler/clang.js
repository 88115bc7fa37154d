// Runs Clang, which is a program for WASI, on files in memory.
import { ConsoleStdout, Directory, File, OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";

/** Makes an output stream that keeps what is written to it. Its buffer doubles, since Clang writes a few bytes at a time. */
function recorder() {
  let bytes = new Uint8Array(1 << 16);
  let length = 0;
  const stream = new ConsoleStdout((more) => {
    if (length + more.length > bytes.length) {
      const full = bytes;
      bytes = new Uint8Array(2 * (length + more.length));
      bytes.set(full);
    }
    bytes.set(more, length);
    length += more.length;
  });
  return { stream, text: () => new TextDecoder().decode(bytes.subarray(0, length)) };
}

/**
 * Compiles a text of C, and gives its LLVM IR and what Clang printed. `ir` is left out after an error.
 * @param {WebAssembly.Module} llvm
 * @param {{ words: string[], include: Record<string, string> }} invocation
 * @param {string} text
 * @returns {Promise<{ ir?: string, printed: string }>}
 */
export async function runClang(llvm, { words, include }, text) {
  /** @param {string} content */
  const file = (content) => new File(new TextEncoder().encode(content), { readonly: true });
  const headers = new Directory(new Map(Object.entries(include).map(([name, content]) => [name, file(content)])));
  const root = new PreopenDirectory("/", new Map(Object.entries({ "program.c": file(text), include: headers })));
  const [output, errors] = [recorder(), recorder()];
  const wasi = new WASI(["llvm", ...words], [], [new OpenFile(file("")), output.stream, errors.stream, root], { debug: false });
  const instance = await WebAssembly.instantiate(llvm, { wasi_snapshot_preview1: wasi.wasiImport });
  const status = wasi.start(/** @type {Parameters<WASI["start"]>[0]} */ (/** @type {unknown} */ (instance)));
  return { ir: status === 0 ? output.text() : undefined, printed: errors.text() };
}
