export { CAUSES } from "./causes";
export { Decoder, TEXT_ENCODINGS, type TextEncoding } from "./decoder";
export { hasChanged, IncludedFiles, realPathOf, type Stamps } from "./included-files";
export { decodeLexicon, MOST_BYTES } from "./lexicon-text";
