import { readFileSync } from "node:fs";

const { paths } = JSON.parse(
  readFileSync(new URL("tsconfig.base.json", import.meta.url), "utf8"),
).compilerOptions;

/** The files of each npm script. Run by itself, jest finds both kinds. */
const SUITES = {
  test: ["**/*.test.ts", "!**/*.long.test.ts"],
  "test:long": ["**/*.long.test.ts"],
};

export default {
  testMatch: SUITES[process.env.npm_lifecycle_event] ?? ["**/*.test.ts"],
  // Most tests wait for a compiler, so the parent process needs no core to itself.
  maxWorkers: "100%",
  testSequencer: "<rootDir>/e2e/support/slow-first.mjs",
  setupFilesAfterEnv: ["<rootDir>/e2e/support/must-assert.ts"],
  testTimeout: 300_000,
  // A worker that has scanned a corpus needs more than jest's half second just to free its heap.
  workerGracefulExitTimeout: 10_000,
  // In jest's sandbox, each use of a global is a slow call. These become local names.
  sandboxInjectedGlobals: [
    "Array",
    "Infinity",
    "Int32Array",
    "Map",
    "Math",
    "Number",
    "Object",
    "Set",
    "String",
  ],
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
