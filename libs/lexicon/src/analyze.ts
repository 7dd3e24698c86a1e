import { type Lexicon, mentions, type Mode, MODE_STATEMENTS, SHAPING_STATEMENTS } from "@lexgen/model";
import { keyOf, type Problems, type SourceText } from "@lexgen/source";
import type { Specification } from "@lexgen/syntax";
import { ActionTable } from "./action-table";
import { checkHeading } from "./heading";
import { Literals } from "./literals";
import { Lowering } from "./lowering";
import { ORIGIN } from "./origin";
import { PatternTable } from "./pattern-table";
import { Pragmas } from "./pragmas";
import { readStatement } from "./statements";
import { TestReader, warnOfMisplacedTests } from "./test-reader";

/** Checks a syntax tree, even one with gaps. Gives a lexicon only when there is no error at all. */
export function analyze(tree: Specification, source: SourceText, problems: Problems): Lexicon | undefined {
  const isWhole = !problems.hasErrors;
  const { heading } = tree;
  if (heading) checkHeading(heading, tree.endName, problems);
  const patterns = new PatternTable(tree.definitions, source.text, problems);
  const literals = new Literals(source.text, problems);
  const pragmas = new Pragmas(tree.pragmas, patterns, literals, problems);
  const { modes, matching, lineEnds, kinds } = pragmas;
  const lowering = new Lowering(patterns, pragmas, source.text, problems);
  const { actions, claims, named } = new ActionTable(
    tree.actions,
    patterns,
    modes,
    (written) => readStatement(written, pragmas, heading, problems),
    source,
    problems,
  );

  for (const { body } of actions) kinds?.noteCalls(body);
  if (heading) kinds?.noteCalls(heading.declarations);

  const checkedModes = claims.map((claimed, index): Mode => ({
    name: modes.names[index]?.text ?? "Main",
    declaration: modes.names[index],
    tokens: [...claimed.values()].flatMap(({ pattern }) => (pattern ? [lowering.tokenOf(pattern)] : [])),
    actions: new Map([...claimed].map(([kind, { action }]) => [kind, action])),
  }));

  const used = new Set(named);
  for (const whole of patterns.patterns) if (whole.parts.some((part) => named.has(part))) used.add(whole);
  for (const pattern of used) for (const use of pattern.uses) used.add(use.pattern);
  for (const pattern of isWhole ? patterns.patterns : []) {
    if (used.has(pattern) || pattern.literal !== undefined || kinds?.named.has(pattern)) continue;
    const help = "name it in an action to make it a token, or remove it";
    problems.warning("unused-pattern", pattern.name, `the pattern ${pattern.name.text} is never used`, help);
  }
  const tokens = new Set(
    claims.flatMap((claimed) => [...claimed.values()].flatMap((it) => it.pattern ?? [])),
  );
  const parts = pragmas.parts?.finish(
    new Map([...tokens].map((pattern) => [pattern, lowering.inOrder(pattern)])),
    !problems.hasErrors,
  );
  const known = { patterns, kinds, tokens, whole: isWhole && heading ? { heading, actions } : undefined };
  const reader = new TestReader(known, literals, lowering.asUsedBy([...named, ...tokens]), problems);
  const tests = pragmas.tests.flatMap(({ pragma, form }) => reader.read(pragma, form) ?? []);
  if (!heading || problems.hasErrors) return undefined;

  const lexicon: Lexicon = {
    source,
    origin: ORIGIN,
    heading,
    pragmas: pragmas.given,
    patterns: patterns.patterns.map(({ name }) => name),
    partOf: new Map(
      patterns.patterns.flatMap(({ name, parts }) => parts.map((part) => [part.name.text, name.text])),
    ),
    asToken: (id) => lowering.specOf(patterns.patterns[id]!),
    modes: checkedModes,
    actions,
    matching,
    lineEnds,
    shaping: kinds?.shaping,
    parts,
    wideCharacters: [...used].flatMap((pattern) => lowering.wideCharacters.get(pattern) ?? []),
    differences: [...lowering.differences.values()],
    tests,
  };
  warnOfMissingPragmas(lexicon, problems);
  warnOfMisplacedTests(lexicon, problems);
  return lexicon;
}

/** Without their pragma, portable statements are calls of the user's own procedures, if there are such. */
function warnOfMissingPragmas(
  { actions, modes, shaping, heading: { declarations, formalPart } }: Lexicon,
  problems: Problems,
): void {
  const warn = (names: ReadonlySet<string>, code: string, lack: string, help: string): void => {
    const message = `${lack}, so this is taken for a call of an Ada procedure`;
    if ([declarations, formalPart].some((part) => part && mentions(part, ...names))) return;
    for (const statement of actions.flatMap((action) => action.statements))
      if (statement.kind === "ada" && names.has(keyOf(statement.code.words[0]!.text)))
        problems.warning(code, statement.span, message, help);
  };
  if (!modes[0]!.declaration) {
    const help = "declare modes among the patterns: `pragma Modes (Code, In_Text);`";
    warn(MODE_STATEMENTS, "unknown-mode", "no mode is declared", help);
  }
  if (!shaping) {
    const help = "write `pragma Shape_Tokens;` among the patterns";
    warn(SHAPING_STATEMENTS, "no-shaping", "there is no pragma Shape_Tokens", help);
  }
}
