import { expectAgreement, shareOf } from "../support/random-targets";
import { TARGETS } from "../support/targets";

test.each(TARGETS)("$name agrees with the brute-force matcher", (target) =>
  expectAgreement(target, shareOf(target, { isQuick: true })),
);
