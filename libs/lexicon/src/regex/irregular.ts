// What a set of texts cannot say, and how a lexicon comes closest.
import type { AST } from "@eslint-community/regexpp";

export type Irregular = AST.Assertion | AST.Backreference | AST.Quantifier;

/** `flags` are those of the literal. A quantifier is a lazy one. */
export function explainIrregular(node: Irregular, flags: string): { what: string; help: string } {
  const slashed = (parts: readonly AST.Node[], joint = ""): string =>
    `/${parts.map(({ raw }) => raw).join(joint)}/${flags}`;
  const { before, after } = neighboursOf(node);
  const head = before.length > 0 && after.length === 0 ? slashed(before) : "/x/";

  if (node.type === "Backreference") {
    const help =
      "write out each case, as in `/'[^']*'|\"[^\"]*\"/`, or remember the opening with `pragma Modes`";
    return { what: "a back-reference", help };
  }
  if (node.type === "Quantifier") {
    const skipsAnything =
      node.min === 0 && node.max === Infinity && /^(\.|\[\^\]|\[\\s\\S\])$/.test(node.element.raw);
    const form =
      skipsAnything && before.length > 0 && after.length > 0
        ? `${slashed(before)} ... ${slashed(after)}`
        : "... /x/";
    const help = `the longest match wins; for the shortest text up to an ending, across lines too, write \`${form}\``;
    return { what: "a lazy count", help };
  }
  switch (node.kind) {
    case "start": {
      const rest = before.length === 0 && after.length > 0 ? slashed(after) : "/x/";
      const help = `a token starts where the last one ended; for the start of a line, write \`^ ${rest}\``;
      return { what: "an anchor", help };
    }
    case "end":
      return {
        what: "an anchor",
        help: `for the end of a line, write \`${head} # (END_OF_LINE | END_OF_INPUT)\``,
      };
    case "word": {
      const tail = node.negate ? "/\\w/" : "(/\\W/ | END_OF_INPUT)";
      const help = `the longest match wins, so a word needs no boundary; to look ahead, write \`${head} # ${tail}\``;
      return { what: "a word boundary", help };
    }
    case "lookahead": {
      const tail = slashed(node.alternatives, "|");
      if (!node.negate) return { what: "a look-ahead", help: `write \`${head} # ${tail}\`` };
      const [first, ...others] = node.alternatives.flatMap(({ elements }) => elements);
      const character = first?.type.startsWith("Character") && others.length === 0 ? tail : "/y/";
      const help = `to rule out the next character, write \`${head} # (all - ${character} | END_OF_INPUT)\`; to rule out whole texts, \`/x/ - /y/\``;
      return { what: "a look-ahead", help };
    }
    case "lookbehind": {
      const help = "nothing looks behind but `^ /x/`, at the start of a line; for more, use `pragma Modes`";
      return { what: "a look-behind", help };
    }
  }
}

/** Nothing, unless the literal can be cut in two at this node. */
function neighboursOf(node: Irregular): Record<"before" | "after", readonly AST.Element[]> {
  const { parent } = node;
  if (
    parent.type !== "Alternative" ||
    parent.parent.type !== "Pattern" ||
    parent.parent.alternatives.length > 1
  )
    return { before: [], after: [] };
  const index = parent.elements.indexOf(node);
  return { before: parent.elements.slice(0, index), after: parent.elements.slice(index + 1) };
}
