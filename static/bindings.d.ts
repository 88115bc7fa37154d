/** What wasm-bindgen generates: `call`, `slimmed` and `grade` from the `upset-module` crate, the rest from `upset-app`. */
declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer | WebAssembly.Module }): Promise<unknown>;
  start(): void;
  perform(request: Uint8Array): Uint8Array;
  call(command: string, scenario: string): string;
  slimmed(elf: Uint8Array): Uint8Array;
  grade(assignment: string, names: string[], lengths: Uint32Array, bytes: Uint8Array): string;
};

/** The module's wasm, which the build puts in. */
declare const WASM_BASE64: string;

interface Window {
  /** The decoder that the build puts in the single file. */
  "xz-decompress": { XzReadableStream: new (packed: ReadableStream) => ReadableStream };
}
