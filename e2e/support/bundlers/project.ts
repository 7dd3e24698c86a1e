import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT, scratch } from "../machine";

export const LEXICON = "src/lexer/calc.lexicon";
export const TYPES = `${LEXICON}.d.ts`;

/** Its action throws on line 9, for the number 0. */
export const CALC = `%{ import { KILO } from "./units.js"; %}
lexicon Calc is
patterns
   Size ::= '0' .. '9' {'0' .. '9'};
   Name ::= 'a' .. 'z' {'a' .. 'z'};
actions
   when Size => %{
      const size: number = KILO * parseInt(text);
      if (size === 0) throw new Error("no size");
      return size;
   %}
   when Name => return;
   when others => null;
end Calc;
`;

/** A pattern on line 6 draws a warning. */
export const withSpare = (lexicon) => lexicon.replace("actions", "   Spare ::= 'x';\nactions");

const FILES = {
  "package.json": '{ "type": "module" }',
  // Without the DOM's types to read, declarations come sooner.
  "tsconfig.json": '{ "compilerOptions": { "lib": ["es2022"] } }',
  [LEXICON]: CALC,
  "src/lexer/units.js": "export const KILO = 1024;",
  "src/lexer/units.d.ts": "export const KILO: number;",
  "src/main.js": `import { tokenize } from "./lexer/calc.lexicon";
console.log(tokenize(process.argv[2]).map((token) => token.value ?? token.kind).join());`,
};

/** A project that imports a lexicon. It has the checkout's bundlers, and the package in the folder `lexgen`. */
export function bundlerProject(files = {}, lexgen = ROOT) {
  const cwd = scratch({ ...FILES, "drivers.mjs": read("e2e/support/bundlers/drivers.mjs"), ...files });
  mkdirSync(join(cwd, "node_modules"), { recursive: true });
  symlinkSync(lexgen, join(cwd, "node_modules/lexgen"));
  for (const name of ["chevrotain", "esbuild", "jest", "rollup", "vite", "webpack"])
    symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name));
  return cwd;
}
