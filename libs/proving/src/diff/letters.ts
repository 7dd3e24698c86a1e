// What two scanners read together: characters, or bytes where one of them is made from a `.l` file.
import { Alphabet, ASCII, cached, CharSet } from "@lexgen/automaton";
import type { Machine } from "@lexgen/model";
import { utf8Bytes, utf8Text } from "@lexgen/source";

export type InputEncoding = "utf-8" | "latin-1";
/** The inputs that count, beside a `.l` file. */
export type Reach = InputEncoding | "ascii";

/** A character for one scanner: a class of its alphabet, and how many units it takes. */
export interface Character {
  readonly index: number;
  readonly width: number;
}

/** A place within the bytes of a character, or between two. Equal ones are one object. */
export interface Decoding {
  readonly id: number;
  readonly isBetween: boolean;
  /** By letter. Undefined where that cannot come next. */
  readonly steps: readonly (Step | undefined)[];
}

export interface Step {
  /** For each scanner. Undefined for one that is still within a character. */
  readonly characters: readonly (Character | undefined)[];
  readonly next: Decoding;
}

const BYTES = CharSet.range(0, 0xff);
const HIGH_BYTES = CharSet.range(0x80, 0xff);
const SURROGATES = CharSet.range(0xd800, 0xdfff);
const BYTE_ORDER_MARK = "\ufeff";

export class Letters {
  /** A code for each letter, the most readable first. */
  readonly codes: readonly number[];
  readonly start: Decoding;
  /** How a lexicon reads the bytes of a `.l` file's input. Absent unless there is one of each. */
  readonly encoding?: Reach;
  private readonly areBytes: boolean;
  private readonly decodings = new Map<string, Decoding>();
  private count = 0;

  constructor(
    private readonly machines: readonly Machine[],
    encoding?: Reach,
  ) {
    const [bytes, other] = machines.filter(readsBytes);
    this.areBytes = bytes !== undefined;
    this.encoding = bytes && !other ? (encoding ?? likelyEncoding(machines)) : undefined;
    const singles = this.encoding === "utf-8" ? HIGH_BYTES.codes.map((code) => CharSet.of(code)) : [];
    const sets = machines.flatMap(({ compiler }) => compiler.alphabet.classes);
    const allowed = this.encoding === "ascii" ? ASCII : this.areBytes ? BYTES : SURROGATES.complement();
    // A class that is only partly allowed is parted, or its sample could lie outside.
    const { samples } = new Alphabet([...sets, ...singles, allowed, CharSet.range(0, 0xffff)]);
    this.codes = samples.map(({ sample }) => sample).filter((code) => allowed.has(code));

    const steps: (Step | undefined)[] = [];
    this.start = { id: 0, isBetween: true, steps };
    for (const code of this.codes) {
      const isWhole = code < 0x80 || this.encoding !== "utf-8";
      steps.push(isWhole ? this.step(code, code, this.start) : this.leadStep(code));
    }
  }

  /** The input that some letters spell. Bytes that are not UTF-8 stay bytes, and `isLatin1` says so. */
  spell(letters: readonly number[]): { input: string; isLatin1: boolean } {
    const text = letters.map((letter) => String.fromCodePoint(this.codes[letter]!)).join("");
    // A scanner passes over one mark at the start.
    if (!this.areBytes) return { input: text.replace(/^\ufeff/, BYTE_ORDER_MARK.repeat(2)), isLatin1: false };
    const input = this.encoding === "latin-1" ? text : utf8Text(text);
    return { input, isLatin1: utf8Bytes(input) !== text };
  }

  /** `code` is the character that this byte ends, if it ends one. */
  private step(byte: number, code: number | undefined, next: Decoding): Step {
    const characters = this.machines.map((machine) => {
      const own = readsBytes(machine) ? byte : code;
      return own === undefined
        ? own
        : { index: machine.compiler.alphabet.classOf(own), width: own > 0xffff ? 2 : 1 };
    });
    return { characters, next };
  }

  private leadStep(byte: number): Step | undefined {
    if (byte < 0xc2 || byte > 0xf4) return undefined;
    const more = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    const first = (byte & (0x3f >> more)) << (6 * more);
    const valid = CharSet.range([0x80, 0x800, 0x10000][more - 1]!, 0x10ffff).minus(SURROGATES);
    return this.step(byte, undefined, this.within(first, more, valid));
  }

  /** The place from which `more` bytes spell a character from `first` on. */
  private within(first: number, more: number, valid: CharSet): Decoding {
    const size = 64 ** (more - 1);
    const { alphabet } = this.machines.find((it) => !readsBytes(it))!.compiler;
    const block = CharSet.range(first, first + 64 * size - 1);
    const index = alphabet.classOf(first);
    // Most blocks lie in one class, and are alike wherever they stand.
    const isPlain = block.minus(valid).isEmpty && block.minus(alphabet.classes[index]!).isEmpty;
    return cached(this.decodings, `${more} ${isPlain ? `${index} ${first > 0xffff}` : first}`, () => {
      const steps = this.codes.map((byte) => {
        const code = first + (byte & 0x3f) * size;
        if ((byte & 0xc0) !== 0x80 || !valid.overlaps(CharSet.range(code, code + size - 1))) return undefined;
        return more === 1
          ? this.step(byte, code, this.start)
          : this.step(byte, undefined, this.within(code, more - 1, valid));
      });
      return { id: ++this.count, isBetween: false, steps };
    });
  }
}

export function readsBytes({ lexicon }: Machine): boolean {
  return lexicon.origin.bytes !== undefined;
}

/** A byte is a character, unless one of the two spells characters that take several. */
function likelyEncoding(machines: readonly Machine[]): InputEncoding {
  const spellsUtf8 = ({ lexicon, compiler }: Machine): boolean =>
    lexicon.origin.bytes === "utf-8"
      ? compiler.alphabet.classes.filter((set) => set.overlaps(HIGH_BYTES)).length > 1
      : lexicon.wideCharacters.length > 0;
  return machines.some(spellsUtf8) ? "utf-8" : "latin-1";
}
