import { generateDtsBundle } from "dts-bundle-generator";
import { readFileSync, writeFileSync } from "node:fs";

/** Writes the types of the public API, and of nothing else, as one file for each kind of module. */
export function writeDeclarations(): void {
  const entry = {
    filePath: "libs/lexgen/src/index.ts",
    output: { noBanner: true, exportReferencedTypes: false },
  };
  const [declarations] = generateDtsBundle([entry], { preferredConfigPath: "libs/lexgen/tsconfig.json" });
  for (const name of ["index.d.cts", "index.d.mts"]) writeFileSync(`dist/${name}`, declarations!);
}

/** Writes the types of one bundler's plug-in, which needs those of no other bundler. */
export function writePluginDeclarations(entry: string, bundler: string, type?: string): void {
  const options = readFileSync("apps/bundlers/src/options.ts", "utf8").replace(/^\/\/.*\s*/, "");
  const signature = `/** Lets a module import a \`.lexicon\` file. */\ndeclare function lexgen`;
  const imports = (mode = ""): string =>
    type ? `import type { ${type} } from "${bundler}"${mode};\n\n` : "";
  writeFileSync(
    `${entry}.d.mts`,
    `${imports()}${options}
${signature}(options?: Options): ${type ?? "void"};\nexport default lexgen;\n`,
  );
  // Vite has only ES modules.
  const mode = bundler === "vite" ? ' with { "resolution-mode": "import" }' : "";
  writeFileSync(
    `${entry}.d.cts`,
    `${imports(mode)}declare namespace lexgen {\n${options.replace(/^(?=.)/gm, "  ")}}\n
${signature}(options?: lexgen.Options): ${type ?? "void"};\nexport = lexgen;\n`,
  );
}
