import type { TokenSpec } from "@lexgen/automaton";
import {
  type Action,
  type Heading,
  isModeStatement,
  type Lexicon,
  mentionsModeStatement,
  type Mode,
} from "@lexgen/model";
import type { Problems, SourceText } from "@lexgen/source";
import type { Specification } from "@lexgen/syntax";
import { ActionTable } from "./action-table";
import { checkHeading } from "./heading";
import { Lowering } from "./lowering";
import { type Pattern, PatternTable } from "./pattern-table";
import { Pragmas } from "./pragmas";

/** Checks a syntax tree, even one with gaps. Gives a lexicon only when there is no error at all. */
export function analyze(tree: Specification, source: SourceText, problems: Problems): Lexicon | undefined {
  const isWhole = !problems.hasErrors;
  const { heading } = tree;
  if (heading) checkHeading(heading, tree.endName, problems);
  const patterns = new PatternTable(tree.definitions, source.text, problems);
  const pragmas = new Pragmas(tree.pragmas, patterns, source.text, problems);
  const { modes, matching, lineEnds } = pragmas;
  const lowering = new Lowering(patterns, pragmas, source.text, problems);
  const { actions, claims, named } = new ActionTable(tree.actions, patterns, modes, source, problems);

  const specs = new Map<Pattern, TokenSpec>();
  const specOf = (pattern: Pattern): TokenSpec => {
    if (!specs.has(pattern))
      specs.set(pattern, { id: pattern.id, alternatives: lowering.tokenAlternatives(pattern) });
    return specs.get(pattern)!;
  };
  const checkedModes = claims.map((claimed, index): Mode => ({
    name: modes.names[index]?.text ?? "Main",
    declaration: modes.names[index],
    tokens: [...claimed.values()].flatMap(({ pattern }) => (pattern ? [specOf(pattern)] : [])),
    actions: new Map([...claimed].map(([kind, { action }]) => [kind, action])),
  }));

  const used = new Set(named);
  for (const pattern of used) for (const use of pattern.uses) used.add(use.pattern);
  if (isWhole) {
    for (const { name } of patterns.patterns.filter((pattern) => !used.has(pattern))) {
      problems.warning(
        "unused-pattern",
        name,
        `the pattern ${name.text} is never used`,
        "name it in an action to make it a token, or remove it",
      );
    }
  }
  if (!heading || problems.hasErrors) return undefined;
  if (modes.names.length === 0) warnOfUndeclaredModes(actions, heading, problems);

  return {
    source,
    heading,
    patterns: patterns.patterns.map(({ name }) => name),
    asToken: (id) => specOf(patterns.patterns[id]!),
    modes: checkedModes,
    actions,
    matching,
    lineEnds,
    wideCharacters: [...used].flatMap((pattern) => lowering.wideCharactersIn(pattern)),
    differences: [...lowering.differences.values()],
  };
}

function warnOfUndeclaredModes(
  actions: readonly Action[],
  { declarations, formalPart }: Heading,
  problems: Problems,
): void {
  if (mentionsModeStatement(declarations) || (formalPart && mentionsModeStatement(formalPart))) return;
  for (const statement of actions.flatMap((action) => action.statements)) {
    if (statement.kind !== "ada" || !isModeStatement(statement.code)) continue;
    const message = "no mode is declared, so this is taken for a call of an Ada procedure";
    problems.warning(
      "unknown-mode",
      statement.span,
      message,
      "declare modes among the patterns: `pragma Modes (Code, In_Text);`",
    );
  }
}
