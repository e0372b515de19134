import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-unused-vars": ["error", { argsIgnorePattern: "^_" }], "prefer-const": "error" } },
  { files: ["play/web/**", "studio/web/**"], languageOptions: { globals: globals.browser } },
  // tsc checks the names in these, some of which come from Emscripten.
  { files: ["web/**"], rules: { "no-undef": "off" } },
  { files: ["bench/**", "tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
