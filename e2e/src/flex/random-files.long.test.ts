import { randomFlexFiles } from "../../support/random-flex";
import { expectSameAsFlex, runByFlex } from "../../support/real-flex";

const files = randomFlexFiles(Number(process.env.LEXGEN_SCANNERS ?? 80));
let runs;
beforeAll(() => void (runs = runByFlex(files)));

test("flex takes most of the random files, and finds tokens with them", () => {
  const fruitful = runs.filter(
    ({ said, tokens }) => !said.includes("dangerous") && tokens?.some((line) => line.includes("T")),
  );
  expect(fruitful.length).toBeGreaterThan(0.75 * files.length);
});

test.each([...files.keys()])("random file %i means what it does to flex", (index) => {
  const { said, tokens } = runs[index];
  // With this warning flex owns that it may cut a token in the wrong place, so only the reading is compared.
  const inputs = said.includes("dangerous trailing context") ? [] : files[index].inputs;
  expectSameAsFlex({ ...files[index], inputs }, tokens);
});
