import { join } from "node:path";
import { buildAda2012, FAST } from "./ada-programs";
import { interleaved, seconds } from "./race";
import { loadScanner } from "./scanner-module";
import { folderWith, timeCommand, timeLexgen } from "./shell";

const TRAP =
  "lexicon Trap is patterns Run ::= 'a' {'a'} 'b'; actions when Run => return; when others => null; end;";

/** Rows of a table: how much longer ten times the input takes, on input that makes other scanners quadratic. */
export function timeBackingUp(): string[][] {
  const traps = [
    {
      title: "`a+b` on letters a",
      lexicon: join(folderWith("trap", { "trap.lexicon": TRAP }), "trap.lexicon"),
      unit: "a",
      kind: "Run",
    },
    { title: "C on unclosed `/*`", lexicon: "examples/c.lexicon", unit: "/* ", kind: "Punctuator" },
  ];
  const rows = traps.map(({ title, lexicon, unit, kind }) => {
    const { Scanner } = loadScanner(lexicon);
    const program = buildAda2012("trap-ada2012", lexicon, [kind], FAST);
    const texts = { small: unit.repeat(300_000), large: unit.repeat(3_000_000) };
    const folder = folderWith("trap-input", texts);
    const runners: ((size: keyof typeof texts) => number)[] = [
      (size) => timeCommand(program, join(folder, size), "stream"),
      (size) =>
        seconds(() => {
          for (const scanner = new Scanner(texts[size]); scanner.advance(););
        }),
      (size) => timeLexgen("scan", lexicon, join(folder, size)),
    ];
    const cells = runners.map((runner) => {
      const [small = 0, large = 0] = interleaved([() => runner("small"), () => runner("large")], 3, 1);
      return `${(large / small).toFixed(1)}x`;
    });
    return [title, ...cells];
  });
  return [["Ten times the input", "ada2012", "typescript", "scan"], ...rows];
}
