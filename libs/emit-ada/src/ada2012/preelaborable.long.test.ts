import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PREELABORATED_UNITS } from "./preelaborable";

test("GNAT lets a preelaborated package name every listed unit", () => {
  const cwd = mkdtempSync(join(tmpdir(), "lexgen-"));
  const clauses = PREELABORATED_UNITS.map((unit) => `with ${unit};\n`).join("");
  writeFileSync(join(cwd, "user.ads"), `${clauses}package User with Preelaborate is end User;`);
  const { status, stderr } = spawnSync("gcc", ["-c", "-gnatc", "user.ads"], { cwd, encoding: "utf8" });
  rmSync(cwd, { recursive: true });
  expect([status, stderr]).toEqual([0, ""]);
});
