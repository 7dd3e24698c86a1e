// The characters that a made-up input may hold.
import { type Alphabet, ASCII, CharSet } from "@lexgen/automaton";
import type { Machine } from "@lexgen/model";

const BYTES = CharSet.range(0, 0xff);
/** No file can hold half a pair. */
const CHARACTERS = CharSet.range(0xd800, 0xdfff).complement();

/** One character for a whole class of the alphabet. */
export interface Letter {
  readonly index: number;
  readonly code: number;
  readonly text: string;
  /** In UTF-16 units. */
  readonly width: number;
}

export class Repertoire {
  readonly allowed: CharSet;
  /** The most readable first. */
  readonly letters: readonly Letter[];
  private readonly alphabet: Alphabet;

  constructor({ lexicon, compiler }: Machine, isAscii = false) {
    this.alphabet = compiler.alphabet;
    this.allowed = isAscii ? ASCII : lexicon.origin.bytes ? BYTES : CHARACTERS;
    this.letters = this.lettersOf(this.alphabet);
  }

  /** One for each class of an alphabet that is at least as fine as the machine's. */
  lettersOf({ samples }: Alphabet): Letter[] {
    return samples
      .filter(({ sample }) => this.allowed.has(sample))
      .map(({ sample }) => this.letterOf(sample));
  }

  letterOf(code: number): Letter {
    const text = String.fromCodePoint(code);
    return { index: this.alphabet.classOf(code), code, text, width: text.length };
  }

  classOf(character: string): number {
    return this.alphabet.classOf(character.codePointAt(0)!);
  }
}
