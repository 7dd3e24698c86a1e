import {
  type Lexeme,
  MAX_LEXICON_LENGTH,
  type Problems,
  reportSize,
  resultOrFault,
  type SourceText,
} from "@lexgen/source";
import { chooseDialect } from "../dialect/choice";
import { flexSettingsOf } from "../flex-options";
import type { Dialect, Excerpt, LexFile, ParseLexFile, Rule, RulePattern } from "../tree";
import { Cursor, TooManyLexemes } from "./cursor";
import { resolveDefinitions } from "./definitions";
import { Expansion } from "./expansion";
import { readLayout } from "./layout";
import { TreeBuilder } from "./tree-builder";

export const parse: ParseLexFile = (source, choice, problems) => {
  if (source.text.length > MAX_LEXICON_LENGTH) return reportSize(problems, "the file", "characters");
  const dialect = chooseDialect(source, choice, read, problems);
  return dialect && read(source, dialect, problems);
};

function read(source: SourceText, dialect: Dialect, problems: Problems): LexFile | undefined {
  const { text } = source;
  if (!/(^|\n)%%/.test(text)) {
    const indented = text.indexOf("%%");
    const span =
      indented < 0
        ? { start: text.trimEnd().length, end: text.trimEnd().length }
        : { start: indented, end: indented + 2 };
    problems.error(
      "syntax",
      span,
      "the file has no line that starts with `%%`",
      "write one between the definitions and the rules",
    );
    return undefined;
  }

  const file = resultOrFault(TooManyLexemes, () => readSections(new Cursor(source, dialect, problems)));
  return file instanceof TooManyLexemes ? reportSize(problems, "the file", "words and signs") : file;
}

function readSections(cursor: Cursor): LexFile | undefined {
  const { dialect, lexemes, conditions, options, directives, problems, faults } = cursor;
  const hasRules = readLayout(cursor);
  if (!hasRules && !problems.hasErrors)
    problems.error("syntax", { start: 0, end: 0 }, "every `%%` of the file is inside a block or a comment");
  if (!hasRules || problems.isFlooded) return undefined;

  const expansion = cursor.isFlex
    ? new Expansion(cursor.patterns, flexSettingsOf(options), faults)
    : undefined;
  const patterns = new Map<number, RulePattern>();
  const definitions = (expansion ?? cursor).patterns.flatMap(({ name, lexemes }) => {
    const written = new TreeBuilder(lexemes, cursor, expansion?.isPosix ?? false).pattern();
    patterns.set(written.start, written);
    return name ? { start: name.start, end: lexemes.at(-1)!.end, name, written } : [];
  });
  const all = (wanted: string): Excerpt[] =>
    lexemes.flatMap(({ kind, ...it }) => (kind === wanted ? it : []));
  const rulesMark = all("Section_Mark")[0]!;
  return {
    dialect,
    conditions,
    options,
    directives,
    rulesMark,
    ...resolveDefinitions({ definitions, rules: rulesOf(lexemes, patterns) }, cursor, expansion?.writtenOut),
    definitionsCode: all("Code").filter(({ start }) => start < rulesMark.start),
    rulesCode: all("Code").filter(({ start }) => start > rulesMark.start),
    comments: [...cursor.comments, ...all("Remark")].sort((a, b) => a.start - b.start),
    userCode: all("User_Code")[0],
  };
}

/** `patterns` are by where they start. */
function rulesOf(lexemes: readonly Lexeme[], patterns: ReadonlyMap<number, RulePattern>): Rule[] {
  const rules: Omit<Rule, "effectiveAction">[] = [];
  const scopes: Excerpt[][] = [[]];
  const own: Excerpt[] = [];
  const takeConditions = (): Excerpt[] => (own[0] ? scopes.at(-1)!.concat(own.splice(0)) : scopes.at(-1)!);
  let patternStart = 0;
  for (const { kind, ...it } of lexemes) {
    if (kind === "Condition") own.push(it);
    else if (kind === "Scope_Open") scopes.push(takeConditions());
    else if (kind === "Scope_Close") scopes.pop();
    else if (kind === "Pattern_Start" || kind === "End_Of_File") patternStart = it.start;
    else if (kind === "Action" || kind === "Same_Action") {
      const span = { start: own[0] ? own[0].start - 1 : patternStart, end: it.end };
      const action = kind === "Action" ? it : undefined;
      rules.push({ ...span, conditions: takeConditions(), pattern: patterns.get(patternStart), action });
    }
  }
  let shared: Excerpt = { start: 0, end: 0, text: "" };
  return rules
    .reverse()
    .map((rule) => ({ ...rule, effectiveAction: (shared = rule.action ?? shared) }))
    .reverse();
}
