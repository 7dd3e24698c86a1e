// What the `aflex` target can do beside the user's templates.
import type { Feature } from "@lexgen/codegen";

export const FEATURES = {
  wordTables: { title: "the look-up of keywords", needs: [{ templates: ["dfa-body", "match"] }] },
  portable: {
    title: "--portable",
    needs: [
      {
        templates: [
          ...["package-header", "dfa-specification", "dfa-state", "dfa-body", "forget", "match", "handler"],
          ...["io-specification", "io-state", "io-body", "yy-input", "refill", "input", "unput"],
          ...["yylex-subprograms", "dispatch", "keywords", "look-up", "part", "word-at"],
          // Private templates take the place of these two.
          ...["read", "visits"],
        ],
      },
    ],
  },
} satisfies Record<string, Feature>;
