/** The later ones are those of other generators, which the reader of `.l` files refuses by name. */
const LEX_ENDING = /\.(l|ll|lex|flex|aflex|jison|jisonlex|jflex|jlex|mll|fsl|xrl)$/i;

/** Which reader a file is for. A lexicon stays one whatever it is called. */
export function languageOf(fileName: string, text: string): "lexicon" | "aflex" {
  if (/\.lexicon$/i.test(fileName)) return "lexicon";
  const mark = text.search(/^\ufeff?%%/m);
  if (mark < 0 && !LEX_ENDING.test(fileName)) return "lexicon";
  const heading = /(?:^|[\s;\ufeff])lexicon\s+[\w.]+\s+is\s/i.exec(
    text.replace(/--.*/g, (it) => " ".repeat(it.length)),
  );
  return heading && (mark < 0 || heading.index < mark) ? "lexicon" : "aflex";
}
