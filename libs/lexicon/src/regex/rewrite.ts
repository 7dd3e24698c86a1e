// A whole regular expression that is not regular, as a lexicon would write it.
import type { AST } from "@eslint-community/regexpp";
import { CharSet } from "@lexgen/automaton";
import { attempt } from "@lexgen/source";
import { isValid, type ParsedRegex } from "./parse";
import { type Atom, setOf, WORD } from "./sets";
import { alternativesOf, isBracket } from "./words";

type Elements = readonly AST.Element[];

/** A help has no room for the rewrite of a longer one. */
const LONGEST_LITERAL = 200;
const LONGEST_REWRITE = 400;

const LINE_END = "END_OF_LINE | END_OF_INPUT";
const ANYTHING = [".", "[^]", "[\\s\\S]", "[\\S\\s]", "(.|\\n)", "(?:.|\\n)"];

/** Thrown where a lexicon has no form for a part. */
class NoForm extends Error {}

/** What may take the literal's place and still compile, if anything. With `isWhole`, that may hold `#` and `^`. */
export function rewriteOf({ tree, flags }: ParsedRegex, isWhole: boolean): string | undefined {
  if (tree.raw.length > LONGEST_LITERAL) return undefined;
  const rewriter = new Rewriter([...new Set(flags)].filter((flag) => "isu".includes(flag)).join(""));
  const rewrite = ({ elements }: AST.Alternative): string => rewriter.alternative(opened(elements), isWhole);
  const text = attempt(NoForm, () => alternativesOf(tree).map(rewrite).join(" | "));
  if (text === undefined || text.length > LONGEST_REWRITE) return undefined;
  return isWhole ? text : `(${text})`;
}

class Rewriter {
  constructor(private readonly flags: string) {}

  alternative(all: Elements, isWhole: boolean): string {
    const first = all[0]?.type === "Assertion" ? all[0] : undefined;
    const caret = first?.kind === "start" ? "^ " : "";
    // A token starts where the last one ended, which is a boundary where words are tokens.
    const rest = all.slice(caret || (first?.kind === "word" && !first.negate) ? 1 : 0);
    const last = rest.at(-1);
    if (!isWhole && (caret || last?.type === "Assertion")) throw new NoForm();
    if (last?.type !== "Assertion") return caret + this.head(rest);
    const head = rest.slice(0, -1);
    return `${caret}${this.head(head, last.kind === "end")} # ${this.tail(last, head)}`;
  }

  private head(elements: Elements, endsLine = false): string {
    const at = elements.findIndex(isLazy);
    if (at < 0) return this.slashed(elements);
    const lazy = elements[at] as AST.Quantifier;
    // Of longer items JavaScript tries the first that fits, which need not give the shortest text.
    if (lazy.max !== Infinity || !isOneCharacter(lazy.element)) throw new NoForm();
    const item = lazy.element.raw;
    const least = lazy.min === 0 ? [] : lazy.min === 1 ? item : `${item}{${lazy.min}}`;
    const before = [elements.slice(0, at), least].flat();
    const after = elements.slice(at + 1);
    if (after.length === 0 && endsLine) {
      if (item === "." && !this.flags.includes("s")) return this.slashed([...before, ".*"]);
      return this.beside(before, `{${this.slashed([item])} - END_OF_LINE}`);
    }

    // The shortest text is right only up to an ending that cannot grow.
    const growing = after.findIndex((it) => !hasFixedCounts(it));
    const [ending, rest] = growing < 0 ? [after, []] : [after.slice(0, growing), after.slice(growing)];
    const mayAllBeAbsent = rest.every((it) => it.type === "Quantifier" && it.min === 0);
    if (ending.length === 0 || !(mayAllBeAbsent || isLazy(rest[0]!))) throw new NoForm();
    const shortest = ANYTHING.includes(item)
      ? `... ${this.slashed(ending)}`
      : `(${this.slashed([item, "*", ...ending])} - ${this.slashed([item, "*", ...ending, "[^]+"])})`;
    return this.beside(before, shortest) + (rest.length > 0 ? ` ${this.head(rest, endsLine)}` : "");
  }

  private tail(node: AST.Assertion, head: Elements): string {
    if (node.kind === "end") return `(${LINE_END})`;
    if (node.kind === "word") {
      const last = this.lastCharacters(head);
      if (last.overlaps(WORD) && !last.minus(WORD).isEmpty) throw new NoForm();
      return last.overlaps(WORD) === node.negate ? "/\\w/" : "(/\\W/ | END_OF_INPUT)";
    }
    if (node.kind !== "lookahead") throw new NoForm();
    const isEnd = ({ raw }: AST.Alternative): boolean => raw === "$";
    const texts = node.alternatives.filter((it) => !isEnd(it));
    const listed = texts.flatMap(({ elements }, index) => [...(index > 0 ? ["|"] : []), ...elements]);
    if (texts.length < node.alternatives.length) {
      if (node.negate) throw new NoForm();
      return texts.length > 0 ? `(${this.slashed(listed)} | ${LINE_END})` : `(${LINE_END})`;
    }
    if (!node.negate) return this.slashed(listed);
    if (!texts.every(holdsOneCharacter)) throw new NoForm();
    return `(all - ${this.slashed(listed)} | END_OF_INPUT)`;
  }

  /** Those that a match may end with, and maybe more. */
  private lastCharacters(elements: Elements): CharSet {
    const last = elements.at(-1);
    if (!last) return CharSet.all;
    if (isAtom(last)) return setOf(last, { dotAll: true });
    if (last.type === "Quantifier") {
      const before = last.min > 0 ? [] : [this.lastCharacters(elements.slice(0, -1))];
      return CharSet.union([this.lastCharacters([last.element]), ...before]);
    }
    return isBracket(last)
      ? CharSet.union(last.alternatives.map((it) => this.lastCharacters(it.elements)))
      : CharSet.all;
  }

  private beside(before: readonly (AST.Element | string)[], form: string): string {
    return before.length > 0 ? `${this.slashed(before)} ${form}` : form;
  }

  private slashed(parts: readonly (AST.Element | string)[]): string {
    const body = parts.map((it) => (typeof it === "string" ? it : it.raw)).join("");
    const areRegular = parts.every((it) => typeof it === "string" || isRegular(it));
    // With a bracket gone, `\0` may have come to stand before a digit.
    if (body === "" || !areRegular || !isValid(body)) throw new NoForm();
    return `/${body}/${this.flags}`;
  }
}

/** Without the brackets that hide what must be rewritten, as in `"(.*?)"`. */
function opened(elements: Elements): Elements {
  return elements.flatMap((it) =>
    isBracket(it) && it.alternatives.length === 1 && !isRegular(it)
      ? opened(it.alternatives[0]!.elements)
      : it,
  );
}

function isAtom(node: AST.Element): node is Atom & AST.Element {
  return node.type.startsWith("Character");
}

function isOneCharacter(node: AST.Element): boolean {
  return isAtom(node) || (isBracket(node) && node.alternatives.every(holdsOneCharacter));
}

function holdsOneCharacter({ elements }: AST.Alternative): boolean {
  return elements.length === 1 && isOneCharacter(elements[0]!);
}

function isLazy(node: AST.Element): boolean {
  return node.type === "Quantifier" && !node.greedy;
}

function partsOf(node: AST.Element): Elements {
  if (node.type === "Quantifier") return [node.element];
  return "alternatives" in node ? node.alternatives.flatMap(({ elements }) => elements) : [];
}

function isRegular(node: AST.Element): boolean {
  if (node.type === "Assertion" || node.type === "Backreference" || isLazy(node)) return false;
  return partsOf(node).every(isRegular);
}

/** Whether no count within it can vary. */
function hasFixedCounts(node: AST.Element): boolean {
  return (node.type !== "Quantifier" || node.min === node.max) && partsOf(node).every(hasFixedCounts);
}
