// How the scanner finds its way from an outcome to an action, by a switch that stays small.
import { groupedBy } from "@lexgen/automaton";
import type { PlanHandler, TemplateData } from "@lexgen/codegen";
import type { Features } from "./features";
import { type Case, type Handler, handlerOf, hasStatement } from "./handlers";
import { codeIn } from "./user-code";

/** With more case labels than this, the switch goes by handler and not by outcome. */
const MOST_OUTCOME_LABELS = 16;
/** With more handlers than this that differ only in the code that they call, one handler calls it by name. */
const MOST_CALLERS = 32;

export interface Dispatch {
  /** The last one is the switch's default, and needs no labels. */
  readonly orderedHandlers: readonly Handler[];
  /** Empty if the switch goes by outcome. */
  readonly handlerOfOutcome: readonly number[];
  /** Empty unless a handler `callsByName`. */
  readonly actionOfOutcome: readonly string[];
  /** Outcomes below this set the token before the switch, so V8 has seen that call before it meets a rare case. */
  readonly outcomesSetFirst: number;
  /** Whether an exception may leave a shaping action half done. */
  readonly mayAbandonAction: boolean;
}

export function dispatch(data: TemplateData, kindOfOutcome: readonly string[], features: Features): Dispatch {
  const { outcomes, shaping } = data;
  const yielding = outcomes.filter(({ mayYield }) => mayYield);
  const acting = data.handlers.filter(({ wordTable }) => !wordTable);
  const fewest = largestLast(merged(acting));
  const callsByName = fewest.length < acting.length;
  const shares = (callsByName || hasManyLabels(fewest)) && features.allow("sharedCases");
  const isOwn = features.allow("ownMatching");
  const cases = isOwn ? fewest : largestLast(acting);
  const numberOf = new Map(cases.flatMap(({ outcomes, number }) => outcomes.map((it) => [it, number])));
  const isTokenSet = isOwn || !!shaping;
  return {
    orderedHandlers: cases.map((it) => handlerOf(it, data, kindOfOutcome, isTokenSet)),
    handlerOfOutcome: shares && hasManyLabels(cases) ? outcomes.map((it) => numberOf.get(it) ?? 0) : [],
    actionOfOutcome:
      shares && callsByName
        ? yielding.map(({ action }) => codeIn(action!.statements).map((it) => `action${it.number}`)[0] ?? "")
        : [],
    outcomesSetFirst: isTokenSet ? yielding.length : 0,
    mayAbandonAction: !!shaping && cases.some(mayBeAbandoned),
  };
}

function largestLast(cases: readonly Case[]): Case[] {
  const largest = cases.reduce((a, b) => (b.outcomes.length > a.outcomes.length ? b : a));
  return [...cases.filter((it) => it !== largest), largest];
}

function hasManyLabels(cases: readonly Case[]): boolean {
  const labelled = cases.slice(0, -1);
  const count = labelled.reduce((sum, { outcomes }) => sum + outcomes.length, 0);
  return count > Math.max(MOST_OUTCOME_LABELS, 2 * labelled.length);
}

function mayBeAbandoned(handler: Case): boolean {
  const mayThrow = hasStatement(handler, "pushMode", "shortenTo");
  return hasStatement(handler, "code") || (mayThrow && hasStatement(handler, "insertToken"));
}

function merged(handlers: readonly PlanHandler[]): Case[] {
  return groupedBy(handlers, shapeOf).flatMap((alike): Case[] => {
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
