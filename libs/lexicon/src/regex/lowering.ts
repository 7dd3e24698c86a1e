import type { AST } from "@eslint-community/regexpp";
import * as automaton from "@lexgen/automaton";
import { cached, type Regex } from "@lexgen/automaton";
import { abridged, type Problems, type Span } from "@lexgen/source";
import type { Literals } from "../literals";
import type { PartNumbers } from "../part-table";
import { adviceOn, type Irregular } from "./irregular";
import { parseRegex, type RegexLiteral } from "./parse";
import { rewriteOf } from "./rewrite";
import { type Atom, membersOf, type Modifiers, propertyOf, setOf } from "./sets";

/** Turns each `/.../` literal into the set of texts that it matches whole. */
export class RegexLowering {
  /** By spelling and modifiers, since a large set is slow to fold. */
  private readonly atoms = new Map<string, Regex>();
  private current!: { offset: number; pattern: string; refused: Irregular[]; hasOtherFault?: boolean };

  constructor(
    private readonly literals: Literals,
    private readonly problems: Problems,
    private readonly parts?: PartNumbers,
  ) {}

  /** `folds`: `pragma Ignore_Case` reaches the literal. `isWhole`: a `#` or a `^` could stand in its place. */
  lower(literal: RegexLiteral, pattern: string, folds: boolean, isWhole: () => boolean): Regex {
    const parsed = parseRegex(literal, pattern, this.problems);
    if (!parsed) return automaton.NOTHING;
    const { tree, flags } = parsed;
    this.current = { offset: literal.start, pattern, refused: [] };
    const folding = flags.includes("i") ? "flag" : folds ? "pragma" : undefined;
    const regex = this.choice(tree, { folding, dotAll: flags.includes("s") });

    const { refused, hasOtherFault } = this.current;
    if (refused.length === 0 || this.problems.isFlooded) return regex;
    const rewrite = hasOtherFault ? undefined : rewriteOf(parsed, isWhole());
    for (const node of refused) this.report(node, rewrite);
    return regex;
  }

  private choice({ alternatives }: Pick<AST.Pattern, "alternatives">, modifiers: Modifiers): Regex {
    const items = alternatives.map(({ elements }) =>
      automaton.sequence(elements.map((element) => this.element(element, modifiers))),
    );
    const distinct = new Map(items.map((item, at) => [item, this.spanOf(alternatives[at]!)]));
    return automaton.choice([...distinct.keys()], [...distinct.values()]);
  }

  private element(node: AST.Element, modifiers: Modifiers): Regex {
    switch (node.type) {
      case "CapturingGroup": {
        const part = node.name === null ? undefined : this.parts?.ofGroup(node.name);
        const regex = this.choice(node, modifiers);
        return part === undefined ? regex : automaton.part(part, regex);
      }
      case "Group":
        return this.choice(node, node.modifiers ? modified(modifiers, node.modifiers) : modifiers);
      case "Quantifier":
        return this.repeated(node, modifiers);
      case "Assertion":
      case "Backreference":
        return this.refuse(node, modifiers);
      default:
        return this.atom(node as Atom, modifiers);
    }
  }

  private repeated(node: AST.Quantifier, modifiers: Modifiers): Regex {
    const { element, min, max } = node;
    const item = this.element(element, modifiers);
    const span = this.spanOf({ start: element.end, end: node.end });
    const count = max === Infinity ? min : max;
    const isAllowed = this.literals.allowsCount(count, span, this.current.pattern, "`/x*/`");
    if (!isAllowed) this.current.hasOtherFault = true;
    if (!node.greedy) return this.refuse(node, modifiers);
    return isAllowed ? automaton.repeat(item, min, max) : item;
  }

  private atom(node: Atom, modifiers: Modifiers): Regex {
    for (const member of membersOf(node)) {
      if (member.type !== "CharacterSet") {
        for (const end of member.type === "Character" ? [member] : [member.min, member.max])
          this.literals.noteSpelled(end.value, this.spanOf(end));
      } else if (member.kind === "property" && !propertyOf(member)) {
        const message = `lexgen's Unicode data has no property called ${member.value ?? member.key}`;
        this.problems.error("unknown-property", this.spanOf(member), message);
        this.current.hasOtherFault = true;
      }
    }
    const key = `${modifiers.folding} ${modifiers.dotAll} ${node.raw}`;
    return cached(this.atoms, key, () => automaton.chars(setOf(node, modifiers)));
  }

  private refuse(node: Irregular, modifiers: Modifiers): Regex {
    const count = this.current.refused.push(node);
    // What it holds would become a tail, so its other faults count.
    if (node.type === "Assertion" && node.kind === "lookahead") this.choice(node, modifiers);
    this.current.refused.length = count;
    return automaton.NOTHING;
  }

  private report(node: Irregular, rewrite: string | undefined): void {
    const start = node.type === "Quantifier" ? node.element.end : node.start;
    const [what, reason, example] = adviceOn(node);
    const help = reason + (rewrite ? `; for this whole expression, write \`${rewrite}\`` : example);
    const written = abridged(node.raw.slice(start - node.start), 40);
    const message = `\`${written}\` is ${what}, which a regular expression cannot hold here`;
    this.problems.error("regex-unsupported", this.spanOf({ start, end: node.end }), message, help);
  }

  private spanOf({ start, end }: Span): Span {
    return { start: this.current.offset + start, end: this.current.offset + end };
  }
}

/** Inside a group such as `(?i-s:...)`. */
function modified(outer: Modifiers, { add, remove }: AST.Modifiers): Modifiers {
  return {
    folding: add.ignoreCase ? "flag" : remove?.ignoreCase ? undefined : outer.folding,
    dotAll: add.dotAll || (outer.dotAll && !remove?.dotAll),
  };
}
