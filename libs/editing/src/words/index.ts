import type { Dialect } from "@lexgen/aflex";
import { MAX_LEXICON_LENGTH, SourceText } from "@lexgen/source";
import { aflexWords } from "./aflex-words";
import { lexiconWords } from "./lexicon-words";
import type { Language, Word } from "./word";

interface Reading {
  readonly dialect: "lexicon" | Dialect;
  readonly words: Word[];
}

const READERS: Record<Language, (source: SourceText) => Reading> = {
  lexicon: ({ text }) => ({ dialect: "lexicon", words: lexiconWords(text) }),
  aflex: aflexWords,
};

/** The words of a text with any errors, in order. Their spans count in `text` as it is given. */
export function readWords(text: string, language: Language): Reading {
  if (text.length > MAX_LEXICON_LENGTH) return { dialect: language, words: [] };
  const source = new SourceText(text, "");
  const { dialect, words } = READERS[language](source);
  if (source.text.length === text.length) return { dialect, words };

  // The readers saw no byte-order mark, and one character for each CR LF.
  let [read, given] = [0, text.startsWith("\ufeff") ? 1 : 0];
  const advanceTo = (offset: number): number => {
    for (; read < offset; read++) given += text.startsWith("\r\n", given) ? 2 : 1;
    return given;
  };
  const moved = words.map((word) => ({ ...word, start: advanceTo(word.start), end: advanceTo(word.end) }));
  return { dialect, words: moved };
}
