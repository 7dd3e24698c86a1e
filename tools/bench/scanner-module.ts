import { transformSync } from "esbuild";
import { join } from "node:path";
import { run } from "./shell";

export interface ScannerModule {
  Scanner: new (text: string) => { advance(): boolean; kind: string; start: number; end: number };
}

/** The dist folder of another build, to measure beside this one. */
export const BASELINE = process.env.LEXGEN_BASELINE;

const sources = new Map<string, string>();

/** The TypeScript that the build in `dist` writes. */
export function scannerSource(lexicon: string, dist = "dist", ...flags: string[]): string {
  const args = [join(dist, "lexgen.cjs"), "generate", lexicon, "-t", "typescript", ...flags];
  const key = args.join(" ");
  if (!sources.has(key)) sources.set(key, run(process.execPath, args));
  return sources.get(key)!;
}

export function listSource(lexicon: string): string {
  return scannerSource(lexicon, "dist", "--token-list");
}

export function loadScanner(lexicon: string): ScannerModule {
  const module = { exports: {} };
  const { code } = transformSync(scannerSource(lexicon), { loader: "ts", format: "cjs", target: "es2022" });
  new Function("module", code)(module);
  return module.exports as ScannerModule;
}
