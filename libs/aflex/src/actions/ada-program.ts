// The Ada of an aflex file: its subprograms, and what aflex puts before each action.
import { allSentences, find, outline, parametersAfter, type Sentence, sentences } from "@lexgen/ada-code";
import type { SourceText } from "@lexgen/source";
import type { Conditions } from "../conditions";
import type { Excerpt, LexFile } from "../tree";
import { AdaReader, itemsOf } from "./ada-statements";
import { block, type Expression, type Statement, wordAt } from "./code";
import { Program } from "./program";
import { codeWords, type Word } from "./words";

const USER_ACTION = "YY_USER_ACTION";

export class AdaProgram extends Program {
  private readonly beforeEach: Statement[] = [];

  constructor(file: LexFile, source: SourceText, conditions: Conditions) {
    super(file, source, conditions);
    const { definitionsCode, rulesCode, rules, userCode, directives } = file;
    const blocks = (wanted: string): Excerpt[] =>
      directives.filter(({ name }) => name === wanted).map(({ value }) => value);
    const pieces = [
      ...this.joined([...definitionsCode, ...rulesCode]),
      ...rules.flatMap(({ action }) => action ?? []),
      ...(userCode ? [userCode] : []),
    ];
    for (const sentence of pieces.flatMap((piece) => allSentences(outline(wordsOf(piece))))) {
      const [first, second] = sentence.head;
      if (second?.key === ":=") this.assigned.add(first!.key);
      this.addSubprogram(sentence);
    }
    this.scannerName = blocks("yydecl").map(wordsOf).at(-1)?.[1]?.key;
    for (const code of blocks("yyinit")) this.openings.push({ span: code, body: () => this.parse(code) });
    for (const [directive, key] of [
      ["yyaction", USER_ACTION],
      ["yywrap", "YYWRAP"],
    ] as const) {
      const [first, ...more] = blocks(directive);
      if (!first) continue;
      const name: Word = { ...first, kind: "name", key, text: `%${directive}` };
      const body = (): Statement => block(...[first, ...more].map((code) => this.parse(code)));
      this.add({ name, parameters: [], body, words: () => [first, ...more].flatMap(wordsOf) });
      if (key === USER_ACTION) this.beforeEach.push({ kind: "do", expression: wordAt(name), span: first });
    }
  }

  action(code: Excerpt, isAtEnd: boolean): Statement {
    return block(...(isAtEnd ? [] : this.beforeEach), this.parse(code));
  }

  private parse(code: Excerpt): Statement {
    return new AdaReader(this.budget).sequence(sentences(outline(wordsOf(code))));
  }

  /** Adds the sentence if it is a body, an expression function or a renaming. */
  private addSubprogram(sentence: Sentence<Word>): void {
    const { head } = sentence;
    const [at, is] = [find(head, "PROCEDURE", "FUNCTION") + 1, find(head, "IS", "RENAMES")];
    const name = head[at]?.lexeme;
    if (at === 0 || is < at || name?.kind !== "name" || head[at - 2]?.key === "WITH") return;
    const isRenaming = head[is]!.key === "RENAMES";
    const isOneExpression = isRenaming || head[is + 1]?.key === "(";
    if (!isOneExpression && is < head.length - 1) return;

    const formals = parametersAfter(head, at);
    const body = (): Statement => {
      const reader = new AdaReader(this.budget);
      if (!isOneExpression) return reader.body(sentence);
      const callee = reader.expressions.parse(itemsOf(head.slice(is + 1)), name);
      const value: Expression = isRenaming
        ? { ...callee, kind: "call", callee, items: formals.map((it) => wordAt(it.name.lexeme)) }
        : callee;
      return { kind: "return", value, word: name, span: name };
    };
    const parameters = formals.map(({ name: { key }, type }) => ({ key, isReference: type.includes("OUT") }));
    this.add({ name, parameters, body, words: () => namesIn(sentence) });
  }
}

/** Those of an inner body are left to that routine, which keeps the work linear. */
function namesIn(subprogram: Sentence<Word>): Word[] {
  const clauses = [...subprogram.clauses];
  for (const { body } of clauses)
    for (const inner of body)
      if (find(inner.head, "PROCEDURE", "FUNCTION") < 0 || find(inner.head, ";") >= 0)
        for (const clause of inner.clauses) clauses.push(clause);
  return clauses.flatMap(({ words }) =>
    words.flatMap(({ lexeme }) => (lexeme.kind === "name" ? lexeme : [])),
  );
}

/** aflex takes the braces out of an action, and puts the scanner in the place of `##`. */
function wordsOf(code: Excerpt): Word[] {
  return codeWords(code, "aflex").filter(({ kind, key }) => kind !== "comment" && !/^[{}#]$/.test(key));
}
