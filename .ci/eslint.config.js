import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, d3: "readonly" } } },
  { files: [".ci/workbench/*.js"], languageOptions: { globals: globals.node } },
];
