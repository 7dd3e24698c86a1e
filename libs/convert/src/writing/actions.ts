// The `when`s of one draft.
import { describeDoubt } from "@lexgen/aflex";
import { cached, CharSet, LF } from "@lexgen/automaton";
import { commentedOut, paragraph } from "../comments";
import { nameOfToken, type Names } from "../names";
import type { ReadFile } from "../reading/file";
import type { ReadRule } from "../reading/rules";
import type { ActionText } from "./layout";
import { gatherActions, type Token, type Winners } from "./tokens";

export function tokenActions(file: ReadFile, tokens: readonly Token[], winners?: Winners): ActionText[] {
  // A token that is a definition has no pattern for its comments to stand by, so they stand above its action.
  const above = ({ definition, rules }: Token): string[] => (definition ? commentsOf(rules[0]!) : []);
  const groups = winners
    ? gatherActions(tokens, winners, (it) => above(it).length > 0)
    : tokens.map((it) => [it]);
  return groups.map((group) => ({
    ...actionOf(group[0]!.rules[0]!, file),
    choices: group.map(({ name }) => name),
    above: group.flatMap(above),
  }));
}

/**
 * What INITIAL returns at the end is END_OF_INPUT by another name. Any other result there is a kind of its
 * own, and is among the `declared` unless a token has it.
 */
export function endActions(
  file: ReadFile,
  tokens: readonly Token[],
  names: Names,
): { actions: ActionText[]; declared: string[]; setsKind: boolean } {
  const plain = file.endRules.find(({ modes }) => modes.includes(file.modes[0]!))?.code.result;
  const kinds = new Map(tokens.toReversed().map(({ name, rules }) => [rules[0]!.code.result, name]));
  const ofTokens = kinds.size;
  let setsKind = false;
  const actions = file.endRules.map((rule): ActionText => {
    const { token, result } = rule.code;
    const isOwn = token !== undefined && result !== plain && !/^(end_of_input|(yy)?eof)$/i.test(token);
    setsKind ||= isOwn;
    const kind = isOwn ? cached(kinds, result, () => names.take(nameOfToken(token))) : undefined;
    const { comments, ...action } = actionOf(rule, file, kind);
    const returned = !kind && token && !/^end_of_input$/i.test(token) ? commentedOut(`returns ${token}`) : [];
    return {
      ...action,
      choices: ["END_OF_INPUT"],
      above: commentsOf(rule),
      comments: [...comments, ...returned],
    };
  });
  return { actions, declared: [...kinds.values()].slice(ofTokens), setsKind };
}

/** Where the original stops with an error, the lexicon yields what it met, so that the caller can. */
export function defaultActions({ tree, checked }: ReadFile, unmatched: CharSet): ActionText[] {
  const stops = checked.aflex!.noDefaultRule;
  const choices = [
    ...(stops && unmatched.has(LF) ? ["END_OF_LINE"] : []),
    ...(unmatched.minus(CharSet.of(LF)).isEmpty ? [] : ["others"]),
  ];
  const what = stops ? "stopped with an error here" : "copied these characters to its output";
  return choices.map((choice, at) => ({
    choices: [choice],
    modes: [],
    above: at === 0 ? [`-- ${tree.dialect} ${what}.`] : [],
    comments: [],
    statements: [stops ? "return;" : "null;"],
  }));
}

function commentsOf({ remarks: { above, beside } }: ReadRule): string[] {
  return [...above, ...beside].filter(Boolean);
}

function actionOf(
  { modes, code, alternative }: ReadRule,
  { modes: all }: ReadFile,
  kind?: string,
): Omit<ActionText, "choices" | "above"> {
  const isImplied = all.length === 1 || (alternative && modes.length === 1 && modes[0] === all[0]);
  const statements = [
    ...(kind ? [`SET_KIND (${kind});`] : []),
    ...code.statements,
    ...(code.yields ? ["return;"] : []),
  ];
  return {
    modes: isImplied ? [] : modes.length === all.length ? ["all"] : modes,
    comments: [
      ...code.doubts.flatMap((it) => paragraph(`TODO: the rule ${describeDoubt(it, "this action")}.`)),
      ...code.comments,
    ],
    statements: statements.length > 0 ? statements : ["null;"],
  };
}
