// The mode and shaping statements. After a new row, tsc shows each stage that has to obey it.

/** What a statement can take. `name` is a kind, as it was first spelled. */
interface Arguments {
  none: unknown;
  mode: { readonly mode: number };
  kind: { readonly name: string };
  length: { readonly length: number };
}

interface Row {
  /** In upper case, as `keyOf` gives it. */
  readonly name: string;
  /** Its name in the model and the plan. */
  readonly op: string;
  readonly argument: keyof Arguments;
  /** Whether `pragma Shape_Tokens` brings it; if not, `pragma Modes` does. */
  readonly shapes: boolean;
  /** Whether it gives a token even where its action does not return. */
  readonly yields: boolean;
  readonly usage: string;
  readonly description: string;
}

export const STATEMENTS = [
  {
    name: "SET_MODE",
    op: "setMode",
    argument: "mode",
    shapes: false,
    yields: false,
    usage: "SET_MODE (Name);",
    description: "Scans the next token in another mode",
  },
  {
    name: "PUSH_MODE",
    op: "pushMode",
    argument: "mode",
    shapes: false,
    yields: false,
    usage: "PUSH_MODE (Name);",
    description: "Saves the mode, and scans the next token in another",
  },
  {
    name: "POP_MODE",
    op: "popMode",
    argument: "none",
    shapes: false,
    yields: false,
    usage: "POP_MODE;",
    description: "Goes back to the mode that was saved last",
  },
  {
    name: "SET_KIND",
    op: "setKind",
    argument: "kind",
    shapes: true,
    yields: false,
    usage: "SET_KIND (Name);",
    description: "Gives the token another kind",
  },
  {
    name: "KEEP_TEXT",
    op: "keepText",
    argument: "none",
    shapes: true,
    yields: false,
    usage: "KEEP_TEXT;",
    description: "Makes the token's text the front of the next match",
  },
  {
    name: "SHORTEN_TO",
    op: "shortenTo",
    argument: "length",
    shapes: true,
    yields: false,
    usage: "SHORTEN_TO (1);",
    description: "Keeps only so many units of the match, and scans the rest again",
  },
  {
    name: "INSERT_TOKEN",
    op: "insertToken",
    argument: "kind",
    shapes: true,
    yields: true,
    usage: "INSERT_TOKEN (Name);",
    description: "Yields an empty token before this one",
  },
] as const satisfies readonly Row[];

export type StatementForm = (typeof STATEMENTS)[number];

/** One of the statements, with its argument. */
export type Change<Form extends Row = StatementForm> = Form extends Row
  ? { readonly kind: Form["op"] } & Arguments[Form["argument"]]
  : never;

export type ModeChange = Change<Extract<StatementForm, { shapes: false }>>;

const namesOf = (shapes: boolean): ReadonlySet<string> =>
  new Set(STATEMENTS.filter((it) => it.shapes === shapes).map(({ name }) => name));

export const MODE_STATEMENTS = namesOf(false);
export const SHAPING_STATEMENTS = namesOf(true);

/** `key` is a word in upper case. */
export function statementNamed(key: string): StatementForm | undefined {
  return STATEMENTS.find(({ name }) => name === key);
}

/** Undefined for an `op` such as `return`, which is none of them. */
export function statementOf(op: string): StatementForm | undefined {
  return STATEMENTS.find((it) => it.op === op);
}
