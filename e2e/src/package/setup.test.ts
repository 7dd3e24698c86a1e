import { existsSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT, run, scratch } from "../../support/machine";

/** Runs the set-up as on Windows: the path has no `sh`, and no `npm` that starts without a shell. */
function setUp(purpose, env) {
  const cwd = scratch({
    "package-lock.json": "{}",
    "node_modules/keep": "",
    "windows.cjs": 'Object.defineProperty(process, "platform", { value: "win32" });',
    "Program Files/npm-cli.js": 'require("node:fs").writeFileSync("npm-ran", process.argv[2]);',
    ...Object.fromEntries(
      ["npm.cmd", "gnatmake.exe", "flex.exe", "re2c.cmd"].map((name) => [`bin/${name}`, ""]),
    ),
  });
  const result = run(process.execPath, ["-r", "./windows.cjs", join(ROOT, "tools/setup.mjs"), purpose], {
    cwd,
    env: {
      PATH: join(cwd, "bin"),
      PATHEXT: ".EXE;.CMD",
      npm_execpath: join(cwd, "Program Files/npm-cli.js"),
      ...env,
    },
  });
  return { ...result, npm: existsSync(join(cwd, "npm-ran")) ? read(cwd, "npm-ran") : undefined };
}

test("the set-up runs npm through npm_execpath, and finds commands with no shell", () => {
  expect(setUp("bench")).toMatchObject({ status: 0, npm: "ci" });
});

test("it names the commands that are missing", () => {
  expect(setUp("bench", { PATHEXT: ".EXE" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("This needs re2c."),
  });
});

test.each([undefined, "/lib/yarn.js"])(
  "with npm_execpath %s, it asks the system's shell for npm",
  (script) => {
    expect(setUp("", { npm_execpath: script, ComSpec: "/bin/echo" }).stdout).toContain("/d /c npm ci ");
  },
);
