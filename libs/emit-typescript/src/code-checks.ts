// Messages about `%{ %}` code that parses, but does not do what it seems to.
import type { RenderedFile } from "@lexgen/codegen";
import { codeBlocksOf, type Lexicon } from "@lexgen/model";
import {
  type CodeBlock,
  listed,
  printable,
  type Problems,
  type Span,
  suggestion,
  textStartOf,
} from "@lexgen/source";
import { type Declaration, factsOf, type Use } from "@lexgen/typescript-code";
import { checkExports } from "./settings";
import { TOKEN_FIELDS } from "./user-code";
import { changes, namesInHook, plainClasses, SAVE_HOOK, SAVED_CLASSES, savedVariables } from "./variables";

/** With its place in the lexicon. */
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

export function checkCode(lexicon: Lexicon, problems: Problems): void {
  warnOfOpenBlocks(lexicon, problems);
  checkExports(lexicon, problems);
  const { module, state, actions } = codeOf(lexicon);
  const declarations = [...state.declarations, ...actions.declarations];
  const uses = [...state.uses, ...actions.uses];
  const isOwn = (name: string): boolean => state.declarations.some((known) => known.name === name);

  for (const { name, span } of declarations) {
    if (name !== "scanner" && !TOKEN_FIELDS.includes(name)) continue;
    const hidden = name === "scanner" ? "the scanner" : `the token's \`${name}\``;
    problems.warning("hidden-token-field", span, `this declaration hides ${hidden}`, "give it another name");
  }
  for (const { name, span } of module.declarations) {
    const isUsed = uses.some((use) => use.isFree && use.name === name);
    if (!TOKEN_FIELDS.includes(name) || !isUsed || isOwn(name)) continue;
    const message = `in actions and the declarative part, \`${name}\` is the token's, and not this one`;
    problems.warning("hidden-token-field", span, message, "give it another name");
  }
  for (const { name, isAssigned, span } of uses) {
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
  for (const { name, method = "", span } of lexicon.shaping || isOwn("scanner") ? [] : uses) {
    if (name !== "scanner" || !SHAPING_METHODS.test(method)) continue;
    const message = `the scanner has \`${method}\` only in a lexicon that shapes tokens`;
    problems.warning("no-shaping", span, message, "add `pragma Shape_Tokens;` after `patterns`");
  }
  if (!isOwn("scanner")) checkUsesOfParts(lexicon, problems);

  const { moduleCode, stateCode } = lexicon.heading;
  const classes = plainClasses([...moduleCode, ...stateCode].map(factsOf));
  const helped = namesInHook(stateCode.map(factsOf));
  for (const variable of state.declarations) {
    const { name, sort, span } = variable;
    if (helped.includes(name)) continue;
    const own = uses.filter((use) => use.name === name);
    // A function or a class is not saved at all, and so neither is a static field.
    if (!(sort === "variable" ? hidesState(variable, own, classes) : own.some(isWritten))) continue;
    problems.warning(
      "unsaved-variable",
      span,
      `the scanner's \`save\` cannot see the state inside \`${name}\``,
      `keep it in arrays, Maps, Sets or plain objects, or declare \`function ${SAVE_HOOK}()\`, which returns a function that puts it back`,
    );
  }
}

function checkUsesOfParts(lexicon: Lexicon, problems: Problems): void {
  const { state, actions } = codeBlocksOf(lexicon);
  const names = lexicon.parts?.names.map(({ text }) => text);
  for (const block of [...state, ...actions]) {
    const uses = factsOf(block).uses.filter(({ name, isFree }) => isFree && name === "scanner");
    for (const { name, given = [], start, end } of uses.flatMap(({ members }) => members ?? [])) {
      if (name !== "part" && name !== "parts") continue;
      const span = { start: textStartOf(block) + start, end: textStartOf(block) + end };
      if (!names) {
        const message = `the scanner has \`${name}\` only in a lexicon that names parts`;
        const help = `add \`pragma Parts (${given.join(", ") || "Name"});\` after \`patterns\``;
        problems.warning("no-parts", span, message, help);
      }
      for (const unknown of names && name === "part" ? given.filter((it) => !names.includes(it)) : []) {
        const help = suggestion(unknown, names!) ?? `\`pragma Parts\` names ${listed(names!)}`;
        problems.warning("unknown-part", span, `there is no part called ${printable(unknown)}`, help);
      }
    }
  }
}

/** A block that lacks its `%}` runs on to the end of the next one. */
function warnOfOpenBlocks(lexicon: Lexicon, problems: Problems): void {
  for (const block of Object.values(codeBlocksOf(lexicon)).flat()) {
    const { fault } = factsOf(block);
    if (!fault || !block.text.includes("%{", fault.offset)) continue;
    problems.warning(
      "unclosed-code",
      { start: block.start, end: textStartOf(block) },
      "this `%{` has no `%}` before the next `%{`, and what lies between is not TypeScript",
      "end this block with `%}`",
    );
  }
}

/** Any caller may peek or restore, and module-level variables are no part of a scanner's state. */
export function checkSharedVariables(lexicon: Lexicon, problems: Problems): void {
  const { module, state, actions } = codeOf(lexicon);
  const uses = [...module.uses.filter(({ isInFunction }) => isInFunction), ...state.uses, ...actions.uses];
  for (const { name, sort, span } of module.declarations) {
    if (sort === "import" || state.declarations.some((own) => own.name === name)) continue;
    if (!uses.some((use) => use.name === name && (sort === "variable" ? changes : isWritten)(use))) continue;
    problems.warning(
      "unsaved-variable",
      span,
      `all scanners share \`${name}\`, and \`peek\` and \`restore\` do not put it back`,
      "declare it after `is`, where each scanner has its own",
    );
  }
}

/** The typescript target copies such code as it is, and cannot save the variables that it declares. */
export function checkReadable(lexicon: Lexicon, problems: Problems): void {
  for (const block of Object.values(codeBlocksOf(lexicon)).flat()) {
    const { fault } = factsOf(block);
    if (!fault) continue;
    const start = textStartOf(block) + fault.offset;
    problems.warning(
      "unread-code",
      { start, end: start + 1 },
      `this code cannot be read: ${fault.message}`,
      "each block must be whole TypeScript; this one is copied as it is, and `save` misses any variable that it declares",
    );
  }
}

/** The lexicon's module-level code shares one scope with the scanner, which counts on JavaScript's globals. */
export function checkHiddenGlobals(lexicon: Lexicon, module: RenderedFile, problems: Problems): void {
  const own = withoutCopies(module);
  // Nearly always this spares a parse of the whole scanner.
  const suspects = codeOf(lexicon).module.declarations.filter(
    ({ name }) => name in globalThis && own.includes(name),
  );
  if (suspects.length === 0) return;
  const { uses } = factsOf({ text: own });
  const { moduleCode, stateCode } = lexicon.heading;
  const saved = savedVariables(moduleCode.map(factsOf), stateCode.map(factsOf));
  for (const { name, span } of suspects) {
    // `save` names each of the lexicon's own classes once.
    const meant = saved?.classes.includes(name) ? 1 : 0;
    if (uses.filter((use) => use.isFree && use.name === name).length <= meant) continue;
    const message = `this hides JavaScript's own \`${name}\`, which the scanner uses`;
    const help = "give it another name; an import can take one with `as`";
    problems.warning("hidden-global", span, message, help);
  }
}

function withoutCopies({ text, copies }: RenderedFile): string {
  const sorted = copies.toSorted((a, b) => a.start - b.start);
  return [0, ...sorted.map(({ end }) => end)].map((from, at) => text.slice(from, sorted[at]?.start)).join("");
}

function codeOf(lexicon: Lexicon): Record<"module" | "state" | "actions", Code> {
  const { module, state, actions } = codeBlocksOf(lexicon);
  return { module: placed(module, true), state: placed(state, true), actions: placed(actions, false) };
}

/** With `isShared`, what a block declares at its top level is for other blocks too. */
function placed(blocks: readonly CodeBlock[], isShared: boolean): Code {
  const inLexicon = <Item extends Span>(block: CodeBlock, items: readonly Item[]): Placed<Item>[] => {
    const offset = textStartOf(block);
    return items.map((item) => ({ ...item, span: { start: offset + item.start, end: offset + item.end } }));
  };
  return {
    declarations: blocks
      .flatMap((block) => inLexicon(block, factsOf(block).declarations))
      .filter(({ isTopLevel }) => isTopLevel || !isShared),
    uses: blocks
      .flatMap((block) => inLexicon(block, factsOf(block).uses))
      .filter(({ isFree }) => isFree || isShared),
  };
}

function isWritten({ isAssigned, isChangedWithin }: Use): boolean {
  return isAssigned || isChangedWithin;
}

/** Whether a variable seems to hold an object, or a closure, that changes where `save` cannot look. */
function hidesState(variable: Declaration, uses: readonly Use[], classes: readonly string[]): boolean {
  const methods = uses.flatMap(({ method }) => method ?? []);
  return [variable, ...uses]
    .flatMap(({ makers }) => makers)
    .some(({ className: name }) => {
      if (name === undefined)
        return methods.some((method) => !SAVED_PROTOTYPES.some((prototype) => method in prototype));
      const isSaved = SAVED_CLASSES.test(name) || STATELESS_CLASSES.test(name) || classes.includes(name);
      return !isSaved && (methods.length > 0 || uses.some((use) => !use.isAssigned && changes(use)));
    });
}
