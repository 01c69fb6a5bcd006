// Lints every script in the repository, but for those that are older than this check. tsconfig.json lists them.
// The paths are from the repository's root, where .ci/check-scripts runs.

import { readFileSync } from "node:fs";
import js from "@eslint/js";
import globals from "globals";

const { exclude } = JSON.parse(readFileSync(".ci/scripts/tsconfig.json", "utf8"));
const olderScripts = exclude.map(path => path.replace("../../", ""));

const declarations = readFileSync("internal/page/form/web/globals.d.ts", "utf8");
const declaredNames = [...declarations.matchAll(/^declare (?:const|function) (\w+)/gm)].map(match => match[1]);
const pageGlobals = Object.fromEntries(declaredNames.map(name => [name, "readonly"]));

export default [
  { ignores: [...olderScripts, "demo/", "dist/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "max-len": ["error", 120] } },
  { files: ["internal/**/*.js"], languageOptions: { globals: { ...globals.browser, ...pageGlobals } } },
  { files: ["internal/**/*.mjs"], languageOptions: { globals: globals.node } },
];
