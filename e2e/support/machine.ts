// Folders and processes for tests.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const ROOT = resolve(__dirname, "../..");
export const CLI = join(ROOT, "dist/lexgen.cjs");

/** Without what would change lexgen's output, or tie a child to this test run. */
export const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(FORCE_COLOR|NO_COLOR|NX_.*|NODE_EXTRA_CA_CERTS)$/.test(name),
  ),
);

const folders = [];
const children = [];
afterAll(async () => {
  await Promise.all(children.map(stop));
  if (!process.env.KEEP_TEST_FILES)
    folders.forEach((folder) => rmSync(folder, { recursive: true, force: true }));
});

/** A new folder outside the checkout, holding the given files. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "lexgen-"));
  folders.push(folder);
  put(folder, files);
  return folder;
}

export function put(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

export function read(...path) {
  return readFileSync(resolve(ROOT, ...path), "utf8");
}

export function run(command, args, { env = {}, ...options } = {}) {
  const settings = {
    cwd: ROOT,
    encoding: "utf8",
    maxBuffer: 1 << 30,
    timeout: 280_000,
    env: { ...ENVIRONMENT, ...env },
  };
  const { status, stdout, stderr, error } = spawnSync(command, args, { ...settings, ...options });
  // A program that has seen enough may leave its input unread.
  if (error && error.code !== "EPIPE") throw error;
  return { status, stdout, stderr };
}

/** Starts Node, which lives no longer than the tests of the file. */
export function startNode(args, { env = {}, ...options } = {}) {
  const child = spawn(process.execPath, args, { ...options, env: { ...ENVIRONMENT, ...env } });
  children.push(child);
  return child;
}

/** Waits for the end, since a child that is still dying keeps jest's worker alive. */
async function stop(child) {
  if (child.kill("SIGKILL")) await once(child, "exit");
}

/** The output of a program that has to succeed. */
export function output(command, args, options = {}) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0)
    throw new Error(
      `${command} ${args.join(" ").slice(0, 200)} ended with ${status}:\n${stderr}${stdout}`.slice(0, 6000),
    );
  return stdout;
}

export function lexgen(args, options = {}) {
  return run(process.execPath, [CLI, ...args], options);
}

/** Two runs that fail print the same nothing, so compare outputs by this. */
export function lexgenOutput(args, options = {}) {
  return output(process.execPath, [CLI, ...args], options);
}

export function jsonLines(text) {
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** For a lexicon that is given as one text: an example, or a conformance case. */
export function readInclude(path) {
  const places = ["", "examples", "e2e/included"].map((folder) => join(ROOT, folder, path));
  const found = places.find((place) => existsSync(place));
  return found && readFileSync(found, "utf8");
}
