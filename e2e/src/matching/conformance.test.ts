import { scan } from "@lexgen/lexgen";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { read, readInclude, ROOT } from "../../support/machine";
import { acceptedBy, GENERATED } from "../../support/targets";

const cases = readdirSync(join(ROOT, "e2e/conformance")).map((file) => {
  const { lexicon, runs, needsUnicode } = parse(read("e2e/conformance", file));
  return { file, lexicon, runs, needsUnicode, inputs: runs.map(({ input }) => input) };
});

test.each(cases)("scan gives the tokens of $file", ({ lexicon, runs }) => {
  for (const { input, tokens } of runs) {
    const found = scan(lexicon, input, { readInclude }).tokens;
    expect(found.map(({ kind, text, line }) => [kind, text, line])).toEqual(tokens);
    expect(found.map(({ start, end }) => input.slice(start, end))).toEqual(tokens.map(([, text]) => text));
  }
});

describe.each(GENERATED)("$name", (target) => {
  const { run, view, isLatin1, refuses } = target;
  const encodable = cases.filter(({ needsUnicode }) => !(needsUnicode && isLatin1));
  const jobs = encodable.filter((job) => !refuses?.(job));
  let results;
  beforeAll(async () => {
    results = await run(acceptedBy(target, encodable));
  });

  test.each(jobs)("gives the same for $file", (job) => {
    expect(results[jobs.indexOf(job)]).toEqual(
      job.inputs.map((input) => view(scan(job.lexicon, input, { readInclude }).tokens, input)),
    );
  });
});

test("the Python plug-in limits only the empty matches that stand in a row", () => {
  const { run } = GENERATED.find(({ name }) => name === "python plug-in");
  const lexicon = `lexicon L is patterns pragma Modes (First, Again); pragma Shape_Tokens; A ::= 'a';
    actions when A => SHORTEN_TO (0); SET_MODE (Again); when A in Again => SET_MODE (First);
    when others in all => SHORTEN_TO (0); end L;`;
  expect(run([{ lexicon, inputs: ["a".repeat(30_000)] }])).toEqual([[[]]]);
  expect(() => run([{ lexicon, inputs: ["a\n?"] }])).toThrow("line 2: the scanner never advances");
});
