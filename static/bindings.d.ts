/** What wasm-bindgen generates from the `upset-app` crate. */
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  start(): void;
};
