/** What wasm-bindgen generates: `call` from the `upset-module` crate, the rest from `upset-app`. */
declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  start(): void;
  perform(request: Uint8Array): Uint8Array;
  call(command: string, scenario: string): string;
};

/** The module's wasm, which the build puts in. */
declare const WASM_BASE64: string;
