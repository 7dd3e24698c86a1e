// What a set of texts cannot say, and how a lexicon comes closest.
import type { AST } from "@eslint-community/regexpp";

/** A quantifier is a lazy one. */
export type Irregular = AST.Assertion | AST.Backreference | AST.Quantifier;

/** The example shows the form for some x and y, where the whole expression has no rewrite. */
export function adviceOn(node: Irregular): [what: string, reason: string, example: string] {
  const asAlternative = (form: string): string => `; write \`${form}\` as a whole alternative of a token`;
  if (node.type === "Backreference") {
    const cases = ", as in `/'[^']*'|\"[^\"]*\"/`, or remember the opening with `pragma Modes`";
    return ["a back-reference", "write out each case", cases];
  }
  if (node.type === "Quantifier") {
    const reason =
      "the longest match wins, but `...` takes the shortest text up to an ending, across lines too";
    return ["a lazy count", reason, "; write `... /x/`"];
  }
  switch (node.kind) {
    case "start":
      return [
        "an anchor",
        "a token starts where the last one ended, and `^` asks for the start of a line",
        asAlternative("^ /x/"),
      ];
    case "end":
      return [
        "an anchor",
        "a tail asks for the end of a line",
        asAlternative("/x/ # (END_OF_LINE | END_OF_INPUT)"),
      ];
    case "word": {
      const form = node.negate ? "/x/ # /\\w/" : "/x/ # (/\\W/ | END_OF_INPUT)";
      const reason = "the longest match wins, so a word needs no boundary, but a tail can look ahead";
      return ["a word boundary", reason, asAlternative(form)];
    }
    case "lookahead": {
      const ruledOut = `${asAlternative("/x/ # (all - /y/ | END_OF_INPUT)")}, or \`/x/ - /y/\` to rule out whole texts`;
      return node.negate
        ? ["a look-ahead", "a tail can rule out the next character", ruledOut]
        : ["a look-ahead", "a tail looks ahead", asAlternative("/x/ # /y/")];
    }
    case "lookbehind":
      return [
        "a look-behind",
        "nothing looks behind but `^ /x/`, at the start of a line",
        "; for more, use `pragma Modes`",
      ];
  }
}
