// Loads the package's bundles from V8's code cache, as compiling them takes longer than most runs do.
import { isAscii } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { Module } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { readCodeCache, writeCodeCache } from "./code-cache";

declare const require: NodeJS.Require;

const OPENING = Buffer.from("(function (exports, require, module, __filename, __dirname) {");
const CLOSING = Buffer.from("\n})");

const isWriting = Boolean(process.env.LEXGEN_WRITE_CODE_CACHE);

function cacheOf(bundle: string): string {
  return bundle.replace(/\.cjs$/, ".cache");
}

/** Like `require`, with which it shares what is loaded. The bundles that this one loads get their caches too. */
export function requireBundle(filename: string): unknown {
  const known = require.cache[filename];
  if (known) return known.exports;
  const run = scriptOf(filename).runInThisContext() as (...context: unknown[]) => void;
  const module = Object.assign(new Module(filename), { filename, loaded: true });
  // A part of the command asks for the rest while that is running.
  require.cache[filename] = module;
  run(module.exports, requireFrom(filename), module, filename, dirname(filename));
  return module.exports;
}

function requireFrom(filename: string): (name: string) => unknown {
  const bundles = new Map<string, unknown>();
  const load = (path: string): unknown =>
    path.endsWith(".cjs") && (isWriting || existsSync(cacheOf(path))) ? requireBundle(path) : require(path);
  return (name) => {
    if (!name.startsWith("./")) return require(name);
    if (!bundles.has(name)) bundles.set(name, load(join(dirname(filename), name)));
    return bundles.get(name);
  };
}

function scriptOf(filename: string): Script {
  const bundle = readFileSync(filename);
  // Joined as strings, the code would be copied twice on the heap, and soon collected.
  const code = Buffer.concat([OPENING, bundle, CLOSING]).toString(isAscii(bundle) ? "latin1" : "utf8");
  const script = new Script(code, { filename, cachedData: readCodeCache(cacheOf(filename), bundle) });
  if (isWriting)
    process.on("exit", () => writeCodeCache(cacheOf(filename), bundle, script.createCachedData()));
  return script;
}
