// Names for what a `.l` file leaves without one, and valid ones for the rest.
import { CharSet, LF, MAX_CODE_POINT } from "@lexgen/automaton";
import { PREDEFINED, SIGN_NAMES } from "@lexgen/model";
import { keyOf } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { characterOf, type Form, itemsOf, letterOf, partsOf, referencesIn } from "./forms";

const KNOWN_TEXTS = new Map([
  ...SIGN_NAMES,
  ...Object.entries({ "=>": "Arrow", ":=": "Assign", "/*": "Comment_Start", "*/": "Comment_End" }),
  ...Object.entries({ "\n": "Line_End", "\r": "CR", "\t": "Tab", "\f": "Form_Feed" }),
]);

const BLANKS = CharSet.from([
  [0x09, 0x0d],
  [0x20, 0x20],
]);
/** By the ends of their ranges. */
const COMMON_SETS = new Map([
  ["09", "Digit"],
  ["09 AF af", "Hex_Digit"],
  ["AZ az", "Letter"],
  ["09 AZ az", "Letter_Or_Digit"],
  ["AZ __ az", "Word_Start"],
  ["09 AZ __ az", "Word_Character"],
]);
const MOST_WORDS = 4;

/** The names of one kind of thing: each is an Ada identifier in ASCII, and no two differ in case alone. */
export class Names {
  private readonly taken = new Set<string>(PREDEFINED);
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly lexer: Lexer,
    /** Mends a name that is reserved, or starts with no letter. */
    private readonly noun: string,
  ) {}

  /** The first of the wishes that is free, or else the first with a number. */
  take(...wishes: readonly string[]): string {
    const names = wishes.map((wish) => this.valid(wish));
    const key = keyOf(names[0]!);
    let name = names.find((it) => !this.taken.has(keyOf(it)));
    while (name === undefined || this.taken.has(keyOf(name))) {
      this.counts.set(key, (this.counts.get(key) ?? 1) + 1);
      name = `${names[0]}_${this.counts.get(key)}`;
    }
    this.taken.add(keyOf(name));
    return name;
  }

  private valid(wish: string): string {
    const words =
      wish
        .normalize("NFD")
        .replace(/\p{M}/gu, "")
        .match(/[a-z0-9]+/gi) ?? [];
    const name = (/^[a-z]/i.test(words[0] ?? "") ? words : [this.noun, ...words]).join("_");
    const isReserved = this.lexer(name)[0]?.kind !== "Name" || PREDEFINED.some((it) => it === keyOf(name));
    return isReserved ? `${name}_${this.noun}` : name;
  }
}

export function capitalized(text: string): string {
  return text.toLowerCase().replace(/(?<![\p{L}\d])\p{L}/gu, (letter) => letter.toUpperCase());
}

/** `if` is If, and `<=` is Less_Equal. */
function nameOfText(text: string): string {
  const signs = (text.match(/[a-z0-9]+|\S|\n/gi) ?? []).slice(0, MOST_WORDS);
  const words = /[a-z]{2}/i.test(text) ? signs.filter((sign) => !KNOWN_TEXTS.has(sign)) : signs;
  const name = words.map((word) => KNOWN_TEXTS.get(word) ?? capitalized(word)).join("_");
  return KNOWN_TEXTS.get(text) ?? (name || "Blank");
}

/** `token` is a name or a character literal. */
export function nameOfToken(token: string): string {
  return token.startsWith("'") ? nameOfText(characterIn(token)) : token;
}

function characterIn(literal: string): string {
  const escape = /^'\\(.)'$/.exec(literal)?.[1];
  return escape ? ({ n: "\n", t: "\t", r: "\r" }[escape] ?? escape) : literal.slice(1, -1);
}

/** The literal characters of a form, with a NUL for each item that is none. */
function textOf(form: Form): string {
  return itemsOf(form)
    .map((item) => characterOf(item) ?? letterOf(item) ?? "\0")
    .join("");
}

/** A name for a set that most scanners have. */
export function nameOfSet(set: CharSet): string | undefined {
  if (set.size > 1 && set.minus(BLANKS).isEmpty && set.has(0x20))
    return set.has(LF) ? "White_Space" : "Blank";
  const members = set.max < 0x80 && set.ranges.map((range) => String.fromCharCode(...range)).join(" ");
  return COMMON_SETS.get(members || "");
}

/** What a pattern looks like, in a word or a few. */
export function nameOfForm(form: Form): string {
  if (form.kind === "reference") return form.name;
  const texts = textOf(form);
  if (!texts.includes("\0")) return nameOfText(texts);

  const sets = partsOf(form).flatMap((part) => (part.kind === "set" ? [part.set] : []));
  const references = referencesIn(form);
  const all = CharSet.union(sets);
  const holdsOnly = (members: RegExp): boolean =>
    references.length === 0 &&
    all.max < 0x80 &&
    all.ranges.every(([first, last]) => members.test(String.fromCharCode(first, last)));
  if (references.length === 0 && all.minus(BLANKS).isEmpty)
    return all.has(0x20) || !all.has(LF) ? "Blanks" : "Line_End";
  if (holdsOnly(/^\d+$/)) return form.kind === "set" ? "Digit" : "Number";
  if (holdsOnly(/^\w+$/) && texts.startsWith("\0")) return form.kind === "set" ? "Letter" : "Word";

  const isOpen = all.has(MAX_CODE_POINT);
  if (form.kind === "set") return isOpen ? "Other_Character" : "Sign";
  const text = texts.split("\0").find((it) => it.trim()) ?? "";
  if (isOpen && partsOf(form).some((part) => /^\0?(--|\/\/|\/\*|\(\*)/.test(textOf(part)))) return "Comment";
  if (form.kind === "choice") return `${nameOfForm(form.items[0]!)}_Or_Other`;
  if (isOpen && /^["']/.test(text)) return "Quoted_Text";
  const words = [...new Set(references.map(capitalized))].slice(0, 2);
  if (text) words.splice(texts.startsWith(text) ? 0 : 2, 0, nameOfText(text));
  if (isOpen && references.length === 0) words.push("Text");
  return words.join("_") || "Text";
}
