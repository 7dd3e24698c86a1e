// Patterns with lex's notation taken out: every character is a set, and holds all the cases that it matches.
import { CharSet } from "@lexgen/automaton";

export type Form =
  | { readonly kind: "set"; readonly set: CharSet }
  | { readonly kind: "reference"; readonly name: string }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Form[] }
  | { readonly kind: "repeat"; readonly items: readonly [Form]; readonly min: number; readonly max: number };

/** The pattern of a rule. */
export interface Alternative {
  readonly atLineStart: boolean;
  readonly head: Form;
  readonly tail?: Form;
}

export function formsOf({ head, tail }: Alternative): Form[] {
  return tail ? [head, tail] : [head];
}

export function setForm(set: CharSet): Form {
  return { kind: "set", set };
}

export function sequenceOf(parts: readonly Form[]): Form {
  const items = parts.flatMap(itemsOf);
  return items.length === 1 ? items[0]! : { kind: "sequence", items };
}

export function choiceOf(parts: readonly Form[]): Form {
  if (parts.length === 1) return parts[0]!;
  const items = parts.flatMap((part) => (part.kind === "choice" ? part.items : [part]));
  const sets = items.flatMap((item) => (item.kind === "set" ? [item.set] : []));
  return sets.length === items.length ? setForm(CharSet.union(sets)) : { kind: "choice", items };
}

export function repeatOf(item: Form, min: number, max: number): Form {
  if (min === 1 && max === 1) return item;
  const isPostfix = (least: number, most: number): boolean => least <= 1 && (most === 1 || most === Infinity);
  return item.kind === "repeat" && isPostfix(min, max) && isPostfix(item.min, item.max)
    ? { ...item, min: min * item.min, max: max * item.max }
    : { kind: "repeat", items: [item], min, max };
}

/** What stands side by side in a form. */
export function itemsOf(form: Form): readonly Form[] {
  return form.kind === "sequence" ? form.items : [form];
}

/** A form and all that is inside it. */
export function partsOf(form: Form): Form[] {
  return "items" in form ? [form, ...form.items.flatMap(partsOf)] : [form];
}

export function referencesIn(form: Form): string[] {
  return partsOf(form).flatMap((part) => (part.kind === "reference" ? [part.name] : []));
}

/** The small letter of a form such as `[aA]`. */
export function letterOf(form: Form): string | undefined {
  if (form.kind !== "set" || form.set.size !== 2 || form.set.max !== form.set.min + 0x20) return undefined;
  return /[a-z]/.exec(String.fromCodePoint(form.set.max))?.[0];
}

export function characterOf(form: Form): string | undefined {
  return form.kind === "set" && form.set.size === 1 ? String.fromCodePoint(form.set.min) : undefined;
}
