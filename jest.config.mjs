import { readFileSync } from "node:fs";

const { paths } = JSON.parse(
  readFileSync(new URL("tsconfig.base.json", import.meta.url), "utf8"),
).compilerOptions;

export default {
  testMatch: ["**/*.test.ts"],
  // Most tests wait for a compiler, so the parent process needs no core to itself.
  maxWorkers: "100%",
  testTimeout: 300_000,
  modulePathIgnorePatterns: ["<rootDir>/(tmp|dist|\\.nx)/"],
  transform: {
    "\\.ts$": ["@swc/jest", { jsc: { target: "es2022", parser: { syntax: "typescript" } } }],
  },
  moduleNameMapper: {
    ...Object.fromEntries(Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`])),
    // antlr-ng writes its imports with .js endings.
    "^(\\./Lexicon\\w+)\\.js$": "$1",
  },
};
