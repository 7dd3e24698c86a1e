import { MAX_LEXICON_LENGTH } from "@lexgen/source";
import { Decoder } from "./decoder";

/** Of a longer file, this much is enough for the limit on size to refuse it. */
export const MOST_BYTES = 4 * (MAX_LEXICON_LENGTH + 2);

/** The text of a whole file, in whatever encoding, or why it has none. `decoder` then knows the encoding. */
export function decodeLexicon(bytes: Buffer, decoder = new Decoder()): string | { fault: string } {
  const text = decoder.decode(bytes, true);
  if (!decoder.isDamaged || bytes.length > MOST_BYTES) return text;
  const line = text.slice(0, text.indexOf("\ufffd")).split(/\r\n?|\n/).length;
  return { fault: `it is mostly ${decoder.encoding}, but line ${line} is not; save it in one encoding` };
}
