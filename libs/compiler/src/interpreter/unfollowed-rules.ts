import type { Lexicon } from "@lexgen/model";
import { grouped, keyOf, listed, type Problems, type Span } from "@lexgen/source";

const MOST_LINES = 5;

function consequenceOf(word: string): string {
  if (word === "RETURN")
    return "scan does not run actions: it shows the token even where this `return` is not reached";
  return /^(ENTER|BEGIN|YY_)/.test(word)
    ? "scan follows only a change of start condition that is sure to happen, and not this one"
    : "scan does not run actions: it goes on after the token, whatever this does to the input";
}

/** Says what `scan` cannot follow in a `.l` file. Nearly every rule there has code, so each kind gets one note. */
export function noteUnfollowedRules({ actions, source }: Lexicon, problems: Problems): void {
  const places = new Map<string, Map<number, Span>>();
  for (const { statements } of actions) {
    const alwaysReturns = statements.at(-1)?.kind === "return";
    for (const statement of statements) {
      if (statement.kind !== "ada") continue;
      const word = keyOf(statement.code.text);
      if (word === "RETURN" && alwaysReturns) continue;
      const message = consequenceOf(word);
      if (!places.has(message)) places.set(message, new Map());
      places.get(message)!.set(source.positionOf(statement.span.start).line, statement.span);
    }
  }
  for (const [message, byLine] of places) {
    const [first, ...others] = [...byLine.keys()].sort((a, b) => a - b);
    const rest = others.length > MOST_LINES ? [`${grouped(others.length - MOST_LINES)} more`] : [];
    const lines = listed([...others.slice(0, MOST_LINES).map(String), ...rest]);
    const also = others.length > 0 ? `; likewise on line${others.length > 1 ? "s" : ""} ${lines}` : "";
    problems.note("not-followed", byLine.get(first!)!, message + also);
  }
}
