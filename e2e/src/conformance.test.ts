import { scan } from "@lexgen/lexgen";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { read, ROOT } from "../support/machine";
import { TARGETS } from "../support/targets";

const cases = readdirSync(join(ROOT, "e2e/conformance")).map((file) => {
  const { lexicon, runs, needsUnicode } = parse(read("e2e/conformance", file));
  return { file, lexicon, runs, needsUnicode, inputs: runs.map(({ input }) => input) };
});

test.each(cases)("scan gives the tokens of $file", ({ lexicon, runs }) => {
  for (const { input, tokens } of runs) {
    const found = scan(lexicon, input).tokens;
    expect(found.map(({ kind, text, line }) => [kind, text, line])).toEqual(tokens);
    expect(found.map(({ start, end }) => input.slice(start, end))).toEqual(tokens.map(([, text]) => text));
  }
});

describe.each(TARGETS.filter(({ name }) => name !== "scan"))("$name", ({ run, view, isLatin1 }) => {
  const jobs = cases.filter(({ needsUnicode }) => !(needsUnicode && isLatin1));
  let results;
  beforeAll(async () => {
    results = await run(jobs);
  });

  test.each(jobs)("gives the same for $file", (job) => {
    expect(results[jobs.indexOf(job)]).toEqual(
      job.inputs.map((input) => view(scan(job.lexicon, input).tokens, input)),
    );
  });
});
