import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Transaction } from "./transaction";

test("a renaming that fails takes back the new files before it, and their folders", () => {
  const root = mkdtempSync(join(tmpdir(), "lexgen-"));
  const work = (transaction) => {
    transaction.makeFolder(join(root, "out"));
    for (const name of ["first", "second"]) transaction.write(join(root, "out", name), Buffer.from(name));
    transaction.makeFolder(join(root, "out/second"));
  };
  expect(() => Transaction.run(work)).toThrow("it is a folder");
  expect(readdirSync(root)).toEqual([]);
  rmSync(root, { recursive: true });
});
