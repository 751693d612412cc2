import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "prefer-const": "error", "max-len": ["error", 120] },
  },
  { files: ["**/worker.js"], languageOptions: { sourceType: "script", globals: { ...globals.worker, Go: "readonly" } } },
];
