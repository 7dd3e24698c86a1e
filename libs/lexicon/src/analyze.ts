import { type Lexicon, mentions, type Mode, MODE_STATEMENTS, SHAPING_STATEMENTS } from "@lexgen/model";
import { keyOf, type Problems, type SourceText } from "@lexgen/source";
import { ActionTable } from "./action-table";
import type { LexiconFile } from "./files";
import { checkHeading } from "./heading";
import { Literals } from "./literals";
import { Lowering } from "./lowering";
import { ORIGIN } from "./origin";
import { type Pattern, PatternTable } from "./pattern-table";
import { Pragmas } from "./pragmas";
import { readStatement } from "./statements";
import { TestReader, warnOfMisplacedTests } from "./test-reader";

/** Checks the trees that `readFiles` gives, even with gaps. Gives a lexicon only when there is no error at all. */
export function analyze(
  files: readonly LexiconFile[],
  source: SourceText,
  problems: Problems,
): Lexicon | undefined {
  const tree = files.at(-1)?.tree;
  if (!tree) return undefined;
  const isWhole = !problems.hasErrors;
  const { heading } = tree;
  const isLibrary = tree.actions.length === 0;
  const text = source.withIncluded;
  const literals = new Literals(text, problems);
  const scopes = readPatterns(files, text, literals, problems);
  const pragmas = scopes.at(-1)!;
  const { table: patterns, modes, matching, lineEnds, kinds } = pragmas;
  const lowering = new Lowering(scopes, text, problems);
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
  const isOwn = (key: string): boolean =>
    [heading?.declarations, heading?.formalPart].some((part) => part && mentions(part, key));
  for (const { body } of actions) modes.checkCalls(body, isOwn);

  const checkedModes = claims.map((claimed, index): Mode => ({
    name: modes.names[index]?.text ?? "Main",
    declaration: modes.names[index],
    tokens: [...claimed.values()].flatMap(({ pattern }) => (pattern ? [lowering.tokenOf(pattern)] : [])),
    actions: new Map([...claimed].map(([kind, { action }]) => [kind, action])),
  }));

  const used = new Set(named);
  for (const whole of patterns.patterns) if (whole.parts.some((part) => named.has(part))) used.add(whole);
  for (const { uses, borrows } of used)
    for (const pattern of [...uses.map((use) => use.pattern), ...borrows]) used.add(pattern);
  for (const pattern of isWhole && !isLibrary ? patterns.patterns : []) {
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
  const roots = isLibrary ? outermostOf(patterns.patterns) : [...named, ...tokens];
  const reader = new TestReader(known, literals, lowering.asUsedBy(roots), problems);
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
    library: isLibrary ? { hasActionsWord: tree.hasActionsWord } : undefined,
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

/** The patterns and pragmas of each file. Nothing more is taken from an included one. */
function readPatterns(
  files: readonly LexiconFile[],
  text: string,
  literals: Literals,
  problems: Problems,
): Pragmas[] {
  const scopes = new Map<LexiconFile, Pragmas>();
  const allFiles = { ignoringCase: new Set<Pattern>(), borrowedWords: 0 };
  for (const file of files) {
    const { tree, includes, hasGaps } = file;
    if (tree.heading) checkHeading(tree.heading, tree.endName, problems);
    const lexicons = new Map(
      Array.from(includes, ([key, included]) => {
        const { table, modes } = scopes.get(included)!;
        return [key, { name: included.tree.heading!.name.text, table, modes: modes.names }];
      }),
    );
    const table = new PatternTable(tree.definitions, { lexicons, hasGaps }, text, problems);
    scopes.set(file, new Pragmas(tree.pragmas, table, allFiles, literals, problems));
  }
  return [...scopes.values()];
}

/** The patterns that no other uses. In a library they stand for the tokens. */
function outermostOf(patterns: readonly Pattern[]): Pattern[] {
  const helpers = new Set(patterns.flatMap(({ uses }) => uses.map(({ pattern }) => pattern)));
  return patterns.filter((pattern) => !helpers.has(pattern));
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
