import { readFileSync } from "node:fs";
import { join } from "node:path";
import { interleaved } from "./race";
import { folderWith, lexgen, timeCommandEnding, timeLexgen } from "./shell";

/** An example, and an edit that makes a second version of it. */
const VERSIONS: readonly [title: string, example: string, from: string, to: string, isSame?: true][] = [
  ["Ada 2012, respelled", "ada2012", '"abort" | "abs"', '"ab" ("ort" | "s")', true],
  ["Ada 2012, one more keyword", "ada2012", '"abort"', '"abort" | "parallel"'],
  ["Ada 2012, other names", "ada2012", "{[Unicode.Pc] (", "{{Unicode.Pc} ("],
  ["SQL, reordered", "sql", '"abort" | "absolute"', '"absolute" | "abort"', true],
  ["SQL, one more keyword", "sql", '"abort"', '"abort" | "qualify"'],
  ["SQL, other names", "sql", "{Unicode.XID_Continue | '$'}", "{Unicode.XID_Continue | '#'}"],
];

/** Rows of a table: how long `diff` takes, as a ratio to `generate` for the default target and for TypeScript. */
export function timeDiff(): string[][] {
  const rows = VERSIONS.map(([title, example, from, to, isSame]) => {
    const old = `examples/${example}.lexicon`;
    const text = readFileSync(old, "utf8");
    if (!text.includes(from)) throw new Error(`${old} no longer holds ${from}`);
    const newer = join(folderWith("diff", { "new.lexicon": text.replace(from, () => to) }), "new.lexicon");
    // Errors would give the status of a difference.
    lexgen("check", newer);
    const [time = 0, ...bases] = interleaved(
      [
        () => timeCommandEnding(isSame ? 0 : 1, process.execPath, "dist/lexgen.cjs", "diff", old, newer),
        ...["ada", "typescript"].map((target) => () => timeLexgen("generate", old, "-t", target)),
      ],
      7,
      1,
    );
    return [title, `${(time * 1000).toFixed(0)} ms`, ...bases.map((base) => `${(time / base).toFixed(1)}x`)];
  });
  return [["Two versions", "`diff`", "to `generate`", "to `generate -t typescript`"], ...rows];
}
