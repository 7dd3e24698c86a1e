// What the `ada2012` target can do beside the user's templates.
import { type Feature, type Need, type Overrides, reads } from "@lexgen/codegen";

/** These write nothing into a package. */
const OUTSIDE_PACKAGES = [
  ...["specification-name", "body-name", "actions-specification-name", "actions-body-name"],
  ...["main", "main-input", "main-name"],
];

/** Shaping and copied Ada build on this too. */
const GOING_BACK: Need[] = [
  { templates: ["specification", "body", "input", "handler"], keptBy: reads("goesBack") },
  { templates: ["modes"], when: ({ hasModes }) => hasModes, keptBy: reads("goesBack") },
];

/** Any code of the user's may name a unit, or call a function, that a preelaborated package may not. */
const PREELABORATION: Need[] = [{ templates: { allBut: OUTSIDE_PACKAGES } }];

export const FEATURES = {
  wordTables: { title: "the look-up of keywords", needs: [{ templates: ["body", "next", "handler"] }] },
  // They go round the automaton, and so would go round what the user has put into it.
  plainTokens: {
    title: "the short cut for plain tokens",
    needs: [
      { templates: { allBut: [...OUTSIDE_PACKAGES, "header", "actions-specification", "actions-body"] } },
    ],
  },
  goingBack: { title: "going back (Peek, Save, Restore and the like)", needs: GOING_BACK },
  shaping: { title: "pragma Shape_Tokens", needs: GOING_BACK },
  copiedAda: { title: "Ada in actions", needs: GOING_BACK },
  // The first release's templates use what only GNAT has.
  portable: {
    title: "the standard Ada of --portable",
    needs: [
      {
        templates: "specification body decode input lines next main main-input part visits".split(" "),
        keptBy: reads("portable"),
      },
    ],
  },
  insertion: { title: "INSERT_TOKEN", needs: [{ templates: ["next"], keptBy: reads("insertsTokens") }] },
  parts: {
    title: "pragma Parts",
    needs: [
      { templates: ["specification", "body", "handler"] },
      { templates: ["state-types", "shaping"], when: ({ shaping }) => shaping !== undefined },
      { templates: ["actions-specification", "run-action"], when: ({ ada }) => ada.lineAt !== undefined },
      { templates: ["main"], when: ({ options }) => Boolean(options.main) },
      ...GOING_BACK,
    ],
  },
  preelaboration: { title: "pragma Preelaborate", needs: PREELABORATION },
  preelaborableScanner: { title: "pragma Preelaborable_Initialization", needs: PREELABORATION },

  // Without these, `input` holds a last CR back itself, and judges a long token by its length alone.
  waitingAfterCr: { needs: [{ templates: ["next"] }] },
  countingPieces: { needs: [{ templates: ["specification"] }] },
  // The program has to agree with a template that still makes its name from `name`.
  fullMainName: { needs: [{ templates: ["main", "main-name"], keptBy: reads("mainName") }] },
} satisfies Record<string, Feature>;

export type Ada2012Overrides = Overrides<keyof typeof FEATURES>;
