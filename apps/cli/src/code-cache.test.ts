import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readCodeCache, writeCodeCache } from "./code-cache";

const folder = mkdtempSync(join(tmpdir(), "lexgen-"));
const path = join(folder, "cli.cache");
const bundle = Buffer.from("run(1)");

beforeEach(() => writeCodeCache(path, bundle, Buffer.from("compiled")));
afterAll(() => rmSync(folder, { recursive: true }));

test("gives back what this Node made from this bundle", () => {
  expect(readCodeCache(path, bundle).toString()).toBe("compiled");
});

test("drops the cache of another bundle of the same length", () => {
  expect(readCodeCache(path, Buffer.from("run(2)"))).toBeUndefined();
});

test.each([process.versions.node, process.platform, process.arch])("drops one not made by %s", (fact) => {
  writeFileSync(path, readFileSync(path, "utf8").replace(`"${fact}"`, `"${"x".repeat(fact.length)}"`));
  expect(readCodeCache(path, bundle)).toBeUndefined();
});

test("does without a file that cannot be read", () => {
  expect(readCodeCache(join(folder, "missing"), bundle)).toBeUndefined();
  expect(readCodeCache(folder, bundle)).toBeUndefined();
});
