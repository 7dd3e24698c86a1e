// What the `ada` target can do beside the user's templates.
import { type Feature, reads } from "@lexgen/codegen";
import { keyOf } from "@lexgen/source";

const knowsShaping = reads("shaping", "matchStart");

export const FEATURES = {
  shaping: {
    title: "pragma Shape_Tokens",
    needs: [
      // Written without shaping in mind, these take a match to start at index 1, or count lines at each one.
      {
        templates: [
          "body",
          "count-line",
          "count-lines",
          "declarations",
          "mode-start",
          "restart",
          "scan-pattern",
          "search",
        ],
        keptBy: knowsShaping,
      },
      {
        templates: ["next-line", "pass-line-end"],
        keptBy: knowsShaping,
        help: "leave it out, as shaping does not use it",
      },
      // The built-in one leaves it to `mode-start` to ask whether a line starts.
      {
        templates: ["first-state"],
        keptBy: (it) => knowsShaping(it) || !it.words.some((word) => keyOf(word) === "START_OF_LINE"),
      },
    ],
  },
} satisfies Record<string, Feature>;
