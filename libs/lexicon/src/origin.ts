import type { Origin } from "@lexgen/model";

export const ORIGIN: Origin = {
  wording: {
    whole: "lexicon",
    mode: "mode",
    token: "token",
    pattern: "pattern",
    lookAheadSign: "#",
    lookAheadHeading: "Look-ahead with #",
    isFirst: "it is named first",
    sampleCount: "x * 1 .. 80",
  },
  subjectOf: (pattern) => `the pattern ${pattern}`,
  refusalBy: (target) =>
    target === "aflex" ? ["this is a lexicon, not an aflex file", "use `lexgen generate`"] : undefined,
};
