// The strings of `%{ %}` code that name kinds, modes and parts. Code that is being typed counts as far as it can be read.
import type { Span } from "@lexgen/source";
import { factsOf, factsSoFar } from "@lexgen/typescript-code";
import type { Sort, Word } from "./words/word";

const MARK_LENGTH = "%{".length;

/** What a string is sure to name, by the code before its opening quote. */
export function sortOfString(text: string, code: Span, quote: number): Sort | undefined {
  const before = text.slice(code.start + MARK_LENGTH, quote);
  const { strings } = factsSoFar(`${before}""`);
  return strings.find(({ start }) => start === before.length + 1)?.names;
}

export function namesInTypeScript(text: string, code: Span): Word[] {
  const offset = code.start + MARK_LENGTH;
  const written = text.slice(offset, code.end - MARK_LENGTH);
  const facts = factsOf({ text: written });
  const { strings } = facts.fault ? factsSoFar(written.slice(0, facts.fault.offset)) : facts;
  return strings
    .flatMap(({ value, start, end, names: sort }) =>
      sort && value ? [{ kind: "String", text: value, start: offset + start, end: offset + end, sort }] : [],
    )
    .sort((a, b) => a.start - b.start);
}
