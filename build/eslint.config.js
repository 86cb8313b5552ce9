import js from "@eslint/js";

export default [
  { ignores: [".*/", "_site/", "dist/", "site/generated/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-new-func": "error",
      // tsc finds undefined names, and knows which belong to pages, to workers and to Node.
      "no-undef": "off",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
