// The Ada of an aflex file: its subprograms, and what aflex puts before each action.
import type { SourceText } from "@lexgen/source";
import type { Excerpt, LexFile } from "../tree";
import { AdaParser, opensBody } from "./ada-statements";
import { block, type Expression, type Program, type Routine, type Statement, wordAt } from "./code";
import { attempt, type Budget } from "./limits";
import { assignedIn, joined, once } from "./pieces";
import { codeWords, type Item, Items, nested, splitAt, type Word } from "./words";

const USER_ACTION = "YY_USER_ACTION";

export class AdaProgram implements Program {
  readonly routines = new Map<string, Routine[]>();
  readonly openings: Program["openings"];
  readonly hasHeaders = false;
  readonly assigned = new Set<string>();
  readonly scannerName?: string;
  private readonly beforeEach: Statement[] = [];

  constructor(
    { definitionsCode, rulesCode, rules, userCode, directives }: LexFile,
    source: SourceText,
    private readonly budget: Budget,
  ) {
    const blocks = (wanted: string): Excerpt[] =>
      directives.filter(({ name }) => name === wanted).map(({ value }) => value);
    const pieces = [
      ...joined([...definitionsCode, ...rulesCode], source),
      ...rules.flatMap(({ action }) => action ?? []),
      ...(userCode ? [userCode] : []),
    ];
    for (const words of pieces.map(wordsOf)) {
      this.findSubprograms(words);
      for (const key of assignedIn(words, ":=")) this.assigned.add(key);
    }
    this.scannerName = blocks("yydecl").map(wordsOf).at(-1)?.[1]?.key;
    this.openings = blocks("yyinit").map((code) => ({ span: code, body: () => this.parse(code) }));
    for (const [directive, key] of [
      ["yyaction", USER_ACTION],
      ["yywrap", "YYWRAP"],
    ] as const) {
      const [first, ...more] = blocks(directive);
      if (!first) continue;
      const name: Word = { ...first, kind: "name", key, text: `%${directive}` };
      const body = once(() => block(...[first, ...more].map((code) => this.parse(code))));
      this.add({ name, parameters: [], body, words: () => [first, ...more].flatMap(wordsOf) });
      if (key === USER_ACTION) this.beforeEach.push({ kind: "do", expression: wordAt(name), span: first });
    }
  }

  action(code: Excerpt, isAtEnd: boolean): Statement {
    return block(...(isAtEnd ? [] : this.beforeEach), this.parse(code));
  }

  private parse(code: Excerpt): Statement {
    return new AdaParser(new Items(nested(wordsOf(code)), code), this.budget).whole();
  }

  private add(routine: Routine): void {
    if (!this.routines.has(routine.name.key)) this.routines.set(routine.name.key, []);
    this.routines.get(routine.name.key)!.push(routine);
  }

  private findSubprograms(code: readonly Word[]): void {
    const all = attempt(() => nested(code)) ?? code;
    const starts = [...all.keys()].filter(
      (at) => /^(PROCEDURE|FUNCTION)$/.test(all[at]!.key) && all[at + 1]?.kind === "name",
    );
    starts.forEach((start, index) => {
      const stretch = all.slice(start, starts[index + 1]);
      const heading = stretch.slice(0, stretch.findIndex(({ key }) => /^(IS|RENAMES|;)$/.test(key)) + 1);
      if (heading.length === 0 || heading.at(-1)!.key === ";" || all[start - 1]?.key === "WITH") return;
      const name = heading[1] as Word;
      const formals = formalsOf(heading[2]);
      const after = (): Items => Object.assign(new Items(all, name), { at: start + heading.length });
      const isRenaming = heading.at(-1)!.key === "RENAMES";
      const isOneExpression = isRenaming || after().sees("(");
      if (!isOneExpression && !opensBody(heading, after())) return;
      const body = (): Statement => {
        const items = after();
        const parser = new AdaParser(items, this.budget);
        if (!isOneExpression) return parser.body();
        const callee = parser.expression(items.upTo(";"), name);
        const value: Expression = isRenaming
          ? { ...callee, kind: "call", callee, items: formals.map((it) => wordAt(it.name)) }
          : callee;
        return { kind: "return", value, word: name, span: name };
      };
      const words = (): Word[] => {
        const end = all.findIndex(
          (item, at) => at > start && item.key === name.key && all[at - 1]!.key === "END",
        );
        return flattened(end < 0 ? stretch : all.slice(start, end));
      };
      const parameters = formals.map(({ name: { key }, isReference }) => ({ key, isReference }));
      this.add({ name, parameters, body: once(body), words });
    });
  }
}

/** aflex takes the braces out of an action, and puts the scanner in the place of `##`. */
function wordsOf(code: Excerpt): Word[] {
  return codeWords(code, "aflex").filter(({ kind, key }) => kind !== "comment" && !/^[{}#]$/.test(key));
}

function flattened(items: readonly Item[]): Word[] {
  return items.flatMap((item) => (item.kind === "group" ? flattened(item.items) : item));
}

function formalsOf(list: Item | undefined): { name: Word; isReference: boolean }[] {
  return splitAt(";", list?.kind === "group" ? list.items : []).flatMap((part) => {
    const [names = [], type = []] = splitAt(":", part);
    const isReference = type.some(({ key }) => key === "OUT");
    return names.flatMap((name) => (name.kind === "name" ? { name, isReference } : []));
  });
}
