// The statements of C and of Ada as one tree, with no more than it takes to tell what is sure to run.
import type { Span } from "@lexgen/source";
import type { Excerpt } from "../tree";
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

export interface Routine {
  readonly name: Word;
  readonly parameters: readonly { readonly key: string; readonly isReference: boolean }[];
  /** May throw `Unreadable`. */
  body(): Statement;
  /** Its words, and those of the macros among them. */
  words(): readonly Word[];
}

/** The code of one file. Whatever gives a statement may throw `Unreadable`. */
export interface Program {
  /** By key. Several have one name where it is overloaded, or `#if` chooses. */
  readonly routines: ReadonlyMap<string, readonly Routine[]>;
  /** With what the file has the scanner run before and after every action. */
  action(code: Excerpt, isAtEnd: boolean): Statement;
  /** What runs before any rule is tried: once, or at each call of the scanner. */
  readonly openings: readonly { readonly span: Span; body(): Statement }[];
  /** The keys of the names that statements set, which are therefore no kinds of token. */
  readonly assigned: ReadonlySet<string>;
  /** The names that stand for 0, with which a scanner says that the input is over. */
  readonly zeros?: ReadonlySet<string>;
  /** The file's own means to fill the scanner's buffer, unless it is seen only to copy input. */
  inputFilter?(): Word | undefined;
  /** Where the file gives the scanner's function a name of its own. */
  readonly scannerName?: string;
  /** Whether a header may define names that the file does not. */
  readonly hasHeaders: boolean;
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
  switch (statement.kind) {
    case "block":
      return statement.body;
    case "if":
      return statement.arms.map(({ body }) => body);
    case "loop":
      return [statement.body];
    case "try":
      return [statement.body, ...statement.handlers];
    case "either":
      return statement.bodies;
    default:
      return [];
  }
}

const labels = new WeakMap<Statement, ReadonlySet<string>>();

export function labelsIn(statement: Statement): ReadonlySet<string> {
  if (!labels.has(statement))
    labels.set(
      statement,
      new Set(
        statement.kind === "label"
          ? [statement.label]
          : partsOf(statement).flatMap((part) => [...labelsIn(part)]),
      ),
    );
  return labels.get(statement)!;
}
