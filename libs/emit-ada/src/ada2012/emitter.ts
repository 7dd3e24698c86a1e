import type { Emitter, PlanHandler, PlanOutcome, Reporter, TemplateData } from "@lexgen/codegen";
import { PREDEFINED } from "@lexgen/model";
import { ada2012Templates, matchingTemplates } from "../generated/templates";
import { type LineEndBytes, lineEndBytes } from "../matching/line-ends";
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
import { type AdaCode, adaCode } from "./ada-code";
import { type Features, features, isShaped } from "./features";
import { type PlainTokens, plainTokens } from "./plain-tokens";
import { type Preelaboration, preelaboration } from "./preelaboration";

interface Names {
  /** The lexicon's name with its ancestors, and the same as the package is called. */
  readonly fullName: string;
  readonly unitName: string;
  readonly mainName: string;
  readonly kindNames: readonly Literal[];
  /** All the names of kinds as one string, and where each ends. */
  readonly nameTable?: { readonly lines: readonly string[]; readonly ends: readonly number[] };
  readonly modeNames: readonly Literal[];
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
  readonly lineEndBytes: LineEndBytes;
  readonly yielding: readonly PlanOutcome[];
  readonly yieldsAny: boolean;
}

/** What `input` may not count on in a template that the user has replaced. */
interface BesideOverrides {
  readonly holdsBackCr: boolean;
  readonly countsPieces: boolean;
}

interface Call {
  readonly data: { readonly root: TemplateData & Names };
  fn(context: unknown): string;
}

/** GNAT is slow on a case statement that returns thousands of strings. */
const MOST_NAMES_BY_CASE = 200;

const TEMPLATES: Emitter["templates"] = { ...matchingTemplates, ...ada2012Templates };
const PACKAGE_TEMPLATES = Object.keys(TEMPLATES).filter((name) => !/^header$|^main|-name$/.test(name));

type Ada2012Data = Names & Features & Scanning & BesideOverrides & Preelaboration & { adaCode?: AdaCode };

/** A stand-alone package, made for speed. */
export const ada2012Emitter: Emitter<Ada2012Data> = {
  name: "ada2012",
  encodings: ["utf-8", "latin-1"],
  options: { main: false, portable: false },
  plansAda: true,
  runs: "partial",
  remember: true,
  looksUpWords() {
    return keepsOwn(this.templates, ["body", "next", "handler"]);
  },
  pragmas: ["Shape_Tokens", "Line_Ends"],
  files: [
    { template: "actions-specification", nameTemplate: "actions-specification-name", when: "adaCode" },
    { template: "actions-body", nameTemplate: "actions-body-name", when: "adaCode" },
    { template: "specification", nameTemplate: "specification-name" },
    { template: "body", nameTemplate: "body-name" },
    { template: "main", nameTemplate: "main-name", when: "main" },
  ],
  templates: TEMPLATES,
  helpers: {
    ...MATCHING_HELPERS,
    isShaped,
    // A push may overflow, and the caller may then go on after the match.
    pushesMode: ({ statements }: PlanHandler) => statements.some(({ op }) => op === "pushMode"),
    fileStem,
    shielded(this: unknown, call: Call) {
      return shieldedFromAncestors(call.fn(this), call.data.root, "Standard");
    },
    kindOf: (name: string, { data }: Call) => data.root.kindSpellings.get(name),
    modeOf: (name: string, { data }: Call) => data.root.modeSpellings.get(name),
  },
  prepare(data, report) {
    const named = names(data, this.templates, report);
    const code = adaCode(data, named, report);
    const used = features(data, code, this.templates, report);
    const isBuiltIn = keepsOwn(this.templates, PACKAGE_TEMPLATES);
    return {
      ...named,
      ...used,
      adaCode: code,
      ...scanning(data, used, isBuiltIn),
      ...besideOverrides(this.templates),
      ...preelaboration(data, code, isBuiltIn),
    };
  },
};

function besideOverrides({ next, specification }: Emitter["templates"]): BesideOverrides {
  return {
    holdsBackCr: next !== ada2012Templates.next,
    countsPieces: specification === ada2012Templates.specification,
  };
}

function names(data: TemplateData, templates: Emitter["templates"], report: Reporter): Names {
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
    mainName: mainName(data, templates),
    kindNames,
    nameTable: nameTable(kindNames),
    modeNames,
    kindSpellings: spellings(kindNames, "Kinds."),
    modeSpellings: spellings(modeNames, "Modes."),
  };
}

/** The program is no child, so nothing is hidden from it. It has to agree with a template that spells `name`. */
function mainName(data: TemplateData, templates: Emitter["templates"]): string {
  const isByLastPart = [templates.main, templates["main-name"]].some(
    (source) => typeof source === "string" && !source.includes("mainName"),
  );
  return `${isByLastPart ? data.name : fullName(data).replaceAll(".", "_")}_Main`;
}

function nameTable(kinds: readonly Literal[]): Names["nameTable"] {
  const names = kinds.map(({ name }) => name);
  if (names.length <= MOST_NAMES_BY_CASE) return undefined;
  const ends = [0];
  for (const { length } of names) ends.push(ends.at(-1)! + length);
  const lines = names.join("").match(/.{1,68}/g)!;
  return { lines: lines.map((line) => `"${line}"`), ends };
}

function keepsOwn(templates: Emitter["templates"], names: readonly string[]): boolean {
  return names.every((name) => templates[name] === TEMPLATES[name]);
}

function scanning(data: TemplateData, { keepsText }: Features, isBuiltIn: boolean): Scanning {
  // Plain tokens go round the automaton, and so would go round what the user has put into it.
  const takesPlain = !data.options.portable && isBuiltIn;
  const { plain, masked } = takesPlain ? plainTokens(data, keepsText) : { plain: undefined, masked: [] };
  const matching = matchingData(data, masked);
  const yielding = data.outcomes.filter(({ mayYield }) => mayYield);
  const hasMultilineTokens = data.handlers.some((handler) => {
    const { mayHoldLineEnd, isLineEnd, returns, statements } = handler;
    // An action that raises an exception has its lines counted too.
    if (statements[0]?.op === "ada") return true;
    return mayHoldLineEnd && (!isLineEnd || isShaped(handler) || (keepsText && returns));
  });
  return {
    ...matching,
    wideClasses: wideClasses(data, " .. "),
    inlinePragma: data.options.portable ? "Inline" : "Inline_Always",
    plainTokens: plain,
    indentationMask: plain?.blankMask,
    usesWords: matching.runs.length > 0 || (hasMultilineTokens && !data.options.portable),
    hasMultilineTokens,
    lineEndBytes: lineEndBytes(data.lineEnds),
    yielding,
    yieldsAny: yielding.length > 0,
  };
}
