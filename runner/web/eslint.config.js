import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["core/**", "web/page/**"].map((it) => `${it}/*.js`), languageOptions: { globals: globals.browser } },
  { files: ["web/*.js"], languageOptions: { globals: globals.node } },
];
