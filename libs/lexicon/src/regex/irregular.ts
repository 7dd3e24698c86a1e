// What a set of texts cannot say, and how a lexicon comes closest.
import type { AST } from "@eslint-community/regexpp";
import type { ParsedRegex } from "./parse";
import { rewritten } from "./rewrite";

/** A quantifier is a lazy one. */
export type Irregular = AST.Assertion | AST.Backreference | AST.Quantifier;

/** A help has no room for the rewrite of a longer one. */
const LONGEST_LITERAL = 200;
const LONGEST_REWRITE = 400;

/** What may take the literal's place and still compile. With `isWhole`, that may hold `#` and `^`. */
export function rewriteOf({ tree, flags }: ParsedRegex, isWhole: boolean): string | undefined {
  const forms = tree.raw.length <= LONGEST_LITERAL ? rewritten(tree, flags) : undefined;
  if (!forms || (!isWhole && forms.some(({ atLineStart, tail }) => atLineStart || tail))) return undefined;
  const text = forms
    .map(({ atLineStart, head, tail }) => `${atLineStart ? "^ " : ""}${head}${tail ? ` # ${tail}` : ""}`)
    .join(" | ");
  if (text.length > LONGEST_REWRITE) return undefined;
  return isWhole ? text : `(${text})`;
}

/** With no rewrite, the help shows the form for some x and y. */
export function explainIrregular(node: Irregular, rewrite?: string): { what: string; help: string } {
  const [what, reason, example] = adviceOn(node);
  return {
    what,
    help: `${reason}${rewrite ? `; for this whole expression, write \`${rewrite}\`` : example}`,
  };
}

function adviceOn(node: Irregular): [what: string, reason: string, example: string] {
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
