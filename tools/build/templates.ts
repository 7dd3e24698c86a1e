// Precompiles the templates of one emitter library, so that lexgen starts without the Handlebars compiler.
import { COMPILE_OPTIONS, STANDARD_HELPERS } from "@lexgen/codegen";
import Handlebars from "handlebars";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const library = process.argv[2]!;
const knownHelpers = Object.fromEntries(Object.keys(STANDARD_HELPERS).map((name) => [name, true]));

/** Each look-up builds an object for its place in the template, and each function has a spare `lookupProperty`. */
function withoutBallast(compiled: string): string {
  return compiled
    .replace(/,(?:"loc":| )\{"start":\{"line":\d+,"column":\d+\},"end":\{"line":\d+,"column":\d+\}\}/g, "")
    .replace(/ \|\| function\(parent, propertyName\) \{[^]*?return undefined\s*\}/g, "");
}

function compileFolder(folder: string): string {
  const entries = readdirSync(folder)
    .sort()
    .map((file) => {
      const compiled = Handlebars.precompile(readFileSync(join(folder, file), "utf8"), {
        ...COMPILE_OPTIONS,
        knownHelpers,
      });
      return `${JSON.stringify(basename(file, ".hbs"))}: ${withoutBallast(compiled as string)}`;
    });
  return `{\n${entries.join(",\n")}\n}`;
}

const exported = readdirSync(join(library, "templates")).map(
  (target) =>
    `export const ${target}Templates: Record<string, object> = ${compileFolder(join(library, "templates", target))};\n`,
);
mkdirSync(join(library, "src/generated"), { recursive: true });
writeFileSync(join(library, "src/generated/templates.ts"), `// @ts-nocheck\n${exported.join("")}`);
