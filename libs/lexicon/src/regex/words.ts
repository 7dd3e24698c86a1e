// A regular expression that only lists fixed texts.
import type { AST } from "@eslint-community/regexpp";
import { Problems } from "@lexgen/source";
import { parseRegex, type RegexLiteral } from "./parse";

/** Each text, with a literal for it alone. Undefined for any other expression, and empty for a faulty one. */
export function wordsInRegex<Literal extends RegexLiteral>(regex: Literal): [string, Literal][] | undefined {
  // Its faults are reported when it is lowered.
  const problems = new Problems();
  const parsed = parseRegex(regex, "", problems);
  if (!parsed || problems.hasErrors) return [];
  const words = alternativesOf(parsed.tree).map(({ elements, raw, start, end }): [string, Literal] => {
    const pieces = elements.map(textOf);
    const span = { start: regex.start + start - 1, end: regex.start + end + 1 };
    return [
      pieces.includes(undefined) ? "" : pieces.join(""),
      { ...regex, ...span, text: `/${raw}/${parsed.flags}` },
    ];
  });
  return words.some(([text]) => text === "") ? undefined : words;
}

/** A group that sets no flag only brackets what it holds. */
export function isBracket(node: AST.Element | undefined): node is AST.Group | AST.CapturingGroup {
  return node?.type === "CapturingGroup" || (node?.type === "Group" && !node.modifiers);
}

/** Those of a group count too, where that is a whole alternative. */
export function alternativesOf({ alternatives }: Pick<AST.Pattern, "alternatives">): AST.Alternative[] {
  return alternatives.flatMap((alternative) => {
    const [first, second] = alternative.elements;
    return !second && isBracket(first) ? alternativesOf(first) : alternative;
  });
}

function textOf(node: AST.Element | AST.CharacterClassElement): string | undefined {
  if (node.type === "Character") return String.fromCodePoint(node.value);
  const isOneCharacter = node.type === "CharacterClass" && !node.negate && node.elements.length === 1;
  return isOneCharacter ? textOf(node.elements[0]!) : undefined;
}
