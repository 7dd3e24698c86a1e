// Runs Nx with no daemon, no cloud and no interactive screen, on any system's shell.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);
const nx = join(dirname(require.resolve("nx/package.json")), require("nx/package.json").bin.nx);
const env = { ...process.env, NX_DAEMON: "false", NX_NO_CLOUD: "true", NX_TUI: "false" };
// To standard error, because `npm pack` prints its result on standard output after this has run.
const stdout = process.env.npm_lifecycle_event === "prepare" ? 2 : "inherit";
process.exitCode =
  spawnSync(process.execPath, [nx, ...process.argv.slice(2)], { stdio: ["inherit", stdout, "inherit"], env })
    .status ?? 1;
