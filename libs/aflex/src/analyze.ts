import { CharSet, LF } from "@lexgen/automaton";
import type { AflexAction, AflexFile, AflexSettings, Lexicon, Mode } from "@lexgen/model";
import { codePointName, type Problems, type SourceText } from "@lexgen/source";
import { Conducts } from "./actions/conducts";
import { Conditions } from "./conditions";
import { CopiedCode } from "./copied-code";
import { checkFlexPatterns } from "./flex-checks";
import { Lowering } from "./lowering";
import { optionsOf } from "./options";
import { originOf } from "./origin";
import { lexeme, NO_ADA, RuleTable } from "./rule-table";
import { mayLeadOn, statementsOf, unfollowedIn } from "./statements";
import type { LexFile, Rule } from "./tree";

/** Checks a tree, even one with gaps. Gives the model only when there is no error at all. */
export function analyzeLexFile(
  file: LexFile,
  source: SourceText,
  settings: AflexSettings,
  problems: Problems,
): Lexicon | undefined {
  return examineLexFile(file, source, settings, problems)?.lexicon;
}

/** The same, and what the file's code does. */
export function examineLexFile(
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
  const codes = codesOf(file, copied, problems);
  const alternatives = new Map(file.rules.map((rule) => [rule, rule.pattern && lowering.rule(rule.pattern)]));
  if (problems.hasErrors) return undefined;

  const mark = { start: file.rulesMark.start, end: file.rulesMark.end };
  const table = new RuleTable(source, copied, problems);
  const conducts = new Conducts(file, source, conditions, alternatives);
  for (const rule of file.rules) {
    const deed = {
      code: codes.get(rule)!,
      statements: statementsOf(rule, conducts),
      mayLeadOn: mayLeadOn(conducts.of(rule)),
    };
    table.add(rule, deed, alternatives.get(rule));
  }
  table.addDefault(mark, noDefaultRule, file.dialect);
  const { rules, names, tokens, actions, emptyTokens } = table;
  const modes = conditions.all.map(({ name }, number): Mode => ({
    name: name.text,
    declaration: conditions.all.length > 1 ? lexeme(name) : undefined,
    ...table.select(conditions.rules[number]!, conditions.endRules[number]),
  }));
  const definitions = file.definitions.filter(({ pattern }) => pattern).map(({ name }) => lexeme(name));
  const aflex: AflexFile = {
    ...sections,
    dialect: file.dialect,
    encoding,
    options,
    noDefaultRule,
    conditions: conditions.all.map(({ name: { text, ...span }, isExclusive }, number) => {
      const endRule = conditions.endRules[number];
      return { number, name: text, span, isExclusive, endAction: endRule && codes.get(endRule) };
    }),
    rules,
    unfollowed: () => unfollowedIn(conducts, source),
    unusedDefinitions: file.definitions
      .filter(({ pattern, isUsed }) => pattern && !isUsed)
      .map(({ name }) => lexeme(name)),
  };
  const lexicon: Lexicon = {
    source,
    origin: originOf(aflex, settings),
    heading: {
      name: lexeme({ ...(sections.unitSpan ?? mark), text: sections.unit }),
      context: NO_ADA,
      moduleCode: [],
      declarations: NO_ADA,
      stateCode: [],
    },
    pragmas: new Map(),
    patterns: [...names, ...definitions],
    asToken: (id) =>
      tokens[id] ?? {
        id,
        alternatives: [
          { head: lowering.definition(definitions[id - tokens.length]!.text), atLineStart: false },
        ],
      },
    modes,
    actions,
    matching: "lex",
    lineEnds: CharSet.of(LF),
    wideCharacters: [],
    differences: [],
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

/** A rule whose action is `|` shares that of the next. */
function codesOf(file: LexFile, copied: CopiedCode, problems: Problems): Map<Rule, AflexAction | undefined> {
  const codes = new Map<Rule, AflexAction | undefined>();
  let code: AflexAction | undefined;
  for (const rule of file.rules.toReversed()) {
    const { action, end } = rule;
    if (action) code = copied.action(action);
    else if (codes.size === 0)
      problems.error(
        "syntax",
        { start: end - 1, end },
        "`|` shares the action of the next rule, but this rule is the last",
        "give it an action",
      );
    codes.set(rule, code);
  }
  return codes;
}
