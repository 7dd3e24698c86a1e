// Precompiles the templates of one emitter library, so that lexgen starts without the Handlebars compiler.
import { type CodeLanguage, COMPILE_OPTIONS, STANDARD_HELPERS, TemplateContent } from "@lexgen/codegen";
import Handlebars from "handlebars";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { runtimeTemplates } from "./runtime";

const library = process.argv[2]!;
const language = basename(library).replace("emit-", "") as CodeLanguage;
const knownHelpers = Object.fromEntries(Object.keys(STANDARD_HELPERS).map((name) => [name, true]));

/** Each look-up builds an object for its place in the template, and each function has a spare `lookupProperty`. */
function withoutBallast(compiled: string): string {
  return compiled
    .replace(/,(?:"loc":| )\{"start":\{"line":\d+,"column":\d+\},"end":\{"line":\d+,"column":\d+\}\}/g, "")
    .replace(/ \|\| function\(parent, propertyName\) \{[^]*?return undefined\s*\}/g, "");
}

function compileFolder(folder: string): string {
  const sources = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".hbs"))
    .sort()
    .map(
      (file) =>
        [file.slice(0, -".hbs".length).replace(sep, "/"), readFileSync(join(folder, file), "utf8")] as const,
    );
  const entries = [...sources, ...runtimeTemplates(join(library, "src/runtime"))].map(([name, source]) => {
    const compiled = Handlebars.precompile(source, { ...COMPILE_OPTIONS, knownHelpers }) as string;
    const { fingerprint } = new TemplateContent(name, source, language);
    return `${JSON.stringify(name)}: { fingerprint: "${fingerprint}", ${withoutBallast(compiled).slice(1)}`;
  });
  return `{\n${entries.join(",\n")}\n}`;
}

const exported = readdirSync(join(library, "templates")).map(
  (target) =>
    `export const ${target}Templates: Record<string, object> = ${compileFolder(join(library, "templates", target))};\n`,
);
mkdirSync(join(library, "src/generated"), { recursive: true });
writeFileSync(join(library, "src/generated/templates.ts"), `// @ts-nocheck\n${exported.join("")}`);
