import { join } from "node:path";
import { output, scratch } from "./machine";

const installed = new Map();

/** The folder that holds `node` of a version, or the newest of a major version. */
export function folderOfNode(version) {
  return folderOfRuntime(`node@${version}`);
}

/** The folder that holds the command of an npm package that is a JavaScript run-time. */
export function folderOfRuntime(name) {
  if (!installed.has(name)) {
    // Beside other packages, this one would become the `node` of all their scripts.
    const cwd = scratch({ "package.json": "{}" });
    output("npm", ["install", "--ignore-scripts=false", "--no-audit", "--no-fund", name], { cwd });
    installed.set(name, join(cwd, "node_modules/.bin"));
  }
  return installed.get(name);
}
