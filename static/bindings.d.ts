/** The function that wasm-bindgen's script defines. Each of the three wasm packages has only its own members. */
declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer | WebAssembly.Module }): Promise<unknown>;
  // The members of `upset-app`.
  start(): void;
  perform(request: Uint8Array): Uint8Array;
  // The members of `upset-module`.
  call(command: string, scenario: string, isProgram: boolean, keys: string[], values: string[]): string;
  joined(names: string[], texts: string[]): string;
  slimmed(elf: Uint8Array): Uint8Array;
  grade(assignment: string, names: string[], lengths: Uint32Array, bytes: Uint8Array, compiled: string): string;
  c_texts(assignment: string, names: string[], lengths: Uint32Array, bytes: Uint8Array): string[];
  c_terms(assignment: string): string | undefined;
  with_reference_code(assignment: string, compiled: string): string;
  // The members of `upset-compiler`.
  Job: { of_text(text: string, flags: string): CompilerJob; of_files(paths: string[], texts: string[], flags: string): CompilerJob };
};

/** One compilation. `finish` frees it. */
interface CompilerJob {
  file_system(): string;
  next_run(): string[] | undefined;
  record(ir: string | undefined, printed: string, opened: string[]): void;
  finish(): string;
}

/** An ES module's wasm. The build defines this constant at the top of the module. */
declare const WASM_BASE64: string;
/** The name of Clang's packed file. The build defines it in the compiler's module. */
declare const CLANG_FILE: string;
/** The size of Clang's packed file. The build defines it in the compiler's module. */
declare const CLANG_BYTES: number;

interface Window {
  /** What `storage.js` defines. Its texts can be read once `loaded` has resolved. */
  upsetLabStorage: { loaded: Promise<void> };
  /** What `wasm-streams.js` defines, in the single file. */
  upsetLabStreams: { join(streams: ArrayBuffer): ArrayBuffer };
  /** The decoder that the build puts in the single file. */
  "xz-decompress": { XzReadableStream: new (packed: ReadableStream) => ReadableStream };
}
