// `ada2012` and the Python example cut the tokens of random lexicons as brute force does.
import { compile, scan } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { randomParts } from "../../support/parts/random";
import { SEED } from "../../support/random";
import { TARGETS } from "../../support/targets";

const targetCalled = (wanted) => TARGETS.find(({ name }) => name === wanted);

function draw(count, seed, isLatin1) {
  const random = randomFrom(SEED + seed);
  return Array.from({ length: count }, () => randomParts(random, { isLatin1 }));
}

const partCount = (tokens) => tokens.flatMap(({ parts = [] }) => parts).length;

describe.each([
  ["utf-8", false, 1],
  ["latin-1", false, 2],
  ["utf-8", true, 3],
])("ada2012, %s (portable: %s)", (encoding, portable, seed) => {
  const { view, isLatin1 } = targetCalled(`ada2012, ${encoding}`);
  const jobs = draw(portable ? 6 : 14, seed, isLatin1);
  let scanners;

  // Eight levels of two hold 256 bytes, so these tokens cross them as one of many megabytes does.
  beforeAll(() => {
    scanners = buildAda2012Scanners(
      jobs.map(({ lexicon }) => lexicon),
      { encoding, options: { portable }, fanOut: 2 },
    );
  });

  function expectFromEachSource(inputsOf, tokensOf) {
    let count = 0;
    jobs.forEach((job, index) => {
      const inputs = inputsOf(job);
      const wanted = inputs.map((input) => view(tokensOf(job, input), input));
      count += partCount(wanted.flat());
      for (const most of [0, 1, 3, 50])
        expect([job.lexicon, most, scanners[index](inputs, most)]).toEqual([job.lexicon, most, wanted]);
    });
    expect(count).toBeGreaterThan(3 * jobs.length);
  }

  test("agrees with brute force", () =>
    expectFromEachSource(
      ({ inputs }) => inputs,
      ({ expected }, input) => expected(input),
    ));

  test("agrees with scan on texts that are too long for brute force", () => {
    const compiled = new Map(jobs.map((job) => [job, compile(job.lexicon)]));
    const stretched = (input) => [...input.repeat(2)].map((it, at) => it.repeat(at % 3 ? 1 : 9)).join("");
    const fits = (input) => Buffer.byteLength(input) <= 256;
    expectFromEachSource(
      ({ inputs }) => inputs.flatMap((it) => [stretched(it), it.trim().repeat(12)]).filter(fits),
      (job, input) => scan(compiled.get(job), input).tokens,
    );
  });
});

test("the Python example agrees with brute force", () => {
  const { run, view } = targetCalled("python plug-in");
  const jobs = draw(40, 4, false);
  const wanted = jobs.map(({ inputs, expected }) => inputs.map((input) => view(expected(input), input)));
  expect(partCount(wanted.flat(2))).toBeGreaterThan(300);
  expect(run(jobs)).toEqual(wanted);
});
