// The names that a file's C declares to be 0: members of an `enum`, and constants.
import { literal } from "./values";
import { type Item, partnersIn, splitAt, type Word } from "./words";

/** In words, from `enum` to its brace: room for `class`, a name and a type. */
const LONGEST_HEADING = 8;

/** `variants` gives some words as the compiler may get them. */
export function zerosIn<Code extends Word>(
  words: readonly Code[],
  variants: (words: readonly Code[]) => readonly Item[][],
): string[] {
  const partners = partnersIn(words);
  const numbers = new Map<string, number | undefined>();
  const zeros: string[] = [];
  const declare = (list: readonly Code[]): void => {
    for (const variant of variants(list)) {
      let last: number | undefined = -1;
      for (const [name, sign, ...value] of splitAt(",", variant)) {
        if (!name) continue;
        last = sign ? numberOf(value, numbers) : last === undefined ? undefined : last + 1;
        numbers.set(name.key, last);
        if (last === 0) zeros.push(name.key);
      }
    }
  };
  words.forEach(({ key }, at) => {
    if (key !== "enum" && key !== "const" && key !== "constexpr") return;
    const heading = words.slice(at, at + LONGEST_HEADING);
    const end = at + heading.findIndex((it) => it.kind !== "name" && it.key !== ":" && it.key !== "::");
    if (end <= at) return;
    if (key === "enum" && words[end]!.key === "{") declare(words.slice(end + 1, partners.get(end) ?? end));
    else if (key !== "enum" && words[end]!.key === "=") {
      const rest = words.slice(end - 1, end + LONGEST_HEADING);
      const length = rest.findIndex((it) => it.key === ";");
      if (length > 0) declare(rest.slice(0, length));
    }
  });
  return zeros;
}

function numberOf(
  items: readonly Item[],
  known: ReadonlyMap<string, number | undefined>,
): number | undefined {
  const [first, ...rest] = items;
  if (first?.key === "-" && rest.length === 1) {
    const number = numberOf(rest, known);
    return number && -number;
  }
  if (!first || rest.length > 0) return undefined;
  if (first.kind === "group") return numberOf(first.items, known);
  const value = literal(first, true);
  return value.kind === "number" ? value.number : known.get(first.key);
}
