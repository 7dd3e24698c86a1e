// The lexicon's own variables, as `Scanner.save` sees them.
import type { Span } from "@lexgen/source";
import type { CodeFacts, Declaration, Use } from "@lexgen/typescript-code";

/** A function of this name in the declarative part saves what lexgen cannot. */
export const SAVE_HOOK = "onSave";

/** The classes whose contents the generated `save` knows how to put back. */
export const SAVED_CLASSES = /^(Object|Array|Map|Set|Date|RegExp|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;

export function changes({ isAssigned, isChangedWithin, method = "" }: Use): boolean {
  return isAssigned || isChangedWithin || MUTATORS.test(method);
}

export function isWithin(part: Span, { start, end }: Span): boolean {
  return start <= part.start && part.start < end;
}

function declarationsIn(blocks: readonly CodeFacts[]): Declaration[] {
  return blocks.flatMap(({ declarations }) => declarations.filter(({ isTopLevel }) => isTopLevel));
}

/** The lexicon's classes that keep all their state in properties. */
export function plainClasses(blocks: readonly CodeFacts[]): string[] {
  const plain: string[] = [];
  const isOpen = (base?: string): boolean =>
    base === undefined || plain.includes(base) || SAVED_CLASSES.test(base);
  for (const { name, class: shape } of declarationsIn(blocks))
    if (shape && !shape.hidesFields && isOpen(shape.base)) plain.push(name);
  return plain;
}

export function namesInHook(state: readonly CodeFacts[]): string[] {
  return state.flatMap((block) => {
    const hook = declarationsIn([block]).find(({ name }) => name === SAVE_HOOK);
    return hook
      ? [SAVE_HOOK, ...block.uses.filter((use) => isWithin(use, hook.whole)).map(({ name }) => name)]
      : [];
  });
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
  module: readonly CodeFacts[],
  state: readonly CodeFacts[],
): SavedVariables | undefined {
  const declarations = declarationsIn(state);
  const names = (chosen: Declaration[]): string[] => [...new Set(chosen.map(({ name }) => name))];
  const variables = declarations.filter(({ sort }) => sort === "variable");
  const hook = names(declarations).find((name) => name === SAVE_HOOK);
  if (variables.length === 0 && !hook) return undefined;
  const helped = namesInHook(state);
  return {
    assignable: names(variables.filter(({ isAssignable }) => isAssignable)),
    held: names(variables).filter((name) => name !== hook),
    compared: names(variables.filter((it) => !it.isConstantFunction && !helped.includes(it.name))),
    classes: plainClasses([...module, ...state]),
    hook,
  };
}
