import js from "@eslint/js";
import nx from "@nx/eslint-plugin";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

/** Each layer, and the layers that it may import. */
const LAYERS = {
  base: ["base"],
  model: ["base"],
  reader: ["base", "model", "reader"],
  codegen: ["base", "model"],
  emitter: ["base", "model", "codegen"],
  compiler: ["base", "model", "reader", "codegen", "emitter"],
  prover: ["base", "model", "compiler"],
  converter: ["base", "model", "reader", "compiler", "prover"],
  api: ["base", "reader", "codegen", "compiler", "prover"],
  editing: ["base", "model", "reader", "emitter", "compiler", "prover", "api"],
  files: ["base"],
  app: ["base", "reader", "compiler", "prover", "converter", "api", "editing", "files"],
  tool: ["base", "model", "reader", "codegen", "emitter", "compiler", "prover", "converter", "api", "tool"],
};

export default [
  { ignores: ["**/generated/", "**/*.generated.ts", "dist/", "tmp/", ".nx/"] },
  js.configs.recommended,
  ...typescript.configs.strict,
  {
    plugins: { "@nx": nx },
    rules: {
      "@nx/enforce-module-boundaries": [
        "error",
        {
          depConstraints: Object.entries(LAYERS).map(([layer, below]) => ({
            sourceTag: `layer:${layer}`,
            onlyDependOnLibsWithTags: below.map((name) => `layer:${name}`),
          })),
        },
      ],
      // With noUncheckedIndexedAccess, `!` is how an automaton says "this state exists".
      "@typescript-eslint/no-non-null-assertion": "off",
      // A scanner generator has control characters as its subject.
      "no-control-regex": "off",
      eqeqeq: "error",
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts", "e2e/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["libs/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-imports": ["error", { paths: builtinModules, patterns: ["node:*"] }] },
  },
  {
    files: ["**/*.{mjs,cjs}"],
    languageOptions: {
      globals: { URL: "readonly", exports: "readonly", console: "readonly", process: "readonly" },
    },
  },
];
