// Warnings about `%{ %}` code that compiles, but does not do what it seems to.
import type { Lexicon } from "@lexgen/model";
import type { CodeBlock, Problems, Span } from "@lexgen/source";
import {
  type Declaration,
  isCast,
  isFunction,
  type Node,
  nodesOf,
  parseBlock,
  scopeOf,
  targetOf,
  type Use,
  usesIn,
} from "./typescript-tree";
import { TOKEN_FIELDS } from "./user-code";
import { namesInHook, plainClasses, SAVE_HOOK, SAVED_CLASSES } from "./variables";

type Placed<Item> = Item & { readonly span: Span };

interface Code {
  readonly declarations: Placed<Declaration>[];
  readonly uses: Placed<Use>[];
}

/** Their objects have no state that scanning changes. */
const STATELESS_CLASSES = /^(TextDecoder|TextEncoder|Intl|\w*Error)$/;
const SAVED_PROTOTYPES = [Array, Map, Set, String, Number, RegExp, Date, Uint8Array].map(
  (type) => type.prototype,
);
const SHAPING_METHODS = /^(setKind|keepText|shortenTo|insertToken)$/;
const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;

export function checkCode(lexicon: Lexicon, problems: Problems): void {
  const { module, state, actions } = codeOf(lexicon);
  const declarations = [...state.declarations, ...actions.declarations];
  const uses = [...state.uses, ...actions.uses];
  const isOwn = (name: string): boolean => state.declarations.some((known) => known.name.name === name);

  for (const {
    name: { name },
    span,
  } of declarations) {
    if (name !== "scanner" && !TOKEN_FIELDS.includes(name)) continue;
    const hidden = name === "scanner" ? "the scanner" : `the token's \`${name}\``;
    problems.warning("hidden-token-field", span, `this declaration hides ${hidden}`, "give it another name");
  }
  for (const {
    name: { name },
    isAssigned,
    span,
  } of uses) {
    if (!isAssigned || !TOKEN_FIELDS.includes(name) || isOwn(name)) continue;
    problems.warning(
      "lost-assignment",
      span,
      `assigning to \`${name}\` does not change the token`,
      name === "kind"
        ? "call `scanner.setKind`, under `pragma Shape_Tokens;`"
        : "use a variable of your own; `return x;` gives the token the value x",
    );
  }
  for (const use of lexicon.shaping || isOwn("scanner") ? [] : uses) {
    const method = use.name.name === "scanner" && methodOf(use);
    if (!method || !SHAPING_METHODS.test(method)) continue;
    const message = `the scanner has \`${method}\` only in a lexicon that shapes tokens`;
    problems.warning("no-shaping", use.span, message, "add `pragma Shape_Tokens;` after `patterns`");
  }

  const classes = plainClasses([...module.declarations, ...state.declarations]);
  const helped = namesInHook(state.declarations);
  for (const {
    name: { name },
    node,
    span,
  } of state.declarations) {
    if (node.type !== "VariableDeclarator" || helped.includes(name)) continue;
    const own = uses.filter((use) => use.name.name === name);
    if (!hidesState(node.init, own, classes)) continue;
    problems.warning(
      "unsaved-variable",
      span,
      `the scanner's \`save\` cannot see the state inside \`${name}\``,
      `keep it in arrays, Maps, Sets or plain objects, or declare \`function ${SAVE_HOOK}()\`, which returns a function that puts it back`,
    );
  }
}

/** Any caller may peek or restore, and module-level variables are no part of a scanner's state. */
export function checkSharedVariables(lexicon: Lexicon, problems: Problems): void {
  const { module, state, actions } = codeOf(lexicon);
  const uses = [...module.uses.filter(({ isInFunction }) => isInFunction), ...state.uses, ...actions.uses];
  for (const {
    name: { name },
    node,
    span,
  } of module.declarations) {
    if (node.type !== "VariableDeclarator") continue;
    if (state.declarations.some((own) => own.name.name === name)) continue;
    if (!uses.some((use) => use.name.name === name && changes(use))) continue;
    problems.warning(
      "unsaved-variable",
      span,
      `all scanners share \`${name}\`, and \`peek\` and \`restore\` do not put it back`,
      "declare it after `is`, where each scanner has its own",
    );
  }
}

function codeOf({ heading, actions }: Lexicon): Record<"module" | "state" | "actions", Code> {
  const blocks = actions.flatMap(({ statements }) =>
    statements.flatMap((statement) => (statement.kind === "typescript" ? statement.code : [])),
  );
  return {
    module: read(heading.moduleCode, true),
    state: read(heading.stateCode, true),
    actions: read(blocks, false),
  };
}

function read(blocks: readonly CodeBlock[], isShared: boolean): Code {
  const parsed = blocks.flatMap(({ text, start }) => {
    const program = parseBlock(text);
    if (!program) return [];
    const offset = start + "%{".length;
    const placed = <Item extends Use | Declaration>(item: Item): Placed<Item> => ({
      ...item,
      span: { start: offset + item.name.start!, end: offset + item.name.start! + item.name.name.length },
    });
    // A function's parameters and variables are its own affair, like those of any TypeScript function.
    const scopes = isShared ? [program] : nodesOf(program, isFunction).filter((node) => !isFunction(node));
    return { declarations: scopes.flatMap(scopeOf).map(placed), uses: usesIn(program, isShared).map(placed) };
  });
  return {
    declarations: parsed.flatMap(({ declarations }) => declarations),
    uses: parsed.flatMap(({ uses }) => uses),
  };
}

/** Follows `name.a[b].c` outwards: what is then done to it, and the last property named. */
function accessOf({ name, path }: Use): { whole: Node; parent?: Node; property?: string } {
  let whole: Node = name;
  let property: string | undefined;
  for (const parent of path.toReversed()) {
    if ("object" in parent && "computed" in parent && parent.object === whole) {
      property = parent.property.type === "Identifier" && !parent.computed ? parent.property.name : "";
    } else if (!isCast(parent)) return { whole, parent, property };
    whole = parent;
  }
  return { whole, property };
}

/** The method that a use calls; empty when it calls the variable itself. */
function methodOf(use: Use): string | undefined {
  const { whole, parent, property = "" } = accessOf(use);
  return parent && "callee" in parent && parent.callee === whole ? property : undefined;
}

function changes(use: Use): boolean {
  const { whole, parent } = accessOf(use);
  return use.isAssigned || (parent && targetOf(parent)) === whole || MUTATORS.test(methodOf(use) ?? "");
}

/** Whether a variable seems to hold an object, or a closure, that changes where `save` cannot look. */
function hidesState(
  initial: Node | null | undefined,
  uses: readonly Use[],
  classes: readonly string[],
): boolean {
  const assigned = uses.flatMap(({ isAssigned, path }) => (isAssigned ? path.slice(-1) : []));
  const sources = [...(initial ? [initial] : []), ...assigned]
    .filter((source) => !isFunction(source))
    .flatMap((source) => nodesOf(source, isFunction));
  const methods = uses.flatMap((use) => methodOf(use) ?? []);
  return sources.some((source) => {
    if (source.type === "CallExpression")
      return methods.some((method) => !SAVED_PROTOTYPES.some((prototype) => method in prototype));
    if (source.type !== "NewExpression") return false;
    const name = nodesOf(source.callee).find((node) => node.type === "Identifier")?.name ?? "";
    const isSaved = SAVED_CLASSES.test(name) || STATELESS_CLASSES.test(name) || classes.includes(name);
    return !isSaved && (methods.length > 0 || uses.some((use) => !use.isAssigned && changes(use)));
  });
}
