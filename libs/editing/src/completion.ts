import { AFLEX_DIRECTIVES, OPTION_NAMES } from "@lexgen/aflex/words";
import { ASCII_NAMES } from "@lexgen/model";
import { codePointName, keyOf } from "@lexgen/source";
import { propertyNames } from "@lexgen/unicode";
import type { Name, Outline } from "./outline";
import { sortOfString } from "./typescript-code";
import { BEFORE_CONDITION } from "./words/aflex-words";
import type { Sort, Word } from "./words/word";

export interface Completion {
  readonly text: string;
  readonly sort: Sort | "keyword" | "builtIn";
  readonly detail?: string;
}

const PRAGMAS = ["Ignore_Case", "Lex_Matching", "Line_Ends", "Modes", "Separate_Kinds", "Shape_Tokens"];
const BEFORE_STATEMENT = /^(=>|;|>>|then|else|loop|begin|%\{.*)$/is;
/** No name or directive starts further back. */
const LOOK_BEHIND = 1_000;

const keywords = (...texts: string[]): Completion[] => texts.map((text) => ({ text, sort: "keyword" }));
const builtIn = (...texts: string[]): Completion[] => texts.map((text) => ({ text, sort: "builtIn" }));

/** What may be written at a cursor, in place of the text from `start` up to it. */
export function completionsAt(outline: Outline, offset: number): { start: number; items: Completion[] } {
  const before = outline.text.slice(Math.max(0, offset - LOOK_BEHIND), offset);
  const typed = (outline.dialect ? /(^%)?[\w-]*$(?![^])/m : /[\p{L}\p{M}\p{N}_]*$/u).exec(before)![0];
  const start = offset - typed.length;
  const last = outline.words.findLast((word) => word.start < start);
  if (last?.kind === "Comment" && offset <= last.end) return { start, items: [] };
  const items = outline.dialect
    ? inLexFile(outline, start, before.slice(0, before.length - typed.length), typed)
    : inLexicon(outline, start);
  return { start, items };
}

function named(outline: Outline, test: (name: Name) => boolean): Completion[] {
  return outline.names.filter(test).map(({ text, sort, list }) => ({ text, sort: list ? "kind" : sort }));
}

function fitting(outline: Outline, wanted: Sort): Completion[] {
  return named(outline, ({ sort }) => (sort === "mode") === (wanted === "mode"));
}

function inLexicon(outline: Outline, start: number): Completion[] {
  const { text, words } = outline;
  const previous = words.findLast((word) => word.start < start && word.kind !== "Comment");
  if (!previous) return keywords("lexicon");
  if (previous.kind === "Code" && start < previous.end) {
    const sort = /["'`]/.test(text[start - 1]!) && sortOfString(text, previous, start - 1);
    return sort ? fitting(outline, sort) : [];
  }
  if (start < previous.end || (previous.kind === "Open_String" && start === previous.end)) return [];

  const isPattern = ({ sort }: Name): boolean => sort === "pattern";
  const isWritten = (name: Name): boolean => isPattern(name) && !name.list && !outline.isPredefined(name);
  const followsName = previous.sort !== undefined || /^(All|Others)_Word$/.test(previous.kind);
  switch (previous.after) {
    case "definitions":
      return keywords("pragma", "actions");
    case "pattern":
      return [
        ...named(outline, isWritten),
        ...builtIn("END_OF_LINE", "END_OF_INPUT", "ASCII", "Unicode"),
        ...keywords("all"),
      ];
    case "ascii":
      return [...ASCII_NAMES].map(([text, code]) => ({ text, sort: "builtIn", detail: codePointName(code) }));
    case "unicode":
      return builtIn(...new Set(propertyNames()));
    case "pragma":
      return builtIn(...PRAGMAS);
    case "patternList":
    case "separatedList":
      return named(outline, isWritten);
    case "lineEnds":
      return builtIn("ASCII");
    case "actions":
      return keywords("when", "end");
    case "choice":
      return followsName ? keywords("in") : [...named(outline, isPattern), ...keywords("others")];
    case "modeList":
      return followsName
        ? []
        : [...fitting(outline, "mode"), ...(previous.kind === "In_Word" ? keywords("all") : [])];
    case "statement":
      return BEFORE_STATEMENT.test(previous.text) ? statements(outline, previous) : [];
    case "kind":
    case "mode":
      return fitting(outline, previous.after);
    default:
      return [];
  }
}

/** Only those that the lexicon's pragmas make portable. */
function statements({ names, words }: Outline, previous: Word): Completion[] {
  const hasModes = names.some(({ sort }) => sort === "mode");
  const shapes = words.some(({ role, text }) => role === "builtIn" && keyOf(text) === "SHAPE_TOKENS");
  return [
    ...keywords("return", "null", ...(previous.kind === "Arrow" ? [] : ["when", "end"])),
    ...(hasModes ? builtIn("SET_MODE", "PUSH_MODE", "POP_MODE") : []),
    ...(shapes ? builtIn("SET_KIND", "KEEP_TEXT", "SHORTEN_TO", "INSERT_TOKEN") : []),
  ];
}

function inLexFile(outline: Outline, start: number, before: string, typed: string): Completion[] {
  const { words, dialect } = outline;
  const line = /[^\r\n\ufeff]*$/.exec(before)![0];
  const isAflex = dialect === "aflex";
  if (BEFORE_CONDITION[dialect!].test(before)) return fitting(outline, "mode");
  const around = words.find((word) => word.start < start && start <= word.end);
  if (around && /^(Code|Quoted|Class)$/.test(around.kind)) return [];
  if (words.some(({ kind, end }) => kind === "Section_Mark" && end < start)) {
    if (/^\s*<([\w\s-]*,)*\s*$/.test(line)) return fitting(outline, "mode");
  } else if (typed.startsWith("%")) {
    const directives = isAflex ? AFLEX_DIRECTIVES : [];
    return keywords(...["s", "x", "option", ...directives].map((name) => `%${name}`));
  } else if (/^%option\s/i.test(line)) return builtIn(...OPTION_NAMES[dialect!]);
  return /(?<!\\)\{$/.test(line) ? fitting(outline, "pattern") : [];
}
