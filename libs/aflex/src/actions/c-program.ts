// The C of a flex file: its macros, its functions, and what flex puts around each action.
import { attempt, type SourceText, type Span, spanOf } from "@lexgen/source";
import type { Conditions } from "../conditions";
import type { Excerpt, LexFile } from "../tree";
import { zerosIn } from "./c-constants";
import { onlyCopies } from "./c-input";
import { type GuardedWord, Macros } from "./c-macros";
import { CReader } from "./c-statements";
import type { Statement } from "./code";
import { Unreadable } from "./limits";
import { Program, type Routine } from "./program";
import { codeWords, nested, partnersIn, type Word } from "./words";

/** The macros that every scanner has and that are plain C. A file may define them otherwise. */
const OWN_MACROS = `
#define NULL 0
#define YY_NULL 0
#define yyterminate() return YY_NULL
#define YY_USER_ACTION
#define YY_USER_INIT
#define YY_BREAK break;
`;
/** A file defines these again only to reach them from its last section. */
const FIXED_NAME = /^#\s*(define|undef)\s+(yytext|yyleng)\b/;

export class CProgram extends Program {
  private readonly macros = new Macros(this.budget);
  private readonly actions = new Map<number, GuardedWord[]>();

  constructor(file: LexFile, source: SourceText, conditions: Conditions) {
    super(file, source, conditions);
    this.read([{ text: OWN_MACROS, start: -OWN_MACROS.length, end: 0 }]);
    const { definitionsCode, rulesMark, rulesCode, rules, userCode } = file;
    const definitions = this.read(this.joined(definitionsCode));
    this.findFunctions(definitions);
    const amongRules = [...this.joined(rulesCode), ...rules.flatMap(({ action }) => action ?? [])];
    const entry: GuardedWord[] = [];
    for (const code of amongRules.sort((a, b) => a.start - b.start)) {
      const words = this.read([code]);
      if (code.start >= (rules[0]?.start ?? Infinity)) this.actions.set(code.start, words);
      else for (const word of words) entry.push(word);
    }
    this.findFunctions(this.read(userCode ? [userCode] : []));

    for (const words of this.actions.values()) this.noteAssigned(words);
    this.hasHeaders = this.macros.hasHeaders;
    this.scannerName = this.macros.wordsOf("YY_DECL").find((_, at, all) => all[at + 1]?.key === "(")?.key;

    this.budget.startAction();
    const zeros = zerosIn(
      [...definitions, ...entry],
      (words) => attempt(Unreadable, () => this.macros.variants(words, spanOf(words)).map(nested)) ?? [],
    );
    // YYEOF is bison's.
    for (const name of ["YYEOF", "nullptr", ...zeros]) this.zeros.add(name);

    const wrap = this.macros.placeOf("yywrap");
    if (wrap) {
      const [name] = wordsAt("yywrap", wrap);
      const body = (): Statement => this.parse(wordsAt("return yywrap(0);", wrap), rulesMark);
      this.routines.set("yywrap", [{ name: name!, parameters: [], body, words: () => [] }]);
    }

    const first = this.macros.placeOf("YY_USER_INIT");
    if (first)
      this.openings.push({ span: first, body: () => this.parse(wordsAt("YY_USER_INIT;", first), rulesMark) });
    if (entry[0]) this.openings.push({ span: entry[0], body: () => this.parse(entry, spanOf(entry)) });
  }

  override inputFilter(): Word | undefined {
    const copies = (body: () => Statement, buffer = ""): boolean | undefined => {
      this.budget.startAction();
      return attempt(Unreadable, () => onlyCopies(body(), buffer, this));
    };
    const place = this.macros.placeOf("YY_INPUT");
    const use = place ? wordsAt("YY_INPUT(yy_buffer, yy_count, yy_most);", place) : [];
    if (place && !copies(() => this.parse(use, this.file.rulesMark), "yy_buffer")) return use[0];
    // A scanner in C++ overrides this instead.
    return this.routines.get("LexerInput")?.find(({ body, parameters }) => !copies(body, parameters[0]?.key))
      ?.name;
  }

  action(code: Excerpt, isAtEnd: boolean): Statement {
    const around = (macro: string): Word[] => {
      const place = this.macros.placeOf(macro);
      return wordsAt(macro, place ?? { start: code.end, end: code.end });
    };
    const own = this.actions.get(code.start) ?? wordsAt(code.text, code);
    const inner = own.filter(({ key }) => key !== "%{" && key !== "%}");
    const before = isAtEnd ? [] : [...around("YY_USER_ACTION"), ...wordsAt(";", { start: 0, end: 0 })];
    const after = [...wordsAt(";", { start: code.end, end: code.end }), ...around("YY_BREAK")];
    return this.parse([...before, ...inner, ...after], code);
  }

  private read(pieces: readonly Excerpt[]): GuardedWord[] {
    const words = pieces.flatMap((piece) => codeWords(piece, "flex"));
    return this.macros.read(words.filter(({ kind, text }) => kind !== "directive" || !FIXED_NAME.test(text)));
  }

  private parse(words: readonly GuardedWord[], place: Span): Statement {
    const bodies = this.macros
      .variants(words, place)
      .map((variant) => new CReader(this.budget).sequence(nested(variant), place));
    return bodies.length === 1 ? bodies[0]! : { kind: "either", bodies };
  }

  /** A function is a name, brackets, and then braces. Those of a namespace or a class are stepped into. */
  private findFunctions(words: readonly GuardedWord[]): void {
    const partners = partnersIn(words);
    for (let at = 0; at < words.length; at++) {
      const name = words[at]!;
      const close = name.kind === "name" && words[at + 1]?.key === "(" ? partners.get(at + 1) : undefined;
      if (close === undefined) continue;
      const list = words.slice(at + 2, close);
      const open = bodyAfter(words, close, list);
      at = close;
      if (open === undefined) continue;
      const end = partners.get(open) ?? words.length - 1;
      const inside = words.slice(open, end + 1);
      this.noteAssigned(inside);
      const unguarded = (word: GuardedWord): GuardedWord =>
        word.guard === name.guard ? { ...word, guard: undefined } : word;
      const body = (): Statement => this.parse(inside.map(unguarded), spanOf(inside));
      this.add({ name, parameters: parametersOf(list), body, words: () => this.withMacros(inside) });
      // Braces that `#if` leaves unclosed must not hide the functions after them.
      at = partners.has(open) ? end : open;
    }
  }

  /** Those names that start a statement, and are set by it. */
  private noteAssigned(words: readonly Word[]): void {
    for (const [at, { key }] of words.entries())
      if (words[at + 1]?.key === "=" && /^([;{})]|else)$/.test(words[at - 1]?.key ?? ";"))
        this.assigned.add(key);
  }

  private withMacros(words: readonly Word[]): Word[] {
    const all = [...words];
    const seen = new Set<string>();
    for (const { key } of all)
      if (!seen.has(key) && seen.add(key)) for (const word of this.macros.wordsOf(key)) all.push(word);
    return all;
  }
}

function wordsAt(text: string, { start, end }: Span): Word[] {
  return codeWords({ text, start, end }, "flex").map((word) => ({ ...word, start, end }));
}

/** In words: room for `const`, a result after `->`, or the declarations of an old-style function's parameters. */
const LONGEST_HEADING = 60;

/** The place of the `{` that makes a heading a definition. */
function bodyAfter(words: readonly Word[], close: number, list: readonly Word[]): number | undefined {
  const isOldStyle =
    list.length > 0 &&
    words[close + 1]?.kind === "name" &&
    list.every((word, at) => (at % 2 ? word.key === "," : word.kind === "name"));
  const rest = words.slice(close + 1, close + LONGEST_HEADING);
  const end = rest.findIndex(({ key }) => "{}(=".includes(key) || (key === ";" && !isOldStyle));
  return rest[end]?.key === "{" ? close + 1 + end : undefined;
}

function parametersOf(list: readonly Word[]): Routine["parameters"] {
  const parts: Word[][] = [[]];
  let depth = 0;
  for (const word of list) {
    if (word.key === "," && depth === 0) parts.push([]);
    else if (["(", "[", "<"].includes(word.key)) depth++;
    else if ([")", "]", ">"].includes(word.key)) depth--;
    else if (depth === 0 && parts.at(-1)!.at(-1)?.key !== "=") parts.at(-1)!.push(word);
  }
  return parts.map((part) => ({
    key: part.findLast(({ kind }) => kind === "name")?.key ?? "",
    isReference: part.some(({ key }) => key === "&"),
  }));
}
