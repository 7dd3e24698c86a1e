// What the statements of Ada do, as the tree that C's are read into too.
import { type Clause, type Sentence, typedNames } from "@lexgen/ada-code";
import { type Span, spanOf } from "@lexgen/source";
import { block, type Expression, leaveUnless, newLabel, type Statement, unknownAt } from "./code";
import { ExpressionParser } from "./expressions";
import { type Budget, Unreadable } from "./limits";
import { type Item, nested, splitAt, type Word } from "./words";

/** A statement that starts with one of these cannot be followed, or is none. */
const UNREADABLE = new Set(["SELECT", "ACCEPT", "END", "ELSE", "ELSIF", "WHEN", "EXCEPTION"]);

export class AdaReader {
  readonly expressions: ExpressionParser;
  /** The labels after the open loops, with their names. */
  private readonly loops: { name?: string; end: string }[] = [];

  constructor(private readonly budget: Budget) {
    this.expressions = new ExpressionParser("aflex", budget);
  }

  sequence(sentences: readonly Sentence<Word>[]): Statement {
    const body = sentences.map((it) => this.budget.deeper(it.head[0]!.lexeme, () => this.statement(it)));
    return { kind: "block", body };
  }

  /** A subprogram's, or a block. Only its objects give statements; the subprograms are found by themselves. */
  body(sentence: Sentence<Word>): Statement {
    const clauses = clausesOf(sentence);
    const begin = clauses.findIndex(({ words }) => words.at(-1)!.key === "BEGIN");
    if (begin < 0) fail(sentence.clauses.at(-1)!.words[0]!.lexeme);
    const declared = begin > 0 ? clauses[0]!.body.flatMap((it) => this.objects(it)) : [];
    const body = this.sequence(clauses[begin]!.body);
    const handlers = clauses.slice(begin + 2).map((it) => this.sequence(it.body));
    return {
      kind: "block",
      body: [...declared, handlers.length > 0 ? { kind: "try", body, handlers } : body],
    };
  }

  private statement(sentence: Sentence<Word>): Statement {
    const items = itemsOf(sentence.head);
    const name = items.length > 2 && items[1]!.key === ":" ? items.splice(0, 2)[0]!.key : undefined;
    const [word, ...rest] = items as [Word?, ...Item[]];
    if (!word) return block();
    if (UNREADABLE.has(word.key)) fail(word);
    switch (word.key) {
      case "IF":
        return this.conditional(sentence, word);
      case "CASE":
        return this.case(sentence, word);
      case "LOOP":
      case "WHILE":
      case "FOR":
        return this.loop(sentence, word, before("LOOP", items).slice(1), name);
      case "DECLARE":
      case "BEGIN":
        return this.body(sentence);
    }
    if (word.key === "RETURN" && rest[1]?.key === ":") fail(rest[0]!);
    // Either shows that a semicolon is missing.
    const stray = rest.find(({ key }) => key === "RETURN");
    if (stray ?? clausesOf(sentence)[0]) fail(stray ?? sentence.head.at(-1)!.lexeme);
    return this.simple(word, rest, spanOf([word, sentence.head.at(-1)!.lexeme]));
  }

  private simple(word: Word, rest: readonly Item[], span: Span): Statement {
    switch (word.key) {
      case "NULL":
      case "PRAGMA":
        return block();
      case "<<":
        return { kind: "label", label: before(">>", [word, ...rest])[1]?.key ?? fail(word) };
      case "GOTO":
        return { kind: "goto", label: rest[0]?.key ?? fail(word), word };
      case "RAISE":
        return { kind: "throw", word };
      case "RETURN":
        return { kind: "return", value: rest[0] && this.expressions.parse(rest, word), word, span };
      case "EXIT":
        return this.exit(word, rest);
      default:
        return { kind: "do", expression: this.expressions.parse([word, ...rest], word), span };
    }
  }

  private conditional(sentence: Sentence<Word>, word: Word): Statement {
    const arms = clausesOf(sentence).map((clause) => ({
      test:
        clause.words[0]!.key === "ELSE" ? undefined : this.expressions.parse(inHead(clause, "THEN"), word),
      body: this.sequence(clause.body),
    }));
    return { kind: "if", arms };
  }

  private case(sentence: Sentence<Word>, word: Word): Statement {
    const [first, ...whens] = clausesOf(sentence);
    const subject = this.expressions.parse(inHead(first ?? fail(word), "IS"), word);
    const end = newLabel();
    const cases: { value: Expression; label: string }[] = [];
    const arms: Statement[] = [];
    // The choices cover every value, so the last arm takes what the others leave.
    let otherwise = end;
    for (const clause of whens) {
      const label = (otherwise = newLabel());
      for (const choice of splitAt("|", inHead(clause, "=>")))
        cases.push({ value: this.expressions.parse(choice, word), label });
      arms.push({ kind: "label", label }, this.sequence(clause.body), { kind: "goto", label: end, word });
    }
    return {
      kind: "block",
      body: [{ kind: "dispatch", subject, cases, otherwise }, ...arms, { kind: "label", label: end }],
    };
  }

  private loop(sentence: Sentence<Word>, word: Word, scheme: readonly Item[], name?: string): Statement {
    const end = newLabel();
    const tests: Statement[] = [];
    if (word.key === "WHILE") tests.push(leaveUnless(this.expressions.parse(scheme, word), end, word));
    if (word.key === "FOR") {
      const [counter = fail(word), ...range] = scheme;
      tests.push(
        { kind: "declare", name: counter as Word, value: this.expressions.parse(range, word), lasts: true },
        leaveUnless(unknownAt(word), end, word),
      );
    }
    this.loops.push({ name, end });
    const body = block(...tests, this.sequence((clausesOf(sentence)[0] ?? fail(word)).body));
    this.loops.pop();
    return block({ kind: "loop", body, span: word }, { kind: "label", label: end });
  }

  private exit(word: Word, rest: readonly Item[]): Statement {
    const [[name] = [], test] = splitAt("WHEN", rest);
    const label = this.loops.findLast((loop) => !name || loop.name === name.key)?.end ?? fail(word);
    const jump: Statement = { kind: "goto", label, word };
    return test ? { kind: "if", arms: [{ test: this.expressions.parse(test, word), body: jump }] } : jump;
  }

  private objects({ head }: Sentence<Word>): Statement[] {
    const { names = [], type = [], value = [] } = typedNames(head) ?? {};
    return names.map(({ lexeme: name }) => ({
      kind: "declare",
      name,
      value: value[0] && this.expressions.parse(itemsOf(value), name),
      lasts: type.some(({ key }) => key === "RENAMES"),
    }));
  }
}

/** Without the semicolon. It may be missing: a slip that the compiler will tell of draws no second message. */
export function itemsOf(words: Clause<Word>["words"]): Item[] {
  const items = nested(words.map(({ lexeme }) => lexeme));
  return items.at(-1)?.key === ";" ? items.slice(0, -1) : items;
}

/** Those before the `end`, so a simple statement has none. */
function clausesOf(sentence: Sentence<Word>): Clause<Word>[] {
  if (sentence.end === undefined) fail(sentence.words.at(-1)!.lexeme);
  return sentence.clauses.slice(0, -1);
}

/** What stands between the first word of a clause and its last, which must have this key. */
function inHead({ words }: Clause<Word>, last: string): Item[] {
  return before(last, nested(words.map(({ lexeme }) => lexeme))).slice(1);
}

function before(last: string, items: readonly Item[]): Item[] {
  return items.at(-1)!.key === last ? items.slice(0, -1) : fail(items.at(-1)!);
}

function fail(at: Span): never {
  throw new Unreadable(at);
}
