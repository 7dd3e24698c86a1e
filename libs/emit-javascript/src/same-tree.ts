// Compares what two pieces of code do. Layout, comments and needless parentheses do not count.
import type { Node } from "@babel/types";
import { isCast, isTypeOnly, type Parsed } from "./tree";

const PLACE_KEYS = new Set(["start", "end", "loc", "extra"]);

/** The statements of a block, a case or a module, or the members of a class; otherwise undefined. */
export function statementsOf(node: Node): Node[] | undefined {
  return listIn(node)?.filter((it) => it.type !== "EmptyStatement" && !isTypeOnly(it));
}

function listIn(node: Node): Node[] | undefined {
  if (node.type === "Program" || node.type === "BlockStatement") return [...node.directives, ...node.body];
  if (node.type === "ClassBody" || node.type === "StaticBlock") return node.body;
  return node.type === "SwitchCase" ? node.consequent : undefined;
}

/** The first may have types, which are passed over. Statements that are spelt the same need no closer look. */
export function sameTree(typed: Parsed, plain: Parsed): boolean {
  const spelling = ({ code }: Parsed, { start, end }: Node): string => code.text.slice(start!, end!);
  const same = (a: Node, b: Node): boolean =>
    (a.type === b.type && spelling(typed, a) === spelling(plain, b)) || sameOutline(a, b, sameBlocks);
  const sameBlocks = (one: Node, other: Node): boolean => {
    const [ours, theirs] = [statementsOf(one)!, statementsOf(other)!];
    return ours.length === theirs.length && ours.every((it, at) => same(it, theirs[at]!));
  };
  return sameBlocks(typed.file.program, plain.file.program);
}

/** Like `sameTree`, but leaves it to `sameBlocks` to compare the statements of each pair of blocks. */
export function sameOutline(
  typed: Node,
  plain: Node,
  sameBlocks: (typed: Node, plain: Node) => boolean,
): boolean {
  const same = (one: unknown, other: unknown, key?: string): boolean => {
    if (typeof one !== "object" || typeof other !== "object" || !one || !other)
      return (one ?? null) === (other ?? null);
    if (Array.isArray(one) && Array.isArray(other)) {
      const kept = one
        .filter((it) => !it || !isTypeOnly(it))
        .slice(key === "params" && one[0]?.name === "this" ? 1 : 0);
      return kept.length === other.length && kept.every((it, at) => same(it, other[at]));
    }
    const [a, b] = [bare(one as Node), bare(other as Node)];
    if (a.type !== b.type || ("decorators" in a && a.decorators?.length)) return false;
    if (a.type === "SwitchCase" && !same(a.test, (b as typeof a).test)) return false;
    if (listIn(a)) return sameBlocks(a, b);
    for (const key in b) {
      if (!PLACE_KEYS.has(key) && !same(a[key as keyof Node], b[key as keyof Node], key)) return false;
    }
    return true;
  };
  return same(typed, plain);
}

function bare(node: Node): Node {
  const isWrapper =
    isCast(node) || node.type === "ParenthesizedExpression" || node.type === "TSInstantiationExpression";
  return isWrapper ? bare(node.expression) : node;
}
