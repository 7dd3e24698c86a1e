import { generateDtsBundle } from "dts-bundle-generator";
import { writeFileSync } from "node:fs";

/** Writes the types of the public API, and of nothing else, as one file for each kind of module. */
export function writeDeclarations(): void {
  const entry = {
    filePath: "libs/lexgen/src/index.ts",
    output: { noBanner: true, exportReferencedTypes: false },
  };
  const [declarations] = generateDtsBundle([entry], { preferredConfigPath: "libs/lexgen/tsconfig.json" });
  for (const name of ["index.d.cts", "index.d.mts"]) writeFileSync(`dist/${name}`, declarations!);
}
