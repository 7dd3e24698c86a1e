// Gathers rules into tokens and tokens into actions, without changing which rule wins any text.
import { groupedBy } from "@lexgen/automaton";
import { keyOf } from "@lexgen/source";
import { type Form, referencesIn } from "../forms";
import { capitalized, nameOfForm, nameOfToken, type Names } from "../names";
import type { ReadRule, TokenRule } from "../reading/rules";

/** For each rule, the earlier ones that take some text from it. */
export type Winners = ReadonlyMap<TokenRule, ReadonlySet<TokenRule>>;

export interface Token {
  readonly name: string;
  readonly rules: readonly TokenRule[];
  /** Set where the token is just this definition, and so needs no pattern of its own. */
  readonly definition?: string;
}

/** Puts each item into the last group of its key, if `canJoin` allows, and else into a new one. */
function gathered<Item>(
  items: readonly Item[],
  keyFor: (item: Item) => string,
  canJoin: (item: Item, group: number, groupOf: (earlier: Item) => number) => boolean,
): Item[][] {
  const groups: Item[][] = [];
  const lastOfKey = new Map<string, number>();
  const places = new Map<Item, number>();
  for (const item of items) {
    const key = keyFor(item);
    let place = lastOfKey.get(key);
    if (place === undefined || !canJoin(item, place, (earlier) => places.get(earlier)!))
      lastOfKey.set(key, (place = groups.push([]) - 1));
    groups[place]!.push(item);
    places.set(item, place);
  }
  return groups;
}

function behaviourOf({ modes, code: { statements, yields, comments, doubts } }: ReadRule): string {
  return JSON.stringify([modes, statements, yields, comments, doubts.map(({ kind }) => kind)]);
}

/** A rule that names no token takes the name of its pattern, and of its mode if that is its only one. */
function wishOf({ code: { token }, alternative: { head }, ownMode }: TokenRule): string {
  if (token) return nameOfToken(token);
  return (ownMode && head.kind !== "reference" ? `${capitalized(ownMode)}_` : "") + nameOfForm(head);
}

/** What tells a token from others that want its name. */
function detailOf({ alternative: { head, tail, atLineStart }, ownMode, code }: TokenRule): string[] {
  const look = (form: Form): string => capitalized(nameOfForm(form));
  const spelled = referencesIn(head).filter((name) => name.length === 1);
  return [
    ...(tail ? [`Before_${look(tail)}`] : []),
    ...(atLineStart ? ["At_Line_Start"] : []),
    ...((code.token || head.kind === "reference") && ownMode
      ? [`In_${capitalized(ownMode).replace(/^In_(?=.)/, "")}`]
      : []),
    ...(code.token ? [spelled.length > 1 ? capitalized(spelled.join("")) : look(head)] : []),
  ];
}

/** Rules with one name, one result and one action make one token, unless a rule between them would lose by it. */
export function gatherTokens(rules: readonly TokenRule[], winners: Winners): TokenRule[][] {
  return gathered(
    rules,
    (rule) => `${keyOf(wishOf(rule))} ${rule.code.result} ${behaviourOf(rule)}`,
    (rule, group, groupOf) =>
      [...winners.get(rule)!].every((winner) =>
        // Within a token the longest head wins, whichever alternative comes first.
        winner.alternative.tail || rule.alternative.tail ? groupOf(winner) < group : groupOf(winner) <= group,
      ),
  );
}

/** Of the tokens that want one name, the one with the fewest conditions has the best right to it. */
function plainnessOf(rules: readonly TokenRule[]): number {
  const { modes, alternative } = rules[0]!;
  return alternative.atLineStart || alternative.tail ? 0 : modes.length;
}

/** The names that actions return come first, then those of definitions, then those made up here. */
export function nameTokens(
  groups: readonly TokenRule[][],
  definitions: ReadonlyMap<string, Form>,
  names: Names,
): { tokens: Token[]; definitionNames: Map<string, string> } {
  const definitionNames = new Map<string, string>();
  const tokens = new Map<TokenRule[], Token>();
  const wishes = new Map(groups.map((rules) => [rules, wishOf(rules[0]!)]));
  const plainFirst = groups.toSorted((one, other) => plainnessOf(other) - plainnessOf(one));
  const namesakes = groupedBy(plainFirst, (rules) => keyOf(wishes.get(rules)!));
  const shared = new Set(
    namesakes.filter((it) => it[2] && plainnessOf(it[2]) === plainnessOf(it[0]!)).flat(),
  );

  const name = (rules: TokenRule[]): void => {
    const wish = wishes.get(rules)!;
    const { head, tail, atLineStart } = rules[0]!.alternative;
    const isBare = rules.length === 1 && !tail && !atLineStart && head.kind === "reference";
    if (isBare && keyOf(head.name) === keyOf(wish) && !definitionNames.has(head.name)) {
      definitionNames.set(head.name, names.take(wish));
      return void tokens.set(rules, { name: definitionNames.get(head.name)!, rules, definition: head.name });
    }
    const details = detailOf(rules[0]!).filter((detail) => !keyOf(wish).endsWith(keyOf(detail)));
    const longer = details.map((detail) => `${wish}_${detail}`);
    // Where many have the same right to a name, none gets it.
    const choices = shared.has(rules) && longer.length > 0 ? longer : [wish, ...longer];
    tokens.set(rules, { name: names.take(...choices), rules });
  };
  for (const rules of plainFirst) if (rules[0]!.code.token) name(rules);
  for (const rules of plainFirst) if (!tokens.has(rules) && definitions.has(wishes.get(rules)!)) name(rules);
  for (const it of definitions.keys())
    if (!definitionNames.has(it)) definitionNames.set(it, names.take(it, `${it}_Pattern`));
  for (const rules of plainFirst) if (!tokens.has(rules)) name(rules);
  return { tokens: groups.map((rules) => tokens.get(rules)!), definitionNames };
}

/** Tokens that do the same share one `when`, if each still comes after those that beat it. */
export function gatherActions(
  tokens: readonly Token[],
  winners: Winners,
  standsAlone: (token: Token) => boolean,
): Token[][] {
  const tokenOf = new Map(tokens.flatMap((token) => token.rules.map((rule) => [rule, token])));
  return gathered(
    tokens,
    (token) => (standsAlone(token) ? token.name : behaviourOf(token.rules[0]!)),
    (token, group, groupOf) =>
      token.rules
        .flatMap((rule) => [...winners.get(rule)!].map((winner) => tokenOf.get(winner)!))
        .every((winner) => winner === token || groupOf(winner) <= group),
  );
}
