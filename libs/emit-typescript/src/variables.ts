// The lexicon's own variables, as `Scanner.save` sees them.
import { type Declaration, isFunction, type Node, nodesOf, parseBlock, scopeOf } from "./typescript-tree";

/** A function of this name in the declarative part saves what lexgen cannot. */
export const SAVE_HOOK = "onSave";

/** The classes whose contents the generated `save` knows how to put back. */
export const SAVED_CLASSES = /^(Object|Array|Map|Set|Date|RegExp|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

export function declarationsIn(blocks: readonly { text: string }[]): Declaration[] {
  return blocks.flatMap(({ text }) => {
    const program = parseBlock(text);
    return program ? scopeOf(program) : [];
  });
}

/** The lexicon's classes that keep all their state in properties. */
export function plainClasses(declarations: readonly Declaration[]): string[] {
  const plain: string[] = [];
  const isOpen = (base: Node): boolean =>
    base.type === "Identifier" && (plain.includes(base.name) || SAVED_CLASSES.test(base.name));
  for (const { name, node } of declarations) {
    if (node.type !== "ClassDeclaration" || (node.superClass && !isOpen(node.superClass))) continue;
    const hides = nodesOf(node).some(({ type }) => /^Class(Private|Accessor)Property$/.test(type));
    if (!hides) plain.push(name.name);
  }
  return plain;
}

export function namesInHook(declarations: readonly Declaration[]): string[] {
  const hook = declarations.find(({ name }) => name.name === SAVE_HOOK)?.node;
  return hook ? nodesOf(hook).flatMap((node) => (node.type === "Identifier" ? node.name : [])) : [];
}

function isConstantFunction({ node, isAssignable }: Declaration): boolean {
  return !isAssignable && node.type === "VariableDeclarator" && !!node.init && isFunction(node.init);
}

export interface SavedVariables {
  /** Those that get their old values back. */
  readonly assignable: readonly string[];
  /** Those that may hold objects, which get their old contents back. */
  readonly held: readonly string[];
  /** Those that `sameState` looks at: not constant functions, nor what the hook answers for. */
  readonly compared: readonly string[];
  readonly classes: readonly string[];
  readonly hook?: string;
}

export function savedVariables(
  moduleCode: readonly { text: string }[],
  stateCode: readonly { text: string }[],
): SavedVariables | undefined {
  const declarations = declarationsIn(stateCode);
  const names = (chosen: Declaration[]): string[] => [...new Set(chosen.map(({ name }) => name.name))];
  const variables = declarations.filter(({ node }) => node.type === "VariableDeclarator");
  const hook = names(declarations).find((name) => name === SAVE_HOOK);
  if (variables.length === 0 && !hook) return undefined;
  const helped = namesInHook(declarations);
  return {
    assignable: names(variables.filter(({ isAssignable }) => isAssignable)),
    held: names(variables).filter((name) => name !== hook),
    compared: names(variables.filter((it) => !isConstantFunction(it))).filter(
      (name) => name !== hook && !helped.includes(name),
    ),
    classes: plainClasses([...declarationsIn(moduleCode), ...declarations]),
    hook,
  };
}
