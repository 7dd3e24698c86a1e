/** Texts of any length for the lexicons of `lexicons.ts`, on which a careless cursor does the same work again. */
export const GROWING_INPUTS = {
  "short tokens": (length) => "ab 12 ;\n".repeat(length / 8),
  "skipped lines": (length) => `a ${"-- line\n".repeat(length / 8)}b`,
  "one long string": (length) => `a "${"s".repeat(length)}" b`,
  "a long token and then a long blank": (length) => `${"a".repeat(length / 2)}${" ".repeat(length / 2)}b`,
  "kept text": (length) => `\`${"piece \r\n".repeat(length / 8)}\` a`,
  "comments that never end": (length) => "/* a ;\n ".repeat(length / 8),
  "inserted tokens": (length) => "( ) >>  ".repeat(length / 8),
  "an action that peeks over skipped lines": (length) => `?${"-- line\n".repeat(length / 8)}b`,
};
