import { returnsOf } from "@lexgen/ada-code";
import { type Action, holdsAda, type Lexicon, type ModeChange, type Statement } from "@lexgen/model";
import type { Problems } from "@lexgen/source";
import { factsOf } from "@lexgen/typescript-code";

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

export function mayReturn(statement: Statement): boolean {
  if (statement.kind === "ada") return returnsOf(statement.code).length > 0;
  return statement.kind === "typescript" ? factsOf(statement.code).mayReturn : statement.kind === "return";
}

export function mustReturn(statement: Statement): boolean {
  return statement.kind === "typescript"
    ? factsOf(statement.code).alwaysReturns
    : statement.kind === "return";
}

export function runStatements({ statements }: Action): readonly Statement[] {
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
