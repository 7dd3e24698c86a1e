// Starts the bundled command from V8's code cache, as compiling it takes longer than most runs do.
// Another version of V8 rejects the cache, and compiles as usual.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "cli.cjs");
const cache = join(__dirname, "cli.cache");
const source = `(function (require, __filename, __dirname) {${readFileSync(filename, "latin1")}\n})`;
const script = new Script(source, {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
if (process.env.LEXGEN_WRITE_CODE_CACHE)
  process.on("exit", () => writeFileSync(cache, script.createCachedData()));
(script.runInThisContext() as (...context: unknown[]) => void)(require, filename, __dirname);
