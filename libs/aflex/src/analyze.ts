import { chars, CharSet, LF, type TokenSpec } from "@lexgen/automaton";
import type {
  Action,
  AflexAction,
  AflexFile,
  AflexRule,
  AflexSettings,
  Lexicon,
  Mode,
  Statement,
} from "@lexgen/model";
import {
  codePointName,
  type CopiedAda,
  type Lexeme,
  type Problems,
  type SourceText,
  type Span,
} from "@lexgen/source";
import { Conditions } from "./conditions";
import { CopiedCode } from "./copied-code";
import { Lowering } from "./lowering";
import { optionsOf } from "./options";
import { statementsOf } from "./statements";
import type { Excerpt, LexFile, Rule } from "./tree";

const NO_ADA: CopiedAda = { start: 0, end: 0, text: "", words: [] };

/** What a rule does, for a scanner and for the interpreter. */
interface Deed {
  readonly code: AflexAction;
  readonly statements: readonly Statement[];
}

/** Checks a tree, even one with gaps. Gives the model only when there is no error at all. */
export function analyzeLexFile(
  file: LexFile,
  source: SourceText,
  settings: AflexSettings,
  problems: Problems,
): Lexicon | undefined {
  const encoding = encodingOf(source.text, settings, problems);
  const isUtf8 = encoding === "utf-8";
  const options = optionsOf(file, settings, problems);
  const conditions = new Conditions(file, problems);
  const lowering = new Lowering(file, source.text, { ignoreCase: options.ignoreCase, isUtf8 }, problems);
  const copied = new CopiedCode(file, source, isUtf8, problems);
  const sections = copied.sections();
  const deeds = deedsOf(file, conditions, copied, problems);
  const written = file.rules.filter(({ pattern }) => pattern);
  const alternatives = written.map(({ pattern }) => lowering.rule(pattern!));
  if (problems.hasErrors) return undefined;

  const lineOf = ({ start }: Span): number => source.positionOf(start).line;
  const mark = { start: file.rulesMark.start, end: file.rulesMark.end };
  const noDefaultRule = settings.noDefaultRule ?? false;
  const defaultText = noDefaultRule ? "raise AFLEX_SCANNER_JAMMED;" : "ECHO;";
  const rules = written.map((rule, index): AflexRule => {
    const span = { start: rule.start, end: rule.pattern!.end };
    const pattern = copied.bytes(source.text.slice(span.start, span.end));
    const line = lineOf(rule);
    return {
      number: index + 1,
      name: `Rule_${line}`,
      line,
      span,
      pattern,
      action: deeds.get(rule)!.code,
      isDefault: false,
    };
  });
  const place = { line: lineOf(mark), span: mark };
  const echo = { ...place, text: defaultText, indent: 0, isEmpty: false };
  rules.push({
    number: rules.length + 1,
    name: "Default_Rule",
    ...place,
    pattern: ".|\\n",
    action: echo,
    isDefault: true,
  });
  alternatives.push({ head: chars(CharSet.all), atLineStart: false });
  const tokens = alternatives.map((alternative, id): TokenSpec => ({ id, alternatives: [alternative] }));

  // A rule's token and its action have the same index. The `<<EOF>>` actions come after those.
  const actions: Action[] = [];
  const addAction = (kind: string, span: Span, statements: readonly Statement[] = []): number =>
    actions.push({ index: actions.length, span, kinds: [kind], isOthers: false, statements, body: NO_ADA }) -
    1;
  const indexes = new Map(
    written.map((rule, index) => [
      rule,
      addAction(rules[index]!.name, rules[index]!.span, deeds.get(rule)!.statements),
    ]),
  );
  const defaultIndex = addAction(rules.at(-1)!.name, mark);
  for (const rule of file.rules)
    if (!rule.pattern)
      indexes.set(
        rule,
        addAction("END_OF_INPUT", { start: rule.start, end: rule.end }, deeds.get(rule)!.statements),
      );

  const modes = conditions.all.map(({ name }, number): Mode => {
    const own = [...conditions.rules[number]!.map((rule) => indexes.get(rule)!), defaultIndex];
    const endRule = conditions.endRules[number];
    return {
      name: name.text,
      declaration: conditions.all.length > 1 ? lexeme(name) : undefined,
      tokens: own.map((index) => tokens[index]!),
      actions: new Map(
        [...own, ...(endRule ? [indexes.get(endRule)!] : [])].map((index) => [
          actions[index]!.kinds[0]!,
          actions[index]!,
        ]),
      ),
    };
  });
  const definitions = file.definitions.filter(({ pattern }) => pattern).map(({ name }) => lexeme(name));
  const aflex: AflexFile = {
    ...sections,
    dialect: file.dialect,
    encoding,
    options,
    noDefaultRule,
    conditions: conditions.all.map(({ name: { text, ...span }, isExclusive }, number) => {
      const endRule = conditions.endRules[number];
      return { number, name: text, span, isExclusive, endAction: endRule && deeds.get(endRule)!.code };
    }),
    rules,
    unusedDefinitions: definitions.filter(({ text }) => !lowering.used.has(text)),
  };
  return {
    source,
    heading: {
      name: lexeme({ ...(sections.unitSpan ?? mark), text: sections.unit }),
      context: NO_ADA,
      moduleCode: [],
      declarations: NO_ADA,
      stateCode: [],
    },
    patterns: [...rules.map(({ name, span }) => lexeme({ ...span, text: name })), ...definitions],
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
    lineEnds: { set: CharSet.of(LF) },
    wideCharacters: [],
    differences: [],
    aflex,
  };
}

function lexeme(name: Excerpt): Lexeme {
  return { ...name, kind: "Identifier" };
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
function deedsOf(
  file: LexFile,
  conditions: Conditions,
  copied: CopiedCode,
  problems: Problems,
): Map<Rule, Deed | undefined> {
  const deeds = new Map<Rule, Deed | undefined>();
  let deed: Deed | undefined;
  for (const rule of file.rules.toReversed()) {
    const { action, end } = rule;
    if (action)
      deed = { code: copied.action(action), statements: statementsOf(action, file.dialect, conditions) };
    else if (deeds.size === 0)
      problems.error(
        "syntax",
        { start: end - 1, end },
        "`|` shares the action of the next rule, but this rule is the last",
        "give it an action",
      );
    deeds.set(rule, deed);
  }
  return deeds;
}
