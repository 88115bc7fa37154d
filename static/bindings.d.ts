/** What wasm-bindgen generates: in turn, for the crates `upset-app`, `upset-module` and `upset-compiler`. */
declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer | WebAssembly.Module }): Promise<unknown>;
  start(): void;
  perform(request: Uint8Array): Uint8Array;
  call(command: string, scenario: string): string;
  slimmed(elf: Uint8Array): Uint8Array;
  grade(assignment: string, names: string[], lengths: Uint32Array, bytes: Uint8Array, compiled: string): string;
  c_texts(assignment: string, names: string[], lengths: Uint32Array, bytes: Uint8Array): string | undefined;
  invocation(flags: string): string;
  finish(text: string, flags: string, printed: string, ir?: string): string;
};

/** The module's wasm, which the build puts in. */
declare const WASM_BASE64: string;
/** The name and size of the packed Clang, likewise. */
declare const CLANG_FILE: string;
declare const CLANG_BYTES: number;

interface Window {
  /** The decoder that the build puts in the single file. */
  "xz-decompress": { XzReadableStream: new (packed: ReadableStream) => ReadableStream };
}
