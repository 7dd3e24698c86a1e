// Forms in the notation of a lexicon, with no more brackets than they need.
import { CharSet, MAX_CODE_POINT, type Range } from "@lexgen/automaton";
import { CONTROL_NAMES } from "@lexgen/model";
import { codePointName } from "@lexgen/source";
import { LOWER, UPPER } from "@lexgen/unicode";
import { type Alternative, characterOf, type Form, formsOf, letterOf } from "../forms";
import { flat, type Phrase } from "../phrases";

/** How tightly a phrase holds together. */
const BINDING = { choice: 0, difference: 1, sequence: 2, range: 3, atom: 4 } as const;
type Binding = keyof typeof BINDING;
type Spelled = readonly [Phrase, Binding];

const ALPHANUMERIC = [LOWER, UPPER, CharSet.range(0x30, 0x39)];
const SIGNS = CharSet.range(0x20, 0x7e).minus(CharSet.union(ALPHANUMERIC));
/** The order in which a set lists its members. */
const FAMILIES = [...ALPHANUMERIC, SIGNS, CharSet.range(0x20, 0x7e).complement()];
/** A longer run was hardly meant as letters, digits and signs. */
const LONGEST_MIXED_RUN = 32;
/** `x+` spells x twice, so a longer x gets a name. */
const LONGEST_REPEATED = 44;

function isGraphic(character: string): boolean {
  return /^[ -~\p{L}\p{N}\p{P}\p{S}]$/u.test(character);
}

function spellCode(code: number): string {
  const control = code === 0x7f ? "DEL" : CONTROL_NAMES[code];
  if (control) return `ASCII.${control}`;
  const character = String.fromCodePoint(code);
  return isGraphic(character) ? `'${character}'` : codePointName(code);
}

function spellRange([first, last]: Range): string[] {
  const isShort = last - first < (/\w/.test(String.fromCodePoint(first)) ? 2 : 5);
  if (isShort) return CharSet.range(first, last).codes.map(spellCode);
  const spellEnd = last > 0x7f ? codePointName : spellCode;
  return [`${spellEnd(first)} .. ${spellEnd(last)}`];
}

function joined(items: readonly Spelled[], binding: "choice" | "sequence"): Spelled {
  if (items.length === 1) return items[0]!;
  const phrases = items.map((item) => bracketed(item, binding));
  return [{ items: phrases, operator: binding === "choice" ? "|" : undefined }, binding];
}

function bracketed([phrase, binding]: Spelled, needed: Binding): Phrase {
  return BINDING[binding] < BINDING[needed] ? { open: "(", items: [phrase], close: ")" } : phrase;
}

/** Spells the alternatives of one pattern. */
export class Speller {
  constructor(
    private readonly ignoresCase: boolean,
    private readonly definitionNames: ReadonlyMap<string, string>,
    /** Of the sets that are used often, by their keys. */
    private readonly setNames: ReadonlyMap<string, string>,
    /** Makes a helper pattern, and gives its name. */
    private readonly define: (phrase: Phrase) => string,
  ) {}

  phraseOf(alternative: Alternative): Phrase {
    if (!alternative.atLineStart && !alternative.tail) return this.spell(alternative.head)[0];
    const items = formsOf(alternative).map((form) => bracketed(this.spell(form), "difference"));
    return { open: alternative.atLineStart ? "^ " : "", items, operator: "#" };
  }

  private spell(form: Form): Spelled {
    switch (form.kind) {
      case "set":
        return this.set(form.set);
      case "reference":
        return [this.definitionNames.get(form.name)!, "atom"];
      case "choice":
        return joined(
          form.items.map((item) => this.spell(item)),
          "choice",
        );
      case "sequence":
        return form.items.length > 0 ? joined(this.sideBySide(form.items), "sequence") : ['""', "atom"];
      case "repeat":
        return this.repeat(this.spell(form.items[0]), form.min, form.max);
    }
  }

  private sideBySide(items: readonly Form[]): Spelled[] {
    const runs: (string | Form)[] = [];
    for (const item of items) {
      const character = characterOf(item) ?? (this.ignoresCase ? letterOf(item) : undefined);
      // In a string, a backslash looks like an escape and a quote is doubled.
      if (!character || !isGraphic(character) || '\\"'.includes(character)) runs.push(item);
      else runs.push((typeof runs.at(-1) === "string" ? (runs.pop() as string) : "") + character);
    }
    return runs.map((run) => {
      if (typeof run !== "string") return this.spell(run);
      return [[...run].length === 1 ? `'${run}'` : `"${run}"`, "atom"];
    });
  }

  private repeat(item: Spelled, min: number, max: number): Spelled {
    if (min === 0 && max === 1) return [{ open: "[", items: [item[0]], close: "]" }, "atom"];
    if (max < Infinity) {
      const close = ` * ${min}${max > min ? ` .. ${max}` : ""}`;
      return [{ items: [bracketed(item, "atom")], close }, "range"];
    }
    const isLong = min > 0 && typeof item[0] !== "string" && flat(item[0]).length > LONGEST_REPEATED;
    const once: Spelled = isLong ? [this.define(item[0]), "atom"] : item;
    const more: Spelled = [{ open: "{", items: [once[0]], close: "}" }, "atom"];
    return min === 0 ? more : joined([min === 1 ? once : this.repeat(once, min, min), more], "sequence");
  }

  private set(set: CharSet): Spelled {
    if (set.isEmpty) return ["all - all", "difference"];
    if (!set.has(MAX_CODE_POINT)) return this.members(set);
    const rest = set.complement();
    if (rest.isEmpty) return ["all", "atom"];
    return [{ open: "all - ", items: [bracketed(this.members(rest), "atom")] }, "difference"];
  }

  private members(set: CharSet): Spelled {
    const name = this.setNames.get(set.key);
    if (name) return [name, "atom"];
    const long = CharSet.from(set.ranges.filter(([first, last]) => last - first >= LONGEST_MIXED_RUN));
    const short = set.minus(this.ignoresCase ? long.union(UPPER) : long);
    const ranges = [...FAMILIES.flatMap((family) => short.intersect(family).ranges), ...long.ranges];
    return joined(
      ranges.flatMap(spellRange).map((text) => [text, text.includes(" .. ") ? "range" : "atom"]),
      "choice",
    );
  }
}
