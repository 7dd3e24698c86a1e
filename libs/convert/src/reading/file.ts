// A `.l` file in a lexicon's terms. It is read once, and every draft is written from it.
import type { Conducts, LexFile } from "@lexgen/aflex";
import type { Lexicon } from "@lexgen/model";
import type { Problems } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { formsOf, referencesIn } from "../forms";
import { Names } from "../names";
import { FormReader } from "./form-reader";
import { RemarkTable } from "./remarks";
import { type ReadRule, RuleReader, type TokenRule } from "./rules";
import { warnOfActions, warnOfEmptyTokens, warnOfLostModes, warnOfOutside } from "./warnings";

export interface ReadFile {
  readonly lexer: Lexer;
  readonly tree: LexFile;
  readonly checked: Lexicon;
  /** The first is INITIAL. */
  readonly modes: readonly string[];
  readonly rules: readonly TokenRule[];
  readonly endRules: readonly ReadRule[];
  readonly forms: FormReader;
  readonly remarks: RemarkTable;
  /** The definitions that some rule leads to. */
  readonly used: ReadonlySet<string>;
}

export function readFile(
  tree: LexFile,
  { lexicon: checked, conducts }: { lexicon: Lexicon; conducts: Conducts },
  lexer: Lexer,
  problems: Problems,
): ReadFile {
  warnOfEmptyTokens(checked, problems);
  const modeNames = new Names(lexer, "Mode");
  const modes = checked.modes.map(({ name }) => modeNames.take(name));
  const forms = new FormReader(tree, checked.aflex!.options.ignoreCase, problems);
  const remarks = new RemarkTable(tree, checked.source, problems);
  warnOfOutside(conducts, problems);
  const reader = new RuleReader(conducts, forms, remarks, modes, tree.dialect);
  const all = tree.rules.flatMap((rule) => reader.read(rule));
  warnOfActions(all, checked.source, problems);
  warnOfLostModes(all, tree, modes, problems);

  const rules = all.filter((rule): rule is TokenRule => rule.alternative !== undefined);
  const endRules = all.filter((rule) => !rule.alternative && rule.modes.length > 0);
  const used = new Set(rules.flatMap(({ alternative }) => formsOf(alternative)).flatMap(referencesIn));
  for (const name of used) for (const inner of referencesIn(forms.definitions.get(name)!)) used.add(inner);
  return { lexer, tree, checked, modes, rules, endRules, forms, remarks, used };
}
