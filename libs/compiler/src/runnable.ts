// The scanner that `lexgen scan --run` loads.
import { configure, emit, type SourceMap } from "@lexgen/codegen";
import {
  type Action,
  codeBlocksOf,
  type Lexicon,
  type Machine,
  PREDEFINED,
  reachedStatements,
} from "@lexgen/model";
import { type CodeBlock, type Problems, type Span, textStartOf } from "@lexgen/source";
import { factsOf, mayTakeFromScanner } from "@lexgen/typescript-code";
import { javascriptEmitter } from "./javascript-target";

export interface Runnable {
  readonly lexicon: Lexicon;
  /** An ES module. */
  readonly code: string;
  readonly sourceMap: SourceMap;
  /** The block of code that the scanner calls as `action1`, and so on. */
  readonly actionSpans: readonly Span[];
  /** Whether its code may read on from its token, and so take the end of a chunk for the end of the input. */
  readonly readsOn: boolean;
  /** The modules that are loaded before its code runs: where each is named, and a statement that only loads it. */
  readonly imports: readonly (Span & { readonly name: string; readonly statement: string })[];
}

const READING_MEMBERS = ["peek", "advance", "nextKind", "rescan", "restore", "reset"];

/** With `reportsSkips`, each action that comes to its end without a token calls the scanner's `onSkip`. */
export function buildRunnable(
  machine: Machine,
  reportsSkips: boolean,
  problems: Problems,
): Runnable | undefined {
  if (!canRun(machine.lexicon, problems)) return undefined;
  const lexicon = reportsSkips ? reportingSkips(machine.lexicon) : machine.lexicon;
  const target = configure(javascriptEmitter, { sourceMap: true, declarations: false });
  const [file] = emit({ ...machine, lexicon }, target, problems);
  if (!file) return undefined;
  const { module, state, actions } = codeBlocksOf(machine.lexicon);
  const statements = lexicon.actions.flatMap(reachedStatements);
  return {
    lexicon: machine.lexicon,
    code: file.text,
    sourceMap: file.sourceMap!,
    actionSpans: statements.flatMap((it) => (it.kind === "typescript" ? it.span : [])),
    readsOn: mayTakeFromScanner(READING_MEMBERS, [...state, ...actions].map(factsOf), module.map(factsOf)),
    imports: module.flatMap(importsOf),
  };
}

function importsOf(block: CodeBlock): Runnable["imports"] {
  const offset = textStartOf(block);
  return factsOf(block).imports.flatMap(({ value: name, attributes, start, end }) => {
    if (!attributes) return [];
    const clause = attributes.length > 0 ? ` with ${JSON.stringify(Object.fromEntries(attributes))}` : "";
    return {
      name,
      statement: `import ${JSON.stringify(name)}${clause};`,
      start: offset + start,
      end: offset + end,
    };
  });
}

function canRun({ origin: { ownCode }, heading, actions }: Lexicon, problems: Problems): boolean {
  const ada = actions.flatMap(({ statements }) => statements).find(({ kind }) => kind === "ada");
  if (!ownCode && !ada) return true;
  const message = `--run runs only TypeScript between %{ and %}, and this is ${ownCode?.description ?? "Ada"}`;
  const help = "without --run, scan shows the tokens and runs no code";
  problems.error("not-runnable", ada?.span ?? heading.name, message, help);
  return false;
}

function reportingSkips(lexicon: Lexicon): Lexicon {
  const reporting = (action: Action): Action => {
    const { span, statements } = action;
    const code = { ...span, text: "scanner.onSkip?.();" };
    return { ...action, statements: [...statements, { kind: "typescript", span, code }] };
  };
  const { heading } = lexicon;
  const unnamed = { index: lexicon.actions.length, span: heading.name, kinds: PREDEFINED, isOthers: false };
  const actions = [...lexicon.actions, { ...unnamed, statements: [], body: heading.context }].map(reporting);
  const modes = lexicon.modes.map((mode) => ({
    ...mode,
    actions: new Map([
      ...PREDEFINED.map((kind) => [kind, actions.at(-1)!] as const),
      ...[...mode.actions].map(([kind, { index }]) => [kind, actions[index]!] as const),
    ]),
  }));
  return { ...lexicon, actions, modes };
}
