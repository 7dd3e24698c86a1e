// All that the emitter asks about the user's templates, which may have been written for any release.
import { type Feature, type Need, type Override, type Overrides, reads } from "@lexgen/codegen";
import type { AdapterName } from "./adapters";
import { mayDeclareMember, mayDeclareName } from "./declared-words";
import { runsFromTable } from "./engine";

export type Features = Overrides<keyof typeof FEATURES>;

/** Any other template may count on nested code for the whole automaton, and on a label for each outcome. */
const MATCHING: Need = { templates: { allBut: ["header", "file-name"] } };
const RENAME = "give yours another name";
const IN_CLASS = "scanner method-advance modes part parsing shaping state table-match token-members".split(
  " ",
);

export const FEATURES = {
  wordTables: { title: "the look-up of keywords", needs: [MATCHING] },
  stateTable: { title: "the table engine", needs: [{ ...MATCHING, when: runsFromTable }] },
  sharedCases: { title: "the sharing of cases among actions", needs: [MATCHING] },
  ownMatching: { needs: [MATCHING] },

  shaping: {
    title: "pragma Shape_Tokens",
    needs: [
      reading("shaping", "scanner", "method-advance", "handler", "chunk-scanner", "actions", "tables"),
      { ...reading("shaping", "antlr"), when: ({ options }) => !!options.antlr },
      { ...reading("shaping", "nearley"), when: ({ options }) => !!options.nearley },
    ],
  },
  parts: {
    title: "pragma Parts",
    needs: [
      {
        templates: [
          "module",
          "scanner",
          "method-advance",
          "handler",
          "state",
          "state-types",
          "chunk-scanner",
        ],
      },
      { templates: ["shaping"], when: ({ shaping }) => !!shaping },
    ],
  },
  settings: {
    title: "the caller's settings",
    needs: [
      { templates: ["module", "scanner", "state", "actions", "tokenize", "chunk-scanner"] },
      ...(["antlr", "nearley", "chevrotain"] as const).map((name): Need => ({
        templates: [name],
        when: ({ options }) => !!options[name],
      })),
    ],
  },
  tracksReading: {
    title: "the exact `readTo`",
    needs: [reading("tracksReading", "scanner", "method-advance", "handler")],
  },
  refreshesAfterPeek: {
    title: "the refresh of an action's variables after `peek`",
    needs: [reading("refreshesAfterPeek", "actions")],
  },

  // A name that a template declares is left to it.
  nextKind: { title: "the built-in `nextKind`", needs: [leavingMember("nextKind", "parsing")] },
  peek: { title: "the built-in `peek`", needs: [leavingMember("peek", "parsing")] },
  rescan: {
    title: "the built-in `rescan`",
    needs: [leavingMember("rescan", "parsing"), reading("rescans", "scanner", "modes", "handler")].map(
      (need): Need => ({ ...need, when: ({ hasModes }) => hasModes }),
    ),
  },
  endLine: { title: "the built-in `endLine`", needs: [leavingMember("endLine", "token-members")] },
  endColumn: { title: "the built-in `endColumn`", needs: [leavingMember("endColumn", "token-members")] },
  KINDS: { title: "the built-in `KINDS`", needs: [leavingName("KINDS")] },
  sameState: { title: "the built-in `sameState`", needs: [leavingName("sameState")] },

  // The first release's `module` and `scanner` do not call the templates that hold these.
  laterExports: {
    title: "the exports `KINDS` and `sameState`",
    needs: [{ templates: ["module"], keptBy: reads("kinds", "same-state", "ownNames") }],
  },
  states: {
    title: "the methods for saved states",
    // For nearley, other templates call it too.
    needs: [{ ...reading("state", "scanner"), when: ({ options }) => !options.nearley }],
  },
  lookAhead: { title: "the methods for looking ahead", needs: [reading("parsing", "scanner")] },
  tokenEnds: { title: "the line and column of a token's end", needs: [reading("token-members", "scanner")] },

  // An adapter is refused unless its row holds. These two were released with no such check.
  antlr: { needs: [] },
  nearley: { needs: [] },
  chevrotain: {
    title: "the option chevrotain",
    needs: [
      { templates: ["module"], keptBy: reads("chevrotain", "adapters") },
      reading("token-members", "scanner"),
      leavingMember("endLine", "token-members"),
      leavingMember("endColumn", "token-members"),
    ],
  },
  tokenList: {
    title: "the token list",
    needs: [{ templates: { allBut: ["header", "file-name", "kinds", "antlr", "chevrotain"] } }],
  },
  antlrMatches: {
    title: "the kinds of ANTLR's hidden tokens",
    needs: [writing("onMatch", "method-advance")],
  },
  chevrotainGroups: { title: "Chevrotain's groups", needs: [reading("chevrotain", "method-advance")] },

  // released.ts says how the other templates adapt without these.
  feedScanner: { needs: [writing("FeedScanner", "nearley")] },
  writesChunks: { needs: [{ templates: ["tokenize", "chunk-scanner"] }] },
} satisfies Record<string, Feature> & Record<AdapterName, Feature>;

/** Each of these templates must name a member of the data, or a partial. */
function reading(name: string, ...templates: string[]): Need {
  return { templates, keptBy: reads(name) };
}

function writing(word: string, template: string): Need {
  return { templates: [template], keptBy: ({ words }) => words.includes(word) };
}

/** `home` is the template that declares the member, if no other does. */
function leavingMember(name: string, home: string): Need {
  const templates = IN_CLASS.filter((template) => template !== home);
  return { templates, keptBy: ({ words }) => !mayDeclareMember(words, name), help: RENAME };
}

function leavingName(name: string): Need {
  const keptBy = ({ names, words }: Override): boolean =>
    names.has("ownNames") || !mayDeclareName(words, name);
  return { templates: { allBut: [] }, keptBy, help: RENAME };
}
