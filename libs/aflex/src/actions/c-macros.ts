// C's preprocessor, for the macros that a file defines itself. No header is read, and nothing is known of the
// compiler's flags, so code under `#if` is given in every way that it can go.
import { cached } from "@lexgen/automaton";
import { type Span, spanOf } from "@lexgen/source";
import { type Budget, MOST_DEPTH, Unreadable } from "./limits";
import { codeWords, type Word } from "./words";

/** What must hold for a word to be compiled: this test, and those further out. */
interface Guard {
  readonly test: string;
  readonly holds: boolean;
  readonly outer?: Guard;
}

export interface GuardedWord extends Word {
  readonly guard?: Guard;
}

/** An `#undef` has no body. flex's own macros stand before the file, at offsets below 0. */
interface Macro extends Span {
  readonly guard?: Guard;
  readonly parameters?: readonly string[];
  readonly takesMore: boolean;
  readonly body?: readonly Word[];
}

/** One open `#if`. `failed` is what holds where none of its branches so far is taken. */
interface Conditional {
  readonly failed?: Guard;
  readonly isSettled: boolean;
  readonly isLeftOut: boolean;
  readonly guard?: Guard;
}

type Expanding = GuardedWord & { readonly within?: readonly string[] };
type Oracle = (test: string) => boolean;

const MOST_VARIANTS = 32;

export class Macros {
  hasHeaders = false;
  private readonly macros = new Map<string, Macro[]>();

  constructor(private readonly budget: Budget) {}

  /** Notes the macros among some words, and gives the words that are code. */
  read(words: readonly Word[]): GuardedWord[] {
    const code: GuardedWord[] = [];
    const open: Conditional[] = [];
    for (const word of words) {
      const { guard, isLeftOut = false } = open.at(-1) ?? {};
      if (word.kind !== "directive") {
        if (word.kind !== "comment" && !isLeftOut) code.push(guard ? { ...word, guard } : word);
        continue;
      }
      const [name, ...rest] = wordsOfDirective(word);
      const key = name?.key ?? "";
      if (/^if(n?def)?$/.test(key))
        open.push(branchOf(this.testOf(key, rest), { failed: guard, isSettled: isLeftOut }));
      else if (/^el(se|if(n?def)?)$/.test(key) && open.length > 0) {
        const before = open.pop()!;
        const test = key === "else" || this.testOf(key.slice(2), rest);
        open.push(branchOf(test, before));
      } else if (key === "endif") open.pop();
      else if (isLeftOut) continue;
      else if (key === "include") this.hasHeaders ||= rest[0]?.kind === "string" || !isStandardHeader(rest);
      else if ((key === "define" || key === "undef") && rest[0])
        this.define(word, rest, guard, key === "undef");
    }
    return code;
  }

  /** Where the file itself last defines a name. */
  placeOf(name: string): Span | undefined {
    const last = this.macros.get(name)?.at(-1);
    return last?.body && last.start >= 0 ? last : undefined;
  }

  /** Every word that a name may expand to, one level deep. */
  wordsOf(name: string): Word[] {
    return this.macros.get(name)?.flatMap(({ body = [] }) => body) ?? [];
  }

  /** Some words as the compiler gets them, once for each way that the tests they depend on can go. */
  variants(words: readonly GuardedWord[], place: Span): Word[][] {
    const variants: Word[][] = [];
    for (const pending = [new Map<string, boolean>()]; pending.length > 0;) {
      const answers = pending.pop()!;
      const oracle: Oracle = (test) => {
        if (!answers.has(test)) {
          if (variants.length + pending.push(new Map(answers).set(test, false)) >= MOST_VARIANTS)
            throw new Unreadable(place);
          answers.set(test, true);
        }
        return answers.get(test)!;
      };
      variants.push(
        this.expand(
          words.filter(({ guard }) => passes(guard, oracle)),
          place,
          oracle,
        ),
      );
    }
    return variants;
  }

  private testOf(directive: string, words: readonly Word[]): boolean | Omit<Guard, "outer"> {
    const text = words.map(({ key }) => key).join(" ");
    if (directive === "if" && /^\d+$/.test(text)) return Number(text) !== 0;
    const [, not, name] =
      directive === "if"
        ? (/^(! )?defined (?:\( )?(\w+)(?: \))?$/.exec(text) ?? [])
        : ["", directive === "ifndef", text];
    if (!name) return { test: text, holds: true };
    const last = this.macros.get(String(name))?.at(-1);
    // flex defines its own macros after the file's, and only where the file has not.
    if (last && last.start >= 0 && !last.guard) return Boolean(last.body) === !not;
    return { test: `defined ${name}`, holds: !not };
  }

  private define(
    { start }: Word,
    [name, ...rest]: readonly Word[],
    guard: Guard | undefined,
    isUndone: boolean,
  ): void {
    const close =
      rest[0]?.key === "(" && rest[0].start === name!.end ? rest.findIndex(({ key }) => key === ")") : -1;
    const list = rest.slice(1, Math.max(0, close));
    const takesMore = list.at(-1)?.key === "...";
    const parameters = list.filter(({ kind }) => kind === "name").map(({ key }) => key);
    if (takesMore && list.at(-2)?.kind !== "name") parameters.push("__VA_ARGS__");
    cached(this.macros, name!.key, () => []).push({
      start,
      end: name!.end,
      // `#ifndef X` around `#define X` only gives way to a definition that the file does not show.
      guard: guard?.test === `defined ${name!.key}` && !guard.holds ? guard.outer : guard,
      parameters: close < 0 ? undefined : parameters,
      takesMore,
      body: isUndone ? undefined : rest.slice(close + 1),
    });
  }

  private expand(words: readonly Expanding[], place: Span, oracle: Oracle): Expanding[] {
    const result: Expanding[] = [];
    const pending = words.toReversed();
    for (let word = pending.pop(); word; word = pending.pop()) {
      const { key, within = [] } = word;
      const candidates = within.includes(key) ? [] : (this.macros.get(key) ?? []);
      this.budget.spend(1 + candidates.length, word);
      const macro = candidates.findLast(({ start, guard }) => start < place.end && passes(guard, oracle));
      if (!macro?.body || (macro.parameters && pending.at(-1)?.key !== "(")) {
        result.push(word);
        continue;
      }
      if (within.length >= MOST_DEPTH) throw new Unreadable(word);
      const { given, last } = macro.parameters
        ? takeArguments(pending, macro, word)
        : { given: [], last: word };
      const origin = {
        ...spanOf([word, last]),
        macro: word.macro ?? (macro.start < 0 ? undefined : key),
        within: [...within, key],
        constant: macro.start >= 0 && !macro.parameters && isLiteral(macro.body) ? key : undefined,
      };
      const argument = ({ key: name }: Word): Expanding[] | undefined => {
        const at = macro.parameters?.indexOf(name) ?? -1;
        return at < 0 ? undefined : (given[at] ?? []);
      };
      const expanded = (it: Expanding[]): Expanding[] =>
        this.budget.deeper(word, () => this.expand(it, place, oracle));
      // A message should name flex's macro, and not the `return` in it.
      const body =
        macro.start < 0
          ? macro.body.map((it) => (it.key === "return" ? { ...it, text: key } : it))
          : macro.body;
      const replaced = substituted(body, origin, argument, expanded);
      this.budget.spend(replaced.length, word);
      for (const it of replaced.toReversed()) pending.push(it);
    }
    return result;
  }
}

/** Without its `#`. The words keep their places, which tell `F(x)` from `F (x)`. */
function wordsOfDirective(directive: Word): Word[] {
  const text = `;${directive.text.slice(1).replaceAll("\\\n", "  ")}`;
  return codeWords({ ...directive, text }, "flex").filter(({ kind }, at) => at > 0 && kind !== "comment");
}

function branchOf(test: boolean | Omit<Guard, "outer">, before: Omit<Conditional, "isLeftOut">): Conditional {
  const { failed, isSettled } = before;
  if (typeof test === "boolean")
    return { failed, guard: failed, isLeftOut: isSettled || !test, isSettled: isSettled || test };
  const guard = { ...test, outer: failed };
  return { guard, failed: { ...guard, holds: !test.holds }, isLeftOut: isSettled, isSettled };
}

function isLiteral(words: readonly Word[]): boolean {
  const [only, other] = words.filter(({ key }) => !/^[-()]$/.test(key));
  return !other && (only?.kind === "number" || only?.kind === "character");
}

function passes(guard: Guard | undefined, oracle: Oracle): boolean {
  for (let it = guard; it; it = it.outer) if (oracle(it.test) !== it.holds) return false;
  return true;
}

const STANDARD_HEADER =
  /^< c?(assert|ctype|errno|float|inttypes|limits|math|std(arg|bool|def|int|io|lib)|strings?|time|unistd|iostream|vector)( \. h)? >$/;

function isStandardHeader(words: readonly Word[]): boolean {
  return STANDARD_HEADER.test(words.map(({ key }) => key).join(" "));
}

/** `pending` is in reverse, and ends with the opening bracket. */
function takeArguments(
  pending: Expanding[],
  { parameters, takesMore }: Macro,
  name: Word,
): { given: Expanding[][]; last: Word } {
  const given: Expanding[][] = [[]];
  pending.pop();
  for (let depth = 0, word = pending.pop(); word; word = pending.pop()) {
    if (word.key === ")" && depth-- === 0) return { given, last: word };
    if (word.key === "(") depth++;
    if (word.key === "," && depth === 0 && !(takesMore && given.length === parameters!.length))
      given.push([]);
    else given.at(-1)!.push(word);
  }
  throw new Unreadable(name);
}

function substituted(
  body: readonly Word[],
  origin: Partial<Expanding>,
  argument: (word: Word) => Expanding[] | undefined,
  expanded: (words: Expanding[]) => Expanding[],
): Expanding[] {
  const result: Expanding[] = [];
  let canPaste = false;
  body.forEach((word, at) => {
    const [before, after, given] = [body[at - 1]?.key, body[at + 1], argument(word)];
    if (word.key === "##" || (word.key === "#" && after && argument(after))) return;
    let words: Expanding[] = [{ ...word, ...origin }];
    if (given && before === "#") words = [{ ...words[0]!, kind: "string", key: '"#"', text: '"#"' }];
    else if (given) words = before === "##" || after?.key === "##" ? given : expanded(given);
    if (before === "##" && canPaste && words[0] && result.at(-1)!.key !== ",") {
      const text = result.pop()!.text + words[0].text;
      words = [
        ...codeWords({ text, start: 0, end: 0 }, "flex").map((it) => ({ ...it, ...origin })),
        ...words.slice(1),
      ];
    }
    canPaste = words.length > 0 || (before === "##" && canPaste);
    for (const it of words) result.push(it);
  });
  return result;
}
