import type { Dialect } from "@lexgen/aflex";
import { dialectOf } from "@lexgen/aflex/words";
import { MAX_LEXICON_LENGTH, SourceText } from "@lexgen/source";
import { aflexWords } from "./aflex-words";
import { lexiconWords } from "./lexicon-words";
import type { Language, Word } from "./word";

/** The words of a text with any errors, in order. Their spans count in `text` as it is given. */
export function wordsOf(text: string, language: Language, dialect?: Dialect): Word[] {
  if (text.length > MAX_LEXICON_LENGTH) return [];
  const source = new SourceText(text, "");
  const words =
    language === "aflex" ? aflexWords(source, dialect ?? dialectOf(source)) : lexiconWords(source.text);
  if (source.text.length === text.length) return words;

  // The readers saw no byte-order mark, and one character for each CR LF.
  let [read, given] = [0, text.startsWith("\ufeff") ? 1 : 0];
  const advanceTo = (offset: number): number => {
    for (; read < offset; read++) given += text.startsWith("\r\n", given) ? 2 : 1;
    return given;
  };
  return words.map((word) => ({ ...word, start: advanceTo(word.start), end: advanceTo(word.end) }));
}
