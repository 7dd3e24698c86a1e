// Random lexicons for every target.
import fc from "fast-check";
import { bruteForceScan } from "./brute-force";
import { SEED } from "./random";
import { randomLexicon } from "./random-lexicon";
import { acceptedBy } from "./targets";

export const draw = (features, numRuns, seed = SEED) => fc.sample(randomLexicon(features), { seed, numRuns });

const narrow = [...draw("1989", 10), ...draw("latin-1", 20)];
const shaped = [...draw("shaped latin-1", 20), ...draw("shaped keywords", 5)];
const separated = [...draw("separated keywords", 9), ...draw("shaped separated keywords", 3)];
export const LATIN_1_JOBS = [...narrow, ...shaped, ...separated];
export const UNICODE_JOBS = [
  ...narrow.slice(15),
  ...draw("wide", 20),
  ...shaped.slice(15),
  ...draw("shaped wide", 20),
  ...separated,
];

export async function expectAgreement(target, drawn) {
  const { run, view } = target;
  const jobs = acceptedBy(target, drawn);
  const results = await run(jobs);
  jobs.forEach((job, index) =>
    job.inputs.forEach((input, number) => {
      const context = { lexicon: job.lexicon, input };
      expect({ ...context, tokens: results[index][number] }).toEqual({
        ...context,
        tokens: view(bruteForceScan(job, input), input),
      });
    }),
  );
}
