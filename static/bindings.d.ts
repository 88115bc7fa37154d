/** What wasm-bindgen generates from the `upset-app` crate. */
declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  start(): void;
  perform(request: Uint8Array): Uint8Array;
};
