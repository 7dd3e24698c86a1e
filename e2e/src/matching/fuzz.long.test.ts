import { output } from "../../support/machine";

test("a short run of the fuzzer finds no crash and no hang", () => {
  expect(output("npx", ["tsx", "tools/fuzz/main.ts", "600"])).toMatch(
    /^600 damaged lexicons, \d{3} of them still valid; 0 faults/,
  );
});
