// What every reader holds a file to. docs/limits.md lists them.
export const MAX_LEXICON_LENGTH = 2_000_000;
export const MAX_LEXEMES = 200_000;
export const MAX_NESTING = 200;
export const MAX_REPETITION = 10_000;
export const MAX_EXPANDED_SIZE = 1_000_000;
