import {
  builtIn,
  type BuiltInEmitter,
  type PlanHandler,
  type PlanOutcome,
  type Reporter,
  type TemplateData,
} from "@lexgen/codegen";
import { PREDEFINED } from "@lexgen/model";
import { ada2012Templates, matchingTemplates } from "../generated/templates";
import type { Call } from "../helper-call";
import { MATCHING_HELPERS, type MatchingData, matchingData } from "../matching/matching";
import { type WideClass, wideClasses } from "../words/characters";
import { type Literal, literalsFor, spellings } from "../words/identifiers";
import {
  checkUnitName,
  fileStem,
  fullName,
  libraryUnitName,
  shieldedFromAncestors,
} from "../words/unit-names";
import { type Abilities, abilities, isShaped } from "./abilities";
import { adaCode, type Naming } from "./ada-code";
import { type Ada2012Overrides, FEATURES } from "./features";
import { type LineEndBytes, lineEndBytes } from "./line-ends";
import { type PlainTokens, plainTokens } from "./plain-tokens";
import { preelaboration } from "./preelaboration";
import { type PartFinding, partFinding, partLiterals } from "./token-parts";

interface Names extends Naming {
  /** The lexicon's name with its ancestors. `unitName` is the same as the package is called. */
  readonly fullName: string;
  readonly mainName: string;
  /** All the names of kinds as one string, and where each ends. */
  readonly nameTable?: { readonly lines: readonly string[]; readonly ends: readonly number[] };
  readonly kindSpellings: ReadonlyMap<string, string>;
  readonly modeSpellings: ReadonlyMap<string, string>;
}

interface Scanning extends MatchingData {
  readonly wideClasses: readonly WideClass[];
  readonly inlinePragma: "Inline" | "Inline_Always";
  readonly plainTokens?: PlainTokens;
  readonly indentationMask?: number;
  /** Whether anything tests many bytes at once. */
  readonly usesWords: boolean;
  readonly hasMultilineTokens: boolean;
  /** Whether UNRECOGNIZED can be part of a longer token. */
  readonly keepsMalformedBytes: boolean;
  readonly lineEndBytes: LineEndBytes;
  readonly yielding: readonly PlanOutcome[];
  readonly yieldsAny: boolean;
  /** How `input` reads a stream, beside a `next` or a `specification` that may be of any release. */
  readonly holdsBackCr: boolean;
  readonly countsPieces: boolean;
}

/** GNAT is slow on a case statement that returns thousands of strings. */
const MOST_NAMES_BY_CASE = 200;

/** A stand-alone package, made for speed. */
export const ada2012Emitter: BuiltInEmitter = builtIn({
  name: "ada2012",
  encodings: ["utf-8", "latin-1"],
  options: { main: false, portable: false },
  plansAda: true,
  runs: "partial",
  remember: true,
  looksUpWords: () => true,
  pragmas: ["Shape_Tokens", "Line_Ends", "Parts"],
  files: [
    { template: "actions-specification", nameTemplate: "actions-specification-name", when: "adaCode" },
    { template: "actions-body", nameTemplate: "actions-body-name", when: "adaCode" },
    { template: "specification", nameTemplate: "specification-name" },
    { template: "body", nameTemplate: "body-name" },
    { template: "main", nameTemplate: "main-name", when: "main" },
  ],
  templates: { ...matchingTemplates, ...ada2012Templates },
  helpers: {
    ...MATCHING_HELPERS,
    isShaped,
    // A push may overflow, and the caller may then go on after the match.
    pushesMode: ({ statements }: PlanHandler) => statements.some(({ op }) => op === "pushMode"),
    waitsForParts: ({ number }: PlanHandler, { data }: Call<{ partFinding?: PartFinding }>) =>
      data.root.partFinding?.waitingHandlers.includes(number),
    unknownStatement(op: string) {
      throw new Error(`there is no Ada for the statement ${op}`);
    },
    fileStem,
    shielded(this: unknown, call: Call) {
      return shieldedFromAncestors(call.fn(this), call.data.root, "Standard");
    },
    kindOf: (name: string, { data }: Call<Names>) => data.root.kindSpellings.get(name),
    modeOf: (name: string, { data }: Call<Names>) => data.root.modeSpellings.get(name),
  },
  writes: "ada",
  features: FEATURES,
  prepare(data, report, overrides) {
    const named = names(data, report, overrides);
    const code = adaCode(data, named, report);
    const able = abilities(data, code, overrides);
    return {
      ...named,
      ...able,
      adaCode: code,
      partFinding: data.tokenParts && partFinding(data, data.tokenParts, code),
      ...scanning(data, able, overrides),
      ...preelaboration(data, code, overrides),
    };
  },
});

function names(data: TemplateData, report: Reporter, overrides: Ada2012Overrides): Names {
  checkUnitName(data, report, "error");
  const kinds = new Set(data.kinds);
  const tokens = literalsFor(
    [...data.patterns.filter(({ name }) => kinds.has(name)), ...(data.shaping?.kinds ?? [])],
    "Token_Kind",
    "Token",
    report,
  );
  const kindNames = [...tokens, ...PREDEFINED.map((name) => ({ name, literal: name }))];
  const modeNames = literalsFor(data.modes, "Scanner_Mode", "Mode", report);
  return {
    fullName: fullName(data),
    unitName: fullName(data, libraryUnitName(data, report)),
    // The program is no child, so nothing is hidden from it.
    mainName: `${overrides.allow("fullMainName") ? fullName(data).replaceAll(".", "_") : data.name}_Main`,
    kindNames,
    nameTable: nameTable(kindNames),
    modeNames,
    partNames: partLiterals(data.tokenParts?.names ?? [], report),
    kindSpellings: spellings(kindNames, "Kinds."),
    modeSpellings: spellings(modeNames, "Modes."),
  };
}

function nameTable(kinds: readonly Literal[]): Names["nameTable"] {
  const names = kinds.map(({ name }) => name);
  if (names.length <= MOST_NAMES_BY_CASE) return undefined;
  const ends = [0];
  for (const { length } of names) ends.push(ends.at(-1)! + length);
  const lines = names.join("").match(/.{1,68}/g)!;
  return { lines: lines.map((line) => `"${line}"`), ends };
}

function scanning(data: TemplateData, { keepsText }: Abilities, overrides: Ada2012Overrides): Scanning {
  if (data.options.portable) overrides.allow("portable");
  const possible = data.options.portable ? undefined : plainTokens(data, keepsText);
  const plain = possible && overrides.allow("plainTokens") ? possible : undefined;
  const matching = matchingData(data, plain?.runs);
  const yielding = data.outcomes.filter(({ mayYield }) => mayYield);
  // Run_Action counts the lines of an action that raises an exception, even if no token leads to it.
  const hasMultilineTokens =
    data.actions.some(({ statements }) => statements[0]?.op === "ada") ||
    data.handlers.some(
      (it) => it.mayHoldLineEnd && (!it.isLineEnd || isShaped(it) || (keepsText && it.returns)),
    );
  const unrecognized = data.handlers.filter(({ outcomes }) =>
    outcomes.some((it) => it.kind === "UNRECOGNIZED"),
  );
  return {
    ...matching,
    wideClasses: wideClasses(data, " .. "),
    inlinePragma: data.options.portable ? "Inline" : "Inline_Always",
    plainTokens: plain,
    // The handler of END_OF_LINE serves every mode.
    indentationMask: plain?.modes ? undefined : plain?.blankMask,
    usesWords: matching.runs.length > 0 || (hasMultilineTokens && !data.options.portable),
    hasMultilineTokens,
    keepsMalformedBytes:
      matching.isUtf8 && keepsText && unrecognized.some((it) => it.returns || isShaped(it)),
    lineEndBytes: lineEndBytes(data.lineEnds),
    yielding,
    yieldsAny: yielding.length > 0,
    holdsBackCr: !overrides.allow("waitingAfterCr"),
    countsPieces: overrides.allow("countingPieces"),
  };
}
