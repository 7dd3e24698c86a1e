// What private/token-list.hbs needs to know of a lexicon. The rest of the list is in runtime/token-list.
import type { Reporter, TemplateData } from "@lexgen/codegen";
import { type CodeFacts, mayTakeFromScanner, mayUseVariable } from "@lexgen/typescript-code";
import { type PlainMatches, plainMatches } from "./plain-matches";
import { checkFreeNames, factsOfCode, type UserCode } from "./user-code";

export interface TokenListData {
  /** Absent without a table, and where code would have most matches made twice. */
  readonly plain: PlainMatches | undefined;
  /** A regular expression, as source. */
  readonly lineEnd: string;
  /** Such as `action3: 1`, for each action that may do otherwise once its token has moved. */
  readonly anchors: readonly string[];
  /** A shaped token does not show its match, which is what has the parts. */
  readonly hasParts: boolean;
}

/** The bits of a page's `anchors`, and the variables and members of the scanner that lead to each. */
const ANCHORS = [
  { bit: 1, variables: ["line"], members: ["line", "endLine"] },
  { bit: 2, variables: ["start", "end"], members: ["start", "end", "token", "save", "restore", "parts"] },
];

export function checkTokenListNames(data: TemplateData, report: Reporter): void {
  const taken = /^(unpack|new|count|has)?token_?list/i;
  checkFreeNames(data, taken, "the token list keeps such names for itself", report);
}

export function tokenList(data: TemplateData, code: UserCode, isTable: boolean): TokenListData {
  const spelled = (it: number): string => `\\u{${it.toString(16)}}`;
  const ranges = data.lineEnds.set.ranges.map(({ first, last }) =>
    first === last ? spelled(first) : `${spelled(first)}-${spelled(last)}`,
  );
  return {
    plain: isTable && !code.hasCode ? plainMatches(data) : undefined,
    lineEnd: `/[${ranges.join("")}]/gu`,
    anchors: code.actionCode.flatMap((action) => {
      const anchor = anchorOf(factsOfCode(action), code);
      return anchor ? `action${action.number}: ${anchor}` : [];
    }),
    hasParts: !!data.tokenParts && !data.shaping,
  };
}

/** An action that yields its token in any case, and touches no state, can put a place only into its value. */
function anchorOf(action: CodeFacts, { moduleCode, stateCode }: UserCode): number {
  const [module, state] = [moduleCode.map(factsOfCode), stateCode.map(factsOfCode)];
  const usesState = state.some(
    ({ fault, topNames }) => fault || topNames.some((name) => mayUseVariable(action, name)),
  );
  const usesScanner = ["scanner", "this", "arguments"].some((name) => mayUseVariable(action, name));
  if (action.alwaysReturns && !usesState && !usesScanner) return 0;
  const blocks = [action, ...(usesState ? state : [])].map(withoutThrows);
  return ANCHORS.filter(
    ({ variables, members }) =>
      variables.some((name) => blocks.some((it) => mayUseVariable(it, name))) ||
      mayTakeFromScanner(members, blocks, module),
  ).reduce((sum, { bit }) => sum + bit, 0);
}

/** A place in an error's message decides no token. */
function withoutThrows(facts: CodeFacts): CodeFacts {
  return { ...facts, uses: facts.uses.filter(({ isInThrow }) => !isInThrow) };
}
