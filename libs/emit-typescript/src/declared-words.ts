// Tells a declaration from a use, in the words of a template. That is no whole program, so it cannot be parsed.
// In doubt a word counts as declared: a name that is declared twice would break the module.

const NEVER_BEFORE_MEMBER = new Set(". ?. ( , const let var".split(" "));
const NEVER_AFTER_MEMBER = new Set(". ?. ) ,".split(" "));
const BEFORE_NAME = new Set(
  "const let var function class enum namespace type interface import as * { [ , :".split(" "),
);
const NEVER_AFTER_NAME = new Set(". ?. ) [".split(" "));

/** As a member of a class. */
export function mayDeclareMember(words: readonly string[], name: string): boolean {
  return words.some(
    (word, at) =>
      word === name && !NEVER_BEFORE_MEMBER.has(words[at - 1]!) && !NEVER_AFTER_MEMBER.has(words[at + 1]!),
  );
}

/** As a variable, a function, a type, an import or an export. */
export function mayDeclareName(words: readonly string[], name: string): boolean {
  return words.some(
    (word, at) => word === name && BEFORE_NAME.has(words[at - 1]!) && !NEVER_AFTER_NAME.has(words[at + 1]!),
  );
}
