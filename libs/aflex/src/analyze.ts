import { CharSet, LF } from "@lexgen/automaton";
import type { AflexFile, AflexSettings, Lexicon, Mode } from "@lexgen/model";
import { codePointName, type Problems, type SourceText } from "@lexgen/source";
import { Conducts } from "./actions/conducts";
import { Conditions } from "./conditions";
import { CopiedCode } from "./copied-code";
import { checkFlexPatterns } from "./flex-checks";
import { Lowering } from "./lowering";
import { optionsOf } from "./options";
import { originOf } from "./origin";
import { OwnCode } from "./own-code";
import { lexeme, NO_ADA, RuleTable } from "./rule-table";
import type { LexFile } from "./tree";

/** Checks a tree, even one with gaps. Gives the model and what its code does, unless there is an error. */
export function analyzeLexFile(
  file: LexFile,
  source: SourceText,
  settings: AflexSettings,
  problems: Problems,
): { lexicon: Lexicon; conducts: Conducts } | undefined {
  const encoding = encodingOf(source.text, settings, problems);
  const isUtf8 = encoding === "utf-8";
  const { options, noDefaultRule, sevenBit } = optionsOf(file, settings, problems);
  if (file.dialect === "flex")
    checkFlexPatterns(file, { ignoreCase: options.ignoreCase, sevenBit }, problems);
  const conditions = new Conditions(file, problems);
  const lowering = new Lowering(file, { ignoreCase: options.ignoreCase, isUtf8 }, problems);
  const copied = new CopiedCode(file, source, isUtf8, problems);
  const sections = copied.sections();
  checkLastAction(file, problems);
  const alternatives = new Map(file.rules.map((rule) => [rule, rule.pattern && lowering.rule(rule.pattern)]));
  if (problems.hasErrors) return undefined;

  const mark = { start: file.rulesMark.start, end: file.rulesMark.end };
  const conducts = new Conducts(file, source, conditions, alternatives);
  const table = new RuleTable(source, copied, conducts, problems);
  for (const [rule, alternative] of alternatives) table.add(rule, alternative);
  table.addDefault(mark, noDefaultRule, file.dialect);
  const { rules, names, tokens, actions, emptyTokens } = table;
  const modes = conditions.all.map(({ name }, number): Mode => ({
    name: name.text,
    declaration: conditions.all.length > 1 ? lexeme(name) : undefined,
    ...table.select(conditions.rules[number]!, conditions.endRules[number]),
  }));
  const definitions = file.definitions.filter(({ pattern }) => pattern);
  const aflex: AflexFile = {
    ...sections,
    dialect: file.dialect,
    encoding,
    options,
    noDefaultRule,
    conditions: conditions.all.map(({ name: { text, ...span }, isExclusive }, number) => {
      const endRule = conditions.endRules[number];
      return { number, name: text, span, isExclusive, endAction: endRule && table.codeOf(endRule) };
    }),
    rules,
    unusedDefinitions: definitions.filter(({ isUsed }) => !isUsed).map(({ name }) => lexeme(name)),
  };
  const lexicon: Lexicon = {
    source,
    origin: originOf(aflex, new OwnCode(file, source, conducts), source, conducts, settings),
    heading: {
      name: lexeme({ ...(sections.unitSpan ?? mark), text: sections.unit }),
      context: NO_ADA,
      moduleCode: [],
      declarations: NO_ADA,
      stateCode: [],
    },
    pragmas: new Map(),
    patterns: [...names, ...definitions.map(({ name }) => lexeme(name))],
    asToken(id) {
      if (tokens[id]) return tokens[id];
      const head = lowering.definition(definitions[id - tokens.length]!.name.text);
      return { id, alternatives: [{ head, atLineStart: false }] };
    },
    modes,
    actions,
    matching: "lex",
    lineEnds: CharSet.of(LF),
    wideCharacters: [],
    differences: [],
    tests: [],
    emptyTokens,
    aflex,
  };
  return { lexicon, conducts };
}

function encodingOf(
  text: string,
  { encoding = "utf-8" }: AflexSettings,
  problems: Problems,
): AflexFile["encoding"] {
  const wide = encoding === "latin-1" && /[^\0-\xff]/u.exec(text);
  if (wide) {
    const span = { start: wide.index, end: wide.index + wide[0].length };
    problems.error("unencodable", span, `latin-1 cannot hold ${codePointName(wide[0].codePointAt(0)!)}`);
  }
  return /[^\0-\x7f]/.test(text) ? encoding : "ascii";
}

function checkLastAction({ rules }: LexFile, problems: Problems): void {
  const last = rules.at(-1);
  if (!last || last.action) return;
  const message = "`|` shares the action of the next rule, but this rule is the last";
  problems.error("syntax", { start: last.end - 1, end: last.end }, message, "give it an action");
}
