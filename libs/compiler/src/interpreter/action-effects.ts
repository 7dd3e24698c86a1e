import { type Declaration, declarationsOf, returnsOf } from "@lexgen/ada-code";
import { cached } from "@lexgen/automaton";
import {
  type Action,
  codeBlocksOf,
  holdsAda,
  type Lexicon,
  mentions,
  MODE_STATEMENTS,
  type ModeChange,
  SHAPING_STATEMENTS,
  type Statement,
  statementOf,
  STATEMENTS,
} from "@lexgen/model";
import { type CopiedAda, keyOf, type Problems, type Span } from "@lexgen/source";
import { type CodeFacts, factsOf, handsOnScanner, mayTakeFromScanner } from "@lexgen/typescript-code";

/** As much of an action as can be followed without running its code. */
export interface Effect {
  readonly yields: boolean;
  readonly modeChanges: ModeChange[];
  /** The kind that the token is given. */
  readonly kind?: string;
  readonly keepsText: boolean;
  /** How many units of the match count. */
  readonly mostUnits: number;
  readonly inserted: string[];
}

const MODE_MEMBERS = ["mode", "pushMode", "popMode", "rescan"];
const MOVING_MEMBERS = ["advance", "nextKind", "rescan", "restore", "reset"];
/** By these, copied Ada moves the `ada` target's scanner, or leaves its action in some other way than `return`. */
const MOVING_WORDS = [
  ...["ADVANCE", "SCAN_PATTERN", "CHAR_ADVANCE", "LOOK_AHEAD", "GET_CHARACTER", "RESTART_SCANNER"],
  ...["GOTO", "RAISE", "SEPARATE"],
];
const SHAPING_MEMBERS = STATEMENTS.filter(({ shapes }) => shapes).map(({ op }) => op);

function mayReturn(statement: Statement): boolean {
  if (statement.kind === "ada") return returnsOf(statement.code).length > 0;
  return statement.kind === "typescript" ? factsOf(statement.code).mayReturn : statement.kind === "return";
}

function mustReturn(statement: Statement): boolean {
  return statement.kind === "typescript"
    ? factsOf(statement.code).alwaysReturns
    : statement.kind === "return";
}

function runStatements({ statements }: Action): readonly Statement[] {
  return statements.slice(0, statements.findIndex(mustReturn) + 1 || statements.length);
}

/** Copied Ada may jump past a `return`, and its compiler tells of what is left. */
export function warnOfUnreachedStatements({ actions }: Lexicon, problems: Problems): void {
  for (const action of actions.filter((it) => !holdsAda(it))) {
    const rest = action.statements.slice(runStatements(action).length);
    const lost = rest.find(({ kind }) => kind !== "null" && kind !== "return");
    if (!lost) continue;
    const message = "this statement never runs, as the action has returned before it";
    problems.warning("never-runs", lost.span, message, "move it before the `return`");
  }
}

/** That of a match with no action. */
export const NO_EFFECT: Effect = {
  yields: false,
  modeChanges: [],
  keepsText: false,
  mostUnits: Infinity,
  inserted: [],
};

export function effectOf(action: Action): Effect {
  return runStatements(action).reduce<Effect>(followed, { ...NO_EFFECT, modeChanges: [], inserted: [] });
}

function followed(effect: Effect, statement: Statement): Effect {
  switch (statement.kind) {
    case "setMode":
    case "pushMode":
    case "popMode":
      effect.modeChanges.push(statement);
      return effect;
    case "setKind":
      return { ...effect, kind: statement.name };
    case "keepText":
      return { ...effect, keepsText: true };
    case "shortenTo":
      return { ...effect, mostUnits: Math.min(effect.mostUnits, statement.length) };
    case "insertToken":
      effect.inserted.push(statement.name);
      return effect;
    case "null":
    case "assignNext":
    case "return":
    case "ada":
    case "typescript":
      return { ...effect, yields: effect.yields || mayReturn(statement) };
  }
}

/** Says, once for each action, what `scan` cannot follow. `help` is for code that could be run. */
export function noteUnfollowed(lexicon: Lexicon, problems: Problems, help?: string): void {
  const { actions, origin } = lexicon;
  if (origin.ownCode) return origin.ownCode.noteUnfollowed(problems);
  const mend = actions.some(holdsAda) ? undefined : help;
  for (const { span, message, changesTokens } of unfollowedIn(lexicon))
    problems[changesTokens ? "note" : "minorNote"]("not-followed", span, message, mend);
}

/** Whether copied code may give other tokens than the portable statements alone would. */
export function maySteer(lexicon: Lexicon): boolean {
  const { origin, heading } = lexicon;
  if (origin.ownCode) return origin.ownCode.maySteer();
  const { statements, members } = meansOfSteering(lexicon);
  const { module, state, actions } = codeBlocksOf(lexicon);
  const blocks = [...state, ...actions].map(factsOf);
  return (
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

function unfollowedIn(lexicon: Lexicon): { span: Span; message: string; changesTokens: boolean }[] {
  const { actions, modes, shaping } = lexicon;
  const helpers = lexicon.heading.stateCode.map(factsOf);
  const helperNames = new Set(helpers.flatMap(({ topNames }) => topNames));
  return actions.flatMap((action) => {
    const statements = runStatements(action);
    const code = statements.filter((it) => it.kind === "ada" || it.kind === "typescript");
    if (code.length === 0) return [];
    const blocks = code.flatMap((it) => (it.kind === "typescript" ? factsOf(it.code) : []));
    const mayCallHelper = blocks.some((it) =>
      it.uses.some(({ name, isFree }) => isFree && helperNames.has(name)),
    );
    const uses = (ada: ReadonlySet<string>, members: readonly string[]): boolean =>
      code.some((it) => it.kind === "ada" && mentions(it.code, ...ada)) ||
      mayTakeFromScanner(members, mayCallHelper ? [...blocks, ...helpers] : blocks);
    const missed = [
      modes.length > 1 && uses(MODE_STATEMENTS, MODE_MEMBERS) && "its changes of mode",
      shaping && uses(SHAPING_STATEMENTS, SHAPING_MEMBERS) && "its shaping of tokens",
    ].filter(Boolean);
    const consequence = effectOf(action).yields ? "always shows the token" : "skips the token";
    const ignored = missed.length > 0 ? `, and does not follow ${missed.join(" or ")}` : "";
    const afterReturn = statements.slice(statements.findIndex(mayReturn) + 1 || statements.length);
    const overrun = afterReturn.some(({ kind }) => statementOf(kind))
      ? "; it obeys the statements after it, even where the code would return first"
      : "";
    const changesTokens =
      missed.length > 0 || overrun !== "" || (effectOf(action).yields && !statements.some(mustReturn));
    const message = `scan ${blocks.some(({ fault }) => fault) ? "cannot read" : "does not run"} this code: it ${consequence}${ignored}${overrun}`;
    return { span: code[0]!.span, message, changesTokens };
  });
}
