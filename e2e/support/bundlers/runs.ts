import { fork } from "node:child_process";
import { on, once } from "node:events";
import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { ENVIRONMENT, run } from "../machine";

export const CLEAN = { errors: [], warnings: [] };

/** Runs a bundler in watch mode, while `use` runs. `next` waits for a build that has or lacks errors. */
export async function watching(bundler, cwd, options, use) {
  // webpack builds again for a file that is younger than its clock's step.
  const past = new Date(Date.now() - 60_000);
  for (const file of [
    "",
    ...readdirSync(cwd),
    ...readdirSync(join(cwd, "src"), { recursive: true }).map((name) => `src/${name}`),
  ])
    utimesSync(join(cwd, file), past, past);
  const child = fork("drivers.mjs", [bundler, JSON.stringify(options)], {
    cwd,
    env: ENVIRONMENT,
    execArgv: [],
  });
  const exit = once(child, "exit");
  const builds = on(child, "message", { close: ["exit"], signal: AbortSignal.timeout(200_000) });
  let count = 0;
  child.on("message", () => count++);
  const next = async (isWanted = () => true) => {
    for (;;) {
      const [build] = (await builds.next()).value;
      if (isWanted(build)) return build;
    }
  };
  try {
    return await use(next, () => count);
  } finally {
    if (child.connected) child.disconnect();
    await exit;
  }
}

export const build = (bundler, cwd, options = {}) => watching(bundler, cwd, options, (next) => next());
export const runBundle = (cwd, text = "") =>
  run(process.execPath, ["--enable-source-maps", "out/main.mjs", text], { cwd });
