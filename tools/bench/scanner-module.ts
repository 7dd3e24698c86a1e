import { transformSync } from "esbuild";
import { lexgen } from "./shell";

export interface ScannerModule {
  tokenize(text: string): { kind: string; text: string }[];
  Scanner: new (text: string) => { advance(): boolean; kind: string; start: number; end: number };
}

export function compileScanner(lexicon: string): string {
  return transformSync(lexgen("generate", lexicon, "-t", "typescript"), {
    loader: "ts",
    format: "cjs",
    target: "es2022",
  }).code;
}

export function loadScanner(lexicon: string): ScannerModule {
  const module = { exports: {} };
  new Function("module", compileScanner(lexicon))(module);
  return module.exports as ScannerModule;
}
