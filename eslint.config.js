import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  {
    files: ["static/**/*.{js,mjs}"],
    languageOptions: { globals: { ...globals.browser, wasm_bindgen: "readonly", WASM_BASE64: "readonly", CLANG_FILE: "readonly", CLANG_BYTES: "readonly" } },
  },
  // Tests run in Node, and pass functions into the page.
  { files: ["tests/**/*.js", "crates/*/tests/**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
