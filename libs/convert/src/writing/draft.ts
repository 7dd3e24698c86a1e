// One of the lexicons that can be written of a file.
import type { CharSet } from "@lexgen/automaton";
import { printable, type Span } from "@lexgen/source";
import { capitalized, Names } from "../names";
import type { ReadFile } from "../reading/file";
import { defaultActions, endActions, tokenActions } from "./actions";
import { layOut } from "./layout";
import { groupModes } from "./mode-groups";
import { Patterns } from "./patterns";
import { gatherTokens, nameTokens, type Token, type Winners } from "./tokens";

/** What only the automata can tell. */
export interface Findings {
  /** Without them, each rule stays a token and an action by itself. */
  readonly winners?: Winners;
  readonly needsLexMatching: boolean;
  readonly needsLineEnds: boolean;
  /** What can reach the default rule. */
  readonly unmatched: CharSet;
}

export interface Draft {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** Where each pattern comes from, by its name. */
  readonly origins: ReadonlyMap<string, Span>;
}

export function writeDraft(file: ReadFile, findings: Findings): Draft {
  const { lexer, checked, modes, rules, remarks } = file;
  const { winners } = findings;
  const names = new Names(lexer, "Word");
  const groups = winners ? gatherTokens(rules, winners) : rules.map((rule) => [rule]);
  const { tokens, definitionNames } = nameTokens(groups, file.forms.definitions, names);
  const patterns = new Patterns(file, names, definitionNames, tokens);
  const end = endActions(file, tokens, names);
  const shapesTokens = end.setsKind || rules.some(({ code }) => code.keep ?? code.kept !== undefined);
  const grouped = groupModes(
    [...tokenActions(file, tokens, winners), ...end.actions, ...defaultActions(file, findings.unmatched)],
    file,
  );

  const fileName = checked.source.fileName.split(/[/\\]/).at(-1)!;
  const stem = fileName.startsWith("<") ? "Scanner" : capitalized(fileName.replace(/\.[^.]*$/, ""));
  const { unit, unitSpan } = checked.aflex!;
  const text = layOut({
    name: new Names(lexer, "Scanner").take(unitSpan ? unit : stem),
    opening: [...remarks.opening, "", `-- Converted from ${printable(fileName)}.`],
    pragmas: [
      ["Modes", modes.length > 1 && modes],
      ...grouped.groups.map(({ name, members }) => ["Mode_Group", [name, ...members]] as const),
      ["Shape_Tokens", shapesTokens && end.declared],
      ["Lex_Matching", findings.needsLexMatching && []],
      ["Line_Ends", findings.needsLineEnds && ["ASCII.LF"]],
      ["Ignore_Case", patterns.caseless],
    ],
    patterns: patterns.texts,
    actions: grouped.actions,
    closing:
      remarks.userCode.length > 0 ? ["-- The code that followed the rules:", "--", ...remarks.userCode] : [],
  });
  return { text, tokens, origins: patterns.origins };
}
