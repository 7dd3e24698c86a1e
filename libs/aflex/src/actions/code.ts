// The statements of C and of Ada as one tree, with no more than it takes to tell what is sure to run.
import type { Span } from "@lexgen/source";
import type { Word } from "./words";

/** Operators are spelled as in C. */
export type Expression = Span &
  (
    | { readonly kind: "word"; readonly word: Word }
    /** A name after `::`, `->` or a dot. */
    | { readonly kind: "member"; readonly of: Expression; readonly sign: string; readonly word: Word }
    | { readonly kind: "call"; readonly callee: Expression; readonly items: readonly Expression[] }
    | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
    /** Assignments too. `a[b]` is `*(a + b)`. */
    | {
        readonly kind: "binary";
        readonly operator: string;
        readonly left: Expression;
        readonly right: Expression;
      }
    | { readonly kind: "choice"; readonly test: Expression; readonly items: readonly Expression[] }
    /** GNU C's `({ })`. */
    | { readonly kind: "statements"; readonly body: Statement }
    /** What has no plain shape, such as a lambda or an aggregate. Each name and call in it may be evaluated. */
    | { readonly kind: "opaque"; readonly items: readonly Expression[] }
  );

export type Name = Expression & { kind: "word" | "member" };

/** `break`, `continue`, `exit` and the ends of `case` arms are all jumps to labels that the parsers make up. */
export type Statement =
  | { readonly kind: "block"; readonly body: readonly Statement[] }
  | { readonly kind: "do"; readonly expression: Expression; readonly span: Span }
  /** A lasting variable keeps its value from one token to the next. */
  | { readonly kind: "declare"; readonly name: Word; readonly value?: Expression; readonly lasts: boolean }
  /** An arm with no test is the `else`. */
  | { readonly kind: "if"; readonly arms: readonly { test?: Expression; body: Statement }[] }
  /** Runs until a jump leaves it. */
  | { readonly kind: "loop"; readonly body: Statement; readonly span: Span }
  | {
      readonly kind: "dispatch";
      readonly subject: Expression;
      readonly cases: readonly { value: Expression; label: string }[];
      readonly otherwise: string;
    }
  | { readonly kind: "label"; readonly label: string }
  | { readonly kind: "goto"; readonly label: string; readonly word: Word }
  | { readonly kind: "return"; readonly value?: Expression; readonly word: Word; readonly span: Span }
  | { readonly kind: "throw"; readonly word: Word }
  | { readonly kind: "try"; readonly body: Statement; readonly handlers: readonly Statement[] }
  /** One for each way that `#if` can go. */
  | { readonly kind: "either"; readonly bodies: readonly Statement[] };

/** The label of a `break` or `continue` that leaves the action. */
export const NEXT_MATCH = "next match";

let labelCount = 0;

export function newLabel(): string {
  return `label ${labelCount++}`;
}

export function block(...body: Statement[]): Statement {
  return { kind: "block", body };
}

export function wordAt(word: Word): Expression & { kind: "word" } {
  return { kind: "word", word, start: word.start, end: word.end };
}

export function unknownAt({ start, end }: Span): Expression {
  return { kind: "opaque", items: [], start, end };
}

/** Jumps unless a test holds. */
export function leaveUnless(test: Expression, label: string, word: Word): Statement {
  return { kind: "if", arms: [{ test, body: block() }, { body: { kind: "goto", label, word } }] };
}

export function isName(expression: Expression | undefined): expression is Name {
  return expression?.kind === "word" || expression?.kind === "member";
}

/** That of a name's last word, and empty for any other expression. */
export function keyOf(expression: Expression): string {
  return isName(expression) ? expression.word.key : "";
}

/** Of those that are a single word. */
export function keysOf(expressions: readonly Expression[]): string[] {
  return expressions.flatMap((it) => (it.kind === "word" ? it.word.key : []));
}

export function partsOf(statement: Statement): readonly Statement[] {
  if (statement.kind === "if") return statement.arms.map(({ body }) => body);
  if (statement.kind === "try") return [statement.body, ...statement.handlers];
  if (statement.kind === "either") return statement.bodies;
  return "body" in statement ? [statement.body].flat() : [];
}

const labels = new WeakMap<Statement, ReadonlySet<string>>();

export function labelsIn(statement: Statement): ReadonlySet<string> {
  if (statement.kind === "label") return new Set([statement.label]);
  if (!labels.has(statement))
    labels.set(statement, new Set(partsOf(statement).flatMap((it) => [...labelsIn(it)])));
  return labels.get(statement)!;
}
