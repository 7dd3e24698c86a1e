import { keywordLexicon } from "./keywords";
import { interleaved, type Timer } from "./race";
import { timeCommand, timeLexgen } from "./shell";

const TARGETS = ["ada", "ada2012", "typescript"];

/** Rows of a table: how long the command takes for each target. */
export function timeGenerator(): string[][] {
  const generating = (lexicon: string): Timer[] =>
    TARGETS.map((target) => () => timeLexgen("generate", lexicon, "-t", target));
  const row = (title: string, times: number[], bases: number[]): string[] => [
    title,
    ...times.map(
      (time, index) =>
        `${(time / bases[index % bases.length]!).toFixed(1)}x (${(time * 1000).toFixed(0)} ms)`,
    ),
  ];
  const bare = (): number => timeCommand(process.execPath, "-e", "0");
  const [node = 0, ...small] = interleaved(
    [bare, ...generating("examples/expression.lexicon"), ...generating("examples/ada2012.lexicon")],
    9,
    1,
  );
  const large = interleaved(
    [...generating(keywordLexicon(500).lexicon), ...generating(keywordLexicon(5000).lexicon)],
    3,
  );
  return [
    ["Lexicon", ...TARGETS],
    row("the sample, to `node -e 0`", small.slice(0, 3), [node]),
    row("Ada 2012, to `node -e 0`", small.slice(3), [node]),
    row("5,000 keywords, to 500", large.slice(3), large.slice(0, 3)),
  ];
}
