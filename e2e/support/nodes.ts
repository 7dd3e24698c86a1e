import { join } from "node:path";
import { output, scratch } from "./machine";

const installed = new Map();

/** The folder that holds `node` of a version, or the newest of a major version. */
export function folderOfNode(version) {
  if (!installed.has(version)) {
    // Beside other packages, this one would become the `node` of all their scripts.
    const cwd = scratch({ "package.json": "{}" });
    output("npm", ["install", "--ignore-scripts=false", "--no-audit", "--no-fund", `node@${version}`], {
      cwd,
    });
    installed.set(version, join(cwd, "node_modules/.bin"));
  }
  return installed.get(version);
}
