// Notes the functions that scanners have in common, so that the javascript target need not parse them.
import { ADAPTERS } from "@lexgen/compiler";
import { functionsIn, type KnownFunction } from "@lexgen/emit-javascript";
import { compile, generate } from "@lexgen/lexgen";
import type { Plugin } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const FILE = "known-functions.json";

const EVERY_ADAPTER = Object.fromEntries(Object.keys(ADAPTERS).map((name) => [name, true]));
const OPTIONS = [{ engine: "code" }, { engine: "tables", ...EVERY_ADAPTER }];

/** A function that only one example has is most likely that lexicon's own. */
export function writeKnownFunctions(): void {
  const seen = new Set<string>();
  const shared = new Map<string, KnownFunction>();
  const examples = readdirSync("examples", { recursive: true, encoding: "utf8" }).sort();
  for (const name of examples.filter((it) => it.endsWith(".lexicon"))) {
    const lexicon = compile(readFileSync(`examples/${name}`, "utf8"));
    const functions = OPTIONS.flatMap(
      (options) => generate(lexicon, { target: "typescript", options }).files,
    ).flatMap(({ text }) => functionsIn(text));
    for (const it of functions) if (seen.has(it.text)) shared.set(it.text, it);
    for (const it of functions) seen.add(it.text);
  }
  writeFileSync(`dist/${FILE}`, JSON.stringify([...shared.values()]));
}

export const shippedFunctions: Plugin = {
  name: "shipped-functions",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/known-functions\.json$/ }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /emit-javascript.src.shipped-functions\.ts$/ }, () => ({
      contents: `export const shippedFunctions = () => require("./${FILE}");`,
    }));
  },
};
