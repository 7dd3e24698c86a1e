import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** Extra certificates slow Node's start, which would flatter every ratio to it. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function run(command: string, args: readonly string[], cwd = "."): string {
  return execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    env: ENVIRONMENT,
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: 1 << 28,
  });
}

/** Timed by a shell: starting a process from this large one would add more than some of them take. */
export function timeCommandEnding(status: number, ...words: string[]): number {
  const script = `start=$EPOCHREALTIME; "$@" > /dev/null; [ $? = ${status} ] && echo $start $EPOCHREALTIME`;
  const [start = 0, end = 0] = run("bash", ["-c", script, "timer", ...words])
    .replaceAll(",", ".")
    .split(" ")
    .map(Number);
  return end - start;
}

export function timeCommand(...words: string[]): number {
  return timeCommandEnding(0, ...words);
}

export function timeLexgen(...args: string[]): number {
  return timeCommand(process.execPath, "dist/lexgen.cjs", ...args);
}

export function lexgen(...args: string[]): string {
  return run(process.execPath, ["dist/lexgen.cjs", ...args]);
}

/** A new folder under tmp/bench, holding the given files. */
export function folderWith(name: string, files: Readonly<Record<string, string>> = {}): string {
  const folder = resolve("tmp/bench", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}
