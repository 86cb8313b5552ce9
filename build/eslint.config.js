import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".*/", "_site/", "dist/", "site/generated/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["site/**"],
    languageOptions: {
      // The last ones are declared in site/js/runtime/types.d.ts.
      globals: { ...globals.browser, gcaddHost: "writable", RUNTIME_FILES: false, PYODIDE_LOCK: false },
    },
  },
  { files: ["build/**"], languageOptions: { globals: globals.node } },
];
