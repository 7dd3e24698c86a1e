// V8 checks only its own version and the source's length before it trusts a code cache, and crashes on
// one from another build of Node. So the file starts with what made it: the Node, then the whole bundle.
import { readFileSync, statSync, writeFileSync } from "node:fs";

let thisNodesMark: Buffer | undefined;

/** Builds of one version, such as a distribution's and the official one, differ in settings and size. */
function thisNode(): Buffer {
  const { versions, platform, arch, config, execPath } = process;
  return (thisNodesMark ??= Buffer.from(
    `${JSON.stringify([versions, platform, arch, config, statSync(execPath).size])}\n`,
  ));
}

export function writeCodeCache(path: string, bundle: Buffer, cache: Buffer): void {
  writeFileSync(path, Buffer.concat([thisNode(), bundle, cache]));
}

/** The cache, if this very Node made it from this very bundle. */
export function readCodeCache(path: string, bundle: Buffer): Buffer | undefined {
  try {
    let rest = readFileSync(path);
    for (const maker of [thisNode(), bundle]) {
      if (!rest.subarray(0, maker.length).equals(maker)) return undefined;
      rest = rest.subarray(maker.length);
    }
    return rest;
  } catch {
    // The command only starts more slowly without it.
    return undefined;
  }
}
