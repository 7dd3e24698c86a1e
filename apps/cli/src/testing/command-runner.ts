// Runs a shell command on one input at a time, and leaves none of its processes behind.
import type { ChildProcess } from "node:child_process";

export type Ending =
  | { readonly kind: "exit"; readonly status: number | null; readonly signal: NodeJS.Signals | null }
  | { readonly kind: "timeout" | "flood" };

export interface Outcome {
  readonly ending: Ending;
  readonly stdout: Buffer;
  /** Its first part only. */
  readonly stderr: string;
}

export interface Bounds {
  readonly seconds: number;
  /** Of standard output and standard error together. */
  readonly bytes: number;
}

const KEPT_OF_STDERR = 16_384;
const IS_WINDOWS = process.platform === "win32";
const STOPPING_SIGNALS = [
  "SIGINT",
  "SIGTERM",
  "SIGHUP",
  ...(IS_WINDOWS ? [] : ["SIGQUIT"]),
] as NodeJS.Signals[];

export function runCommand(command: string, input: Buffer, bounds: Bounds): Promise<Outcome> {
  const { spawn } = process.getBuiltinModule("node:child_process");
  return new Promise((resolve, reject) => {
    // In a group of its own it can be ended whole, but it no longer hears the terminal's Ctrl-C.
    const onSignal = (signal: NodeJS.Signals): void => {
      cleanUp();
      process.kill(process.pid, signal);
    };
    for (const signal of STOPPING_SIGNALS) process.on(signal, onSignal);
    process.on("exit", cleanUp);
    const child = spawn(command, { shell: true, detached: !IS_WINDOWS, windowsHide: true });
    const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
    const timer = setTimeout(() => finish({ kind: "timeout" }), 1000 * bounds.seconds);
    let [size, errorSize, isKilled] = [0, 0, false];

    function kill(): void {
      if (!isKilled) killAll(child);
      isKilled = true;
    }
    function cleanUp(): void {
      clearTimeout(timer);
      for (const signal of STOPPING_SIGNALS) process.off(signal, onSignal);
      process.off("exit", cleanUp);
      kill();
      for (const stream of child.stdio ?? []) stream?.destroy();
    }
    function finish(ending: Ending): void {
      cleanUp();
      resolve({ ending, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() });
    }
    function take(chunk: Buffer, into?: Buffer[]): void {
      into?.push(chunk);
      if ((size += chunk.length) > bounds.bytes) finish({ kind: "flood" });
    }

    child.on("error", (error) => {
      cleanUp();
      reject(error);
    });
    // What it has left running would keep its output open.
    child.on("exit", kill);
    child.on("close", (status, signal) => finish({ kind: "exit", status, signal }));
    child.stdout?.on("data", (chunk: Buffer) => take(chunk, stdout));
    child.stderr?.on("data", (chunk: Buffer) => {
      take(chunk, errorSize < KEPT_OF_STDERR ? stderr : undefined);
      errorSize += chunk.length;
    });
    // A command need not read all of its input.
    child.stdin?.on("error", () => {}).end(input);
  });
}

function killAll({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  try {
    if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else process.kill(-pid, "SIGKILL");
  } catch {
    // None is left.
  }
}
