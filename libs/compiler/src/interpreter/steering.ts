// Whether copied code can make the real scanner give other tokens than the interpreter does.
import { type Declaration, declarationsOf } from "@lexgen/ada-code";
import { cached } from "@lexgen/automaton";
import {
  type Action,
  codeBlocksOf,
  type Lexicon,
  mentions,
  MODE_STATEMENTS,
  SHAPING_STATEMENTS,
  type Statement,
  statementOf,
} from "@lexgen/model";
import { type CopiedAda, keyOf } from "@lexgen/source";
import { type CodeFacts, factsOf, handsOnScanner, mayTakeFromScanner } from "@lexgen/typescript-code";
import { mayReturn, mustReturn, runStatements } from "./action-effects";
import { MODE_MEMBERS, SHAPING_MEMBERS, unfollowedIn } from "./unfollowed";

const MOVING_MEMBERS = ["advance", "nextKind", "rescan", "restore", "reset"];
/** By these, copied Ada moves the `ada` target's scanner, or leaves its action in some other way than `return`. */
const MOVING_WORDS = [
  ...["ADVANCE", "SCAN_PATTERN", "CHAR_ADVANCE", "LOOK_AHEAD", "GET_CHARACTER", "RESTART_SCANNER"],
  ...["GOTO", "RAISE", "SEPARATE"],
];

/** Whether copied code may give other tokens than the portable statements alone would. */
export function maySteer(lexicon: Lexicon): boolean {
  const { origin, heading } = lexicon;
  if (origin.ownCode) return origin.ownCode.maySteer();
  const { statements, members } = meansOfSteering(lexicon);
  const { module, state, actions } = codeBlocksOf(lexicon);
  const blocks = [...state, ...actions].map(factsOf);
  return (
    steeringActions(lexicon).size > 0 ||
    unfollowedIn(lexicon).some(({ changesTokens }) => changesTokens) ||
    mentions(heading.declarations, ...statements) ||
    blocks.some(({ fault }) => fault) ||
    mayTakeFromScanner(members, blocks, module.map(factsOf))
  );
}

/** The statements of Ada, and the members of a TypeScript scanner, that bear on this lexicon's tokens. */
function meansOfSteering({ modes, shaping }: Lexicon): { statements: string[]; members: string[] } {
  const hasModes = modes.length > 1;
  return {
    statements: [...(hasModes ? MODE_STATEMENTS : []), ...(shaping ? SHAPING_STATEMENTS : [])],
    members: [...MOVING_MEMBERS, ...(hasModes ? MODE_MEMBERS : []), ...(shaping ? SHAPING_MEMBERS : [])],
  };
}

/**
 * The actions after which the real scanner may give other tokens than the interpreter does, or throw in their
 * place. Where that cannot be told, an action is among them. A `.l` file has none: ask `maySteer`.
 */
export function steeringActions(lexicon: Lexicon): ReadonlySet<Action> {
  const { origin, heading, actions } = lexicon;
  if (origin.ownCode) return new Set();
  const { statements, members } = meansOfSteering(lexicon);
  const words = [...statements, ...MOVING_WORDS];
  const [state, module] = [heading.stateCode.map(factsOf), heading.moduleCode.map(factsOf)];
  if (steersAtStart(state, members)) return new Set(actions);
  const helpers = helpersThatUse(heading.declarations, words);

  const steers = (action: Action): boolean => {
    const run = runStatements(action);
    const own = run.flatMap((it) => (it.kind === "typescript" ? factsOf(it.code) : []));
    const blocks = withCalled(own, state);
    const reached = withCalled(blocks, module);
    const holdsAnyAda = run.some(({ kind }) => kind === "ada" || kind === "assignNext");
    return (
      returnsInDoubt(run) ||
      (holdsAnyAda && (!helpers || action.body.words.some(({ text }) => helpers.has(keyOf(text))))) ||
      run.some((it) => it.kind === "ada" && mentions(it.code, ...words, "EOS")) ||
      reached.some(({ mayThrow }) => mayThrow) ||
      blocks.some(({ uses }) =>
        uses.some((it) => it.isFree && it.name === "scanner" && it.isChangedWithin),
      ) ||
      mayTakeFromScanner(members, blocks, reached.slice(blocks.length))
    );
  };
  return new Set(actions.filter(steers));
}

/** The interpreter yields wherever there is a `return`, and obeys the statements after one in copied code. */
function returnsInDoubt(run: readonly Statement[]): boolean {
  const first = run.findIndex(mayReturn);
  if (first < 0) return false;
  const isSure = (it: Statement): boolean =>
    mustReturn(it) || (it.kind === "ada" && keyOf(it.code.words[0]!.text) === "RETURN");
  return !run.some(isSure) || run.slice(first).some(({ kind }) => statementOf(kind));
}

/** The subprograms that lead to one of these words. Undefined if something does that need not be named to run. */
function helpersThatUse(declared: CopiedAda, words: readonly string[]): ReadonlySet<string> | undefined {
  const users = new Map<string, Set<Declaration>>();
  for (const user of declarationsOf(declared.words))
    for (const { key } of user.words) cached(users, key, () => new Set()).add(user);
  const [reached, helpers] = [new Set(words), new Set<string>()];
  for (const word of reached) {
    for (const user of users.get(word) ?? []) {
      if (!user.isSubprogram || user.isOperator) return undefined;
      for (const name of user.keys) for (const names of [reached, helpers]) names.add(name);
    }
  }
  return helpers;
}

/** The callers, and then the blocks of `outer` if they use any name of those. */
function withCalled(callers: readonly CodeFacts[], outer: readonly CodeFacts[]): readonly CodeFacts[] {
  const declares = (name: string): boolean => outer.some((it) => it.fault || it.topNames.includes(name));
  const calls = callers.some(({ uses }) => uses.some(({ name, isFree }) => isFree && declares(name)));
  return calls ? [...callers, ...outer] : callers;
}

/** The declarative part runs before the first match, all but the bodies of its functions. */
function steersAtStart(state: readonly CodeFacts[], members: readonly string[]): boolean {
  const functionsOf = ({ declarations }: CodeFacts): CodeFacts["declarations"] =>
    declarations.filter((it) => it.isTopLevel && (it.sort === "other" || it.isConstantFunction));
  const names = new Set(state.flatMap(functionsOf).map(({ name }) => name));
  const reachesScanner = (block: CodeFacts): boolean => {
    const bodies = functionsOf(block).map(({ whole }) => whole);
    return block.uses
      .filter(({ start }) => !bodies.some((body) => body.start <= start && start < body.end))
      .some((use) => use.name === "scanner" || handsOnScanner(use) || names.has(use.name));
  };
  return state.some((it) => it.isOpaque || reachesScanner(it)) && mayTakeFromScanner(members, state);
}
