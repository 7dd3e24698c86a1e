// Starts the bundled command from V8's code cache, as compiling it takes longer than most runs do.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { readCodeCache, writeCodeCache } from "./code-cache";

const filename = join(__dirname, "cli.cjs");
const cache = join(__dirname, "cli.cache");
const bundle = readFileSync(filename);
const script = new Script(`(function (require, __filename, __dirname) {${bundle.toString("latin1")}\n})`, {
  filename,
  cachedData: readCodeCache(cache, bundle),
});
if (process.env.LEXGEN_WRITE_CODE_CACHE)
  process.on("exit", () => writeCodeCache(cache, bundle, script.createCachedData()));
(script.runInThisContext() as (...context: unknown[]) => void)(require, filename, __dirname);
