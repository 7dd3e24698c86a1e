// Random files in all of flex's notation. A few are ones that flex refuses.
import { compile } from "@lexgen/lexgen";
import { type Random, randomFrom } from "@lexgen/tools/random";
import { pick, SEED, several, words } from "./random";
import type { FlexFile } from "./real-flex";

const INPUT_BYTES = [..."aaaaabbbbAAB0Z_  \n\n$^]-\0\xe9"];
const CHARACTERS = words`a a a a b b b A B 0 Z _ ] - \n \x61 \X42 \142 \0 \351 \xE9 \$ \^ \040`;
const QUOTED = [...words`"a" "ab" "aB" "$" "\n" "\x61]" "a-"`, '" "', '"a "'];
const MEMBERS = words`
  a b A Z 0 _ $ \n \] \- \0 \xe9 a-b A-B a-z 0-Z A-b Z-a 0-_ _-b \0-a b-\377
  [:alpha:] [:Alpha:] [:upper:] [:LOWER:] [:digit:] [:space:] [:punct:] [:xdigit:] [:cntrl:]
  [:^alpha:] [:^lower:] [:^upper:] [:^alnum:] [:^print:] [:^blank:] [:^graph:]`;
const COUNTS = words`* + + ? {2} {2} {1} {1,2} {0,2} {2,}`;
const FLAGS = words`: i: i: -i: s: s: -s: x: x: -x: is: i-s: sx-i: I:`;
const GAPS = ["", " ", "\t ", " /* a|b */ ", "\n  "];
const OPTIONS = words`caseless CASELESS Case-Insensitive nocaseful nocaseless posix-compat lex-compat Lex-Compat noposix-compat 8bit yylineno`;
const CONDITIONS = ["INITIAL", "SHARED", "APART"];

class Drawing {
  private readonly options: string[];
  private readonly hasGroups: boolean;
  private readonly names: string[] = [];

  constructor(private readonly random: Random) {
    this.options = this.several(0, 2, () => this.pick(OPTIONS));
    this.hasGroups = !this.options.some((option) => /^(posix|lex)-/i.test(option));
  }

  file(): FlexFile {
    const definitions = this.several(0, 3, (index) => {
      const line = `D${index} ${this.choice(1, false)}${this.oneIn(25) ? "$" : ""}`;
      this.names.push(`{D${index}}`);
      return line;
    });
    const hasConditions = this.oneIn(3);
    const rules = this.several(2, 5, (index) => this.rule(index + 1, hasConditions));
    const lines = [
      ...this.options.map((option) => `%option ${option}`),
      ...(hasConditions ? ["%s SHARED", "%x APART"] : []),
      ...definitions,
      "%%",
      ...rules,
    ];
    const inputs = this.several(20, 20, () => this.several(1, 60, () => this.pick(INPUT_BYTES)).join(""));
    return { text: `${lines.join("\n")}\n`, inputs };
  }

  private rule(number: number, hasConditions: boolean): string {
    const enters = hasConditions && this.oneIn(2) ? `BEGIN(${this.pick(CONDITIONS)}); ` : "";
    const rule = `${this.oneIn(8) ? "^" : ""}${this.withContext()} { ${enters}return T${number}; }`;
    if (!hasConditions || this.oneIn(3)) return rule;
    const list = this.pick(["<*>", "<APART>", "<SHARED,APART>", "<INITIAL>"]);
    return this.oneIn(3) ? `${list}{\n  ${rule}\n}` : list + rule;
  }

  /** The head is of a fixed length, since flex can misplace the split where both parts vary. */
  private withContext(): string {
    if (this.oneIn(6)) return `${this.class()}/${this.choice(1, false)}`;
    return this.choice(2, false) + (this.oneIn(8) ? "$" : "");
  }

  private choice(depth: number, isSpaced: boolean): string {
    const gap = (): string => (isSpaced ? this.pick(GAPS) : "");
    const repetition = (): string =>
      this.element(depth, isSpaced) + gap() + (this.oneIn(4) ? this.pick(COUNTS) + gap() : "");
    return this.several(1, this.oneIn(2) ? 2 : 1, () => this.several(1, 3, repetition).join("")).join("|");
  }

  private element(depth: number, isSpaced: boolean): string {
    const form = this.random(depth > 0 ? 12 : 9);
    if (form < 3) return this.pick(CHARACTERS) + (this.hasGroups && this.oneIn(20) ? "(?# a|b )" : "");
    if (form === 3) return this.pick([".", this.pick(QUOTED)]);
    if (form < 6)
      return (
        this.class() +
        this.several(0, this.oneIn(4) ? 2 : 0, () => this.pick(["{-}", "{+}"]) + this.class()).join("")
      );
    if (form < 9) return this.pick(this.names.length > 0 ? this.names : [".", "a", "b"]);
    if (form === 9 || !this.hasGroups) return `(${this.choice(depth - 1, isSpaced)})`;
    const flags = this.pick(FLAGS);
    const inside = this.choice(depth - 1, flags.includes("x") ? !flags.startsWith("-") : isSpaced);
    // A definition ends with its line.
    return `(?${flags}${depth < 2 ? inside.replaceAll("\n", "") : inside})`;
  }

  private class(): string {
    const members = this.several(1, 3, () => this.pick(MEMBERS)).join("");
    return `[${this.oneIn(4) ? "^" : ""}${this.oneIn(8) ? "]" : ""}${members}${this.oneIn(8) ? "-" : ""}]`;
  }

  private oneIn(count: number): boolean {
    return this.random(count) === 0;
  }

  private pick(items: readonly string[]): string {
    return pick(this.random, items);
  }

  private several<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return several(this.random, least, most, make);
  }
}

export function randomFlexFiles(count: number): FlexFile[] {
  const random = randomFrom(SEED);
  const files: FlexFile[] = [];
  while (files.length < count) {
    const file = new Drawing(random).file();
    // flex would work for minutes on the largest automata.
    const { diagnostics } = compile(file.text, { maxStates: 500, aflex: { dialect: "flex" } });
    if (!diagnostics.some(({ message }) => message.includes("the limit of"))) files.push(file);
  }
  return files;
}
