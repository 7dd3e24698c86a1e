// How the scanner finds its way from an outcome to an action, by a switch that stays small.
import { groupedBy } from "@lexgen/automaton";
import type { PlanHandler, TemplateData } from "@lexgen/codegen";
import { codeIn } from "./user-code";

/** With more case labels than this, the switch goes by handler and not by outcome. */
const MOST_OUTCOME_LABELS = 16;
/** With more handlers than this that differ only in the code that they call, one handler calls it by name. */
const MOST_CALLERS = 32;

interface Handler extends PlanHandler {
  readonly callsByName?: boolean;
}

/** With `isPlain` it is as a user's templates expect: a label for each outcome, and whole handlers. */
export function dispatch(
  { outcomes, handlers, shaping }: TemplateData,
  kindOfOutcome: readonly string[],
  isPlain: boolean,
): object {
  const yielding = outcomes.filter(({ mayYield }) => mayYield);
  const acting: readonly Handler[] = isPlain
    ? handlers
    : merged(handlers.filter(({ wordTable }) => !wordTable));
  const largest = acting.reduce((a, b) => (b.outcomes.length > a.outcomes.length ? b : a));
  const labelled = acting.filter((handler) => handler !== largest);
  const labelCount = labelled.reduce((sum, handler) => sum + handler.outcomes.length, 0);
  const handlerOf = new Map(
    acting.flatMap((handler) => handler.outcomes.map((outcome) => [outcome, handler])),
  );
  const callsByName = acting.some((handler) => handler.callsByName);
  return {
    // The last one is the switch's default, and needs no labels.
    orderedHandlers: [...labelled, largest].map((handler) => ({
      ...(shaping ? shaped(handler, kindOfOutcome) : handler),
      // A push may overflow, and the caller may then go on after the match.
      pushes: hasStatement(handler, "pushMode"),
    })),
    mayAbandonAction:
      !!shaping &&
      acting.some(
        (handler) =>
          hasStatement(handler, "code") ||
          (hasStatement(handler, "insertToken") && hasStatement(handler, "pushMode", "shortenTo")),
      ),
    handlerOfOutcome:
      !isPlain && labelCount > Math.max(MOST_OUTCOME_LABELS, 2 * labelled.length)
        ? outcomes.map((outcome) => handlerOf.get(outcome)?.number ?? 0)
        : [],
    actionOfOutcome: callsByName
      ? yielding.map(
          ({ action }) => codeIn(action!.statements).map(({ number }) => `action${number}`)[0] ?? "",
        )
      : [],
    // One call before the switch serves all handlers, so V8 has seen it made before it meets a rare one.
    outcomesSetFirst: isPlain && !shaping ? 0 : yielding.length,
  };
}

/** A handler under `pragma Shape_Tokens`, where kinds go by the outcomes that have them. */
function shaped(handler: Handler, kindOfOutcome: readonly string[]): object {
  const { statements } = handler;
  const has = (...ops: string[]): boolean => hasStatement(handler, ...ops);
  return {
    ...handler,
    statements: statements
      .filter(({ op }) => op !== "setKind" || has("code"))
      .map((it) => ("kind" in it ? { ...it, outcome: kindOfOutcome.indexOf(it.kind) } : it)),
    shapes: has("keepText", "shortenTo"),
    shortens: has("shortenTo"),
    mayInsert: has("insertToken", "code"),
  };
}

function hasStatement({ statements }: Handler, ...ops: string[]): boolean {
  return statements.some(({ op }) => ops.includes(op));
}

function merged(handlers: readonly PlanHandler[]): Handler[] {
  return groupedBy(handlers, shapeOf).flatMap((alike): Handler[] => {
    if (alike.length <= MOST_CALLERS) return alike;
    const outcomes = alike.flatMap((handler) => handler.outcomes);
    return [{ ...alike[0]!, outcomes, actions: alike.flatMap(({ actions }) => actions), callsByName: true }];
  });
}

/** All about a handler but which one block of code it calls. */
function shapeOf({ number, statements, split, mayHoldLineEnd, isEndOfInput }: PlanHandler): string {
  if (codeIn(statements).length !== 1 || isEndOfInput) return String(number);
  const steps = statements.map((statement) => (statement.op === "code" ? "code" : statement));
  return JSON.stringify([steps, split?.number, mayHoldLineEnd]);
}
