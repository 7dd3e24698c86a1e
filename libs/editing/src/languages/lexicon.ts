import { ASCII_NAMES, PREDEFINED } from "@lexgen/model";
import { PRAGMAS } from "@lexgen/model/pragmas";
import { STATEMENTS } from "@lexgen/model/statements";
import { codePointName, keyOf } from "@lexgen/source";
import { propertyNames } from "@lexgen/unicode";
import type { Name } from "../name";
import { sortOfString } from "../typescript-code";
import type { Place, Word } from "../words/word";
import {
  ADA_NAME,
  builtIn,
  type Completion,
  type Cursor,
  type Description,
  fitting,
  keywords,
  offered,
} from "./description";

const SHAPE = [/^[\p{L}\p{Nl}](_?[\p{L}\p{M}\p{Nd}\p{Nl}])*$/u, ADA_NAME] as const;
const MEANINGS: Record<(typeof PREDEFINED)[number], string> = {
  END_OF_INPUT: "the end of the input",
  END_OF_LINE: "one line end",
  UNRECOGNIZED: "a character that no token matches",
};
const BEFORE_STATEMENT = /^(=>|;|>>|then|else|loop|begin|%\{.*)$/is;

export const LEXICON: Description = {
  patterns: { title: "A pattern", ignoresCase: true, shape: SHAPE },
  modes: { title: "A mode", ignoresCase: true, shape: SHAPE },
  predefined: PREDEFINED.map((text) => ({ sort: "pattern", text, predefined: MEANINGS[text] })),
  namesTokens: true,
  copiesAda: true,
  endsDefinition: ({ defines, kind }, last) =>
    defines || /^(Pragma|Actions)_Word$/.test(kind) || last?.kind === "Semicolon",
  typedWord: /[\p{L}\p{M}\p{N}_]*$/u,
  complete,
};

function complete({ text, words, names, included, start }: Cursor): Completion[] {
  const previous = words.findLast((word) => word.start < start && word.kind !== "Comment");
  if (!previous) return keywords("lexicon");
  if (previous.kind === "Code" && start < previous.end) {
    const sort = /["'`]/.test(text[start - 1]!) && sortOfString(text, previous, start - 1);
    if (sort === "pattern") return partsIn(words, names);
    return sort ? fitting(names, sort) : [];
  }
  if (start < previous.end || (previous.kind === "Open_String" && start === previous.end)) return [];

  const patterns = names.filter(({ sort }) => sort === "pattern");
  const written = offered(patterns.filter(({ list, predefined }) => !list && !predefined));
  const prefixes = Array.from(new Set(included.map(({ prefix }) => prefix)), (it): Completion => ({
    text: it,
    sort: "lexicon",
  }));
  const followsName = previous.sort !== undefined || /^(All|Others)_Word$/.test(previous.kind);
  const modesAndGroups = (but?: Word): Completion[] => [
    ...fitting(names, "mode"),
    ...names
      .filter(({ members, definitions }) => members && definitions[0]!.start !== but?.start)
      .map(({ text }): Completion => ({ text, sort: "mode", detail: "A group of modes" })),
  ];
  const offers: Partial<Record<Place, () => Completion[]>> = {
    definitions: () => keywords("pragma", "actions"),
    pattern: () => [
      ...written,
      ...prefixes,
      ...builtIn("END_OF_LINE", "END_OF_INPUT", "ASCII", "Unicode"),
      ...keywords("all"),
    ],
    ascii: () =>
      [...ASCII_NAMES].map(([name, code]) => described({ name, description: codePointName(code) })),
    unicode: () => builtIn(...new Set(propertyNames())),
    included() {
      const prefix = words.findLast((word) => word.start < previous.start && word.kind !== "Comment");
      const lexicon = included.find((it) => keyOf(it.prefix) === keyOf(prefix?.text ?? ""));
      return offered(
        lexicon?.names.filter(({ sort, predefined }) => sort === "pattern" && !predefined) ?? [],
      );
    },
    pragma: () => PRAGMAS.map(described),
    patterns: () => written,
    lists: () => written,
    parts: () => [...written, ...prefixes],
    characters: () => builtIn("ASCII"),
    textAndKinds: () => builtIn("ASCII"),
    patternAndTexts: () =>
      followsName ? [] : [...offered(patterns.filter(({ predefined }) => !predefined)), ...prefixes],
    expectedKind: () => (followsName ? [] : offered(names.filter(mayBeKind))),
    actions: () => keywords("when", "end"),
    choice: () => (followsName ? keywords("in") : [...offered(patterns), ...keywords("others")]),
    modeList: () =>
      followsName ? [] : [...modesAndGroups(), ...(previous.kind === "In_Word" ? keywords("all") : [])],
    groupMembers: () =>
      followsName ? [] : modesAndGroups(words.findLast((it) => it.defines && it.start < start)),
    statement: () => (BEFORE_STATEMENT.test(previous.text) ? statements(words, names, previous) : []),
    kind: () => fitting(names, "kind"),
    mode: () => fitting(names, "mode"),
  };
  return offers[previous.after ?? "elsewhere"]?.() ?? [];
}

/** A part that is a group is no name of the outline, and is spelled as in the pragma. */
function partsIn(words: readonly Word[], names: readonly Name[]): Completion[] {
  return words
    .filter(({ sort, after }) => sort && after === "parts")
    .map((word) => ({
      text: names.find(({ mentions }) => mentions.includes(word))?.text ?? word.text,
      sort: "pattern",
    }));
}

/** Whether an action names it, or its list: as a choice, or in code. */
function mayBeKind({ sort, predefined, list, mentions }: Name): boolean {
  if (sort !== "pattern") return sort === "kind";
  const isNamed = mentions.some(
    ({ after, isInCode, kind }) => after === "choice" || isInCode || kind === "String",
  );
  return isNamed || predefined !== undefined || (list !== undefined && mayBeKind(list));
}

/** Only those that the lexicon's pragmas make portable. */
function statements(words: readonly Word[], names: readonly Name[], previous: Word): Completion[] {
  const hasModes = fitting(names, "mode").length > 0;
  const hasShaping = words.some(({ role, text }) => role === "builtIn" && keyOf(text) === "SHAPE_TOKENS");
  return [
    ...keywords("return", "null", ...(previous.kind === "Arrow" ? [] : ["when", "end"])),
    ...STATEMENTS.filter(({ shapes }) => (shapes ? hasShaping : hasModes)).map(described),
  ];
}

function described({ name, description }: { name: string; description: string }): Completion {
  return { text: name, sort: "builtIn", detail: description };
}
