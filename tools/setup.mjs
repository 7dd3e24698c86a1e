// Installs what a command needs and does not find. Plain JavaScript: it runs before anything is installed.
//
//   node tools/setup.mjs [test | bench | prepare]
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";

/** @type {Record<string, Record<string, string>>} For each purpose, commands and their Debian packages. */
const SYSTEM_PACKAGES = {
  test: {
    gnatmake: "gnat",
    gprbuild: "gprbuild",
    make: "make",
    flex: "flex",
    gcc: "gcc",
    python3: "python3",
    script: "bsdutils",
    git: "git",
    valgrind: "valgrind",
    chromium: "chromium",
  },
  bench: { gnatmake: "gnat", flex: "flex", re2c: "re2c" },
};

const IS_WINDOWS = process.platform === "win32";

/** @param {string[]} words */
function succeeds([command = "", ...args], quiet = false) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { stdio: quiet ? "ignore" : "inherit", env }).status === 0;
}

/** @param {string} command */
function isInstalled(command) {
  if (command === "chromium" && process.env.CHROMIUM) return true;
  const endings = IS_WINDOWS ? (process.env.PATHEXT ?? ".EXE").toLowerCase().split(";") : [""];
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.some((folder) => endings.some((ending) => existsSync(join(folder, command + ending))));
}

/** The words that start npm. On Windows `npm` is a batch file, which only a shell can run. */
function npm() {
  const script = process.env.npm_execpath;
  // Other package managers set that variable too.
  if (script && !/^(yarn|pnpm|bun)/.test(basename(script)) && /\.[cm]?js$/.test(script))
    return [process.execPath, script];
  return IS_WINDOWS ? [process.env.ComSpec ?? "cmd.exe", "/d", "/c", "npm"] : ["npm"];
}

/** @param {string} message */
function stop(message) {
  console.error(message);
  process.exit(1);
}

function installNodePackages() {
  const stamp = "node_modules/.lexgen-installed";
  const wanted = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  console.log("Installing the npm packages.");
  if (
    !succeeds([
      ...npm(),
      "ci",
      "--ignore-scripts",
      "--include=dev",
      "--global=false",
      "--prefix=.",
      "--dry-run=false",
    ])
  )
    stop("`npm ci` failed.");
  writeFileSync(stamp, wanted);
}

/** @param {Record<string, string>} needs */
function installSystemPackages(needs) {
  const missing = Object.entries(needs)
    .filter(([command]) => !isInstalled(command))
    .map(([, name]) => name);
  if (missing.length === 0) return;
  const advice = `This needs ${missing.join(", ")}. On Debian or Ubuntu, run:\n\n  sudo apt-get update && sudo apt-get install ${missing.join(" ")}\n`;
  const isRoot = process.getuid?.() === 0;
  if (!isInstalled("apt-get") || !(isRoot || succeeds(["sudo", "-n", "true"], true))) stop(advice);

  console.log(`Installing ${missing.join(", ")} with apt-get.`);
  const apt = [...(isRoot ? [] : ["sudo", "-n"]), "apt-get", "-qq"];
  succeeds([...apt, "update"]);
  if (!succeeds([...apt, "install", "-y", "--no-install-recommends", ...missing])) stop(advice);
}

installSystemPackages(SYSTEM_PACKAGES[process.argv[2] ?? ""] ?? {});
// npm installs the packages itself before it runs `prepare`, except for a global install from git.
if (process.argv[2] !== "prepare" || !existsSync("node_modules/nx")) installNodePackages();
