import type * as Babel from "@babel/parser";

declare const require: (path: string) => typeof Babel;

/** A node in ESTree's form, or one of those that TypeScript adds. */
export interface WrittenNode {
  readonly type: string;
  readonly range: [number, number];
  readonly [part: string]: unknown;
}

/** The places where any characters may stand. */
export type Quoting = "string" | "template" | "regular expression" | "comment";

const UNCLOSED = new Map<string | undefined, Quoting>([
  ["UnterminatedString", "string"],
  ["UnterminatedTemplate", "template"],
  ["UnterminatedRegExp", "regular expression"],
  ["UnterminatedComment", "comment"],
]);

export class ParseFault {
  constructor(
    readonly message: string,
    readonly offset: number,
    /** What the text ends in the middle of, if that is the fault. */
    readonly unclosed?: Quoting,
  ) {}
}

/** A fault that leaves the tree whole, such as a name declared twice, is for the user's compiler to report. */
export function parseBlock(text: string): WrittenNode | ParseFault {
  // Few lexicons have code, so the parser is loaded only for them.
  const { parse } = require("@babel/parser");
  try {
    return parse(text, {
      sourceType: "module",
      plugins: [["estree", { classFeatures: true }], "typescript", "decorators", "decoratorAutoAccessors"],
      allowReturnOutsideFunction: true,
      createImportExpressions: true,
      errorRecovery: true,
      attachComment: false,
      ranges: true,
    }).program as unknown as WrittenNode;
  } catch (error) {
    const { message, pos, reasonCode } = error as Error & { pos?: number; reasonCode?: string };
    if (pos === undefined) return faultOfDepth(error);
    return new ParseFault(message.replace(/\.? \(\d+:\d+\)$/, ""), pos, UNCLOSED.get(reasonCode));
  }
}

/** The parser and the walks over its tree recurse. Any error but a full stack is thrown again. */
export function faultOfDepth(error: unknown): ParseFault {
  if (!/^(Range|Internal)Error$/.test((error as Error).name)) throw error;
  return new ParseFault("It is nested too deeply", 0);
}

export function isWrittenNode(value: unknown): value is WrittenNode {
  return typeof (value as Partial<WrittenNode> | null | undefined)?.type === "string";
}

/** Visits each node of one of Babel's trees before its parts, and passes over those if `visit` gives false. */
export function walk<Node>(root: Node, visit: (node: Node, path: readonly Node[]) => unknown): void {
  const path: Node[] = [];
  const enter = (node: Node): void => {
    if (!isWrittenNode(node) || visit(node, path) === false) return;
    path.push(node);
    for (const key in node) {
      const part = node[key];
      if (Array.isArray(part)) for (let at = 0; at < part.length; at++) enter(part[at]);
      else if (typeof part === "object") enter(part as Node);
    }
    path.pop();
  };
  enter(root);
}

/** A node and all within it, but for the parts of those that are not `entered`. */
export function nodesWithin<Node>(root: Node, entered?: (node: Node) => boolean): Node[] {
  const nodes: Node[] = [];
  walk(root, (node) => {
    nodes.push(node);
    return entered?.(node);
  });
  return nodes;
}
