// What one case of the scanner's switch does. handler.hbs spells it.
import type { PlanHandler, PlanStatement, TemplateData } from "@lexgen/codegen";

export interface Case extends PlanHandler {
  /** Whether it stands for many handlers, and finds the code to call by the outcome. */
  readonly callsByName?: boolean;
}

export interface Handler extends Case {
  /** `outcome` is given with a `kind`: its place in `kindOfOutcome`. */
  readonly statements: readonly (PlanStatement & { readonly outcome?: number })[];
  /** Whether kept text outlasts the end of the input, which may be only that of one of nearley's feeds. */
  readonly waitsForFeed: boolean;
  /** Whether it is the end of the input in a lexicon with an action for that, which must not run twice. */
  readonly runsOnce: boolean;
  /**
   * What becomes of the current token before the statements run. It is set to the `match`; it gets a `newEnd`;
   * it takes the match's `place` and keeps its kind; or its kept text is `dropped`.
   */
  readonly token?: "match" | "newEnd" | "place" | "dropped";
  /** Whether scanning `ends` or `goesOn` after the statements. Absent if they return. */
  readonly sequel?: "ends" | "goesOn";
  readonly mayMoveScanner: boolean;
  // These three are false without `pragma Shape_Tokens`.
  readonly shapes: boolean;
  readonly shortens: boolean;
  readonly mayInsert: boolean;
}

export function hasStatement({ statements }: PlanHandler, ...ops: PlanStatement["op"][]): boolean {
  return statements.some(({ op }) => ops.includes(op));
}

/** `isTokenSet` says that the token was set before the switch, if the outcome may yield. */
export function handlerOf(
  given: Case,
  data: TemplateData,
  kindOfOutcome: readonly string[],
  isTokenSet: boolean,
): Handler {
  const { statements, isEndOfInput, mayYield, returns } = given;
  const { shaping, options, hasEndAction } = data;
  const shortens = hasStatement(given, "shortenTo");
  return {
    ...given,
    // Where no code can see the kind of the match, `kindOfOutcome` has obeyed SET_KIND already.
    statements: statements
      .filter(({ op }) => op !== "setKind" || hasStatement(given, "code"))
      .map((it) => ("kind" in it ? { ...it, outcome: kindOfOutcome.indexOf(it.kind) } : it)),
    waitsForFeed: isEndOfInput && !!shaping && !!options.nearley && statements.length === 0,
    runsOnce: isEndOfInput && hasEndAction,
    token: tokenChange(given, data, isTokenSet),
    sequel: isEndOfInput && !hasEndAction ? "ends" : returns ? undefined : "goesOn",
    mayMoveScanner: mayYield || shortens,
    shapes: hasStatement(given, "keepText", "shortenTo"),
    shortens,
    mayInsert: !!shaping && hasStatement(given, "insertToken", "code"),
  };
}

function tokenChange(handler: Case, data: TemplateData, isTokenSet: boolean): Handler["token"] {
  const { mayYield, split, isEndOfInput } = handler;
  if (mayYield && data.shaping) return split && "newEnd";
  if (mayYield) return split || isEndOfInput || !isTokenSet ? "match" : undefined;
  // A push may overflow, and the caller may then go on after the match.
  if (hasStatement(handler, "keepText", "shortenTo", "pushMode")) return "place";
  return data.shaping && (data.hasEndAction || !isEndOfInput) ? "dropped" : undefined;
}
