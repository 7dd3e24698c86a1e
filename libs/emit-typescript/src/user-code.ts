// What the templates know of the lexicon's `%{ %}` blocks.
import type { PlanCode, PlanStatement, Reporter, TemplateData } from "@lexgen/codegen";
import { type CodeFacts, factsOf, mayTakeFromScanner, mayUseVariable } from "@lexgen/typescript-code";
import { type Settings, settingsOf, withSettingsApplied } from "./settings";
import { type SavedVariables, savedVariables } from "./variables";

/** What action code can read of its token, as plain variables. */
export const TOKEN_FIELDS = ["kind", "text", "line", "column", "start", "end"];

/** A token and a state hold a column too. */
const COLUMN_MEMBERS = ["column", "endColumn", "token", "save"];
const LOOK_AHEAD_MEMBERS = ["peek", "restore", "advance", "nextKind", "rescan"];

type Code = PlanStatement & { op: "code" };

interface Block extends PlanCode {
  /** Whether indenting it would change it. */
  readonly isLayoutSensitive: boolean;
}

export interface UserCode {
  /** Whether there is code that can see the scanner. */
  readonly hasCode: boolean;
  readonly moduleCode: readonly Block[];
  readonly stateCode: readonly Block[];
  readonly actionCode: readonly (Block & Code & { readonly alwaysReturns: boolean })[];
  /** Those that the code may use. */
  readonly tokenFields: readonly string[];
  readonly readsColumn: boolean;
  /** Whether an action may move the scanner, and so make others run. */
  readonly actionsLookAhead: boolean;
  readonly returnsValues: boolean;
  readonly variables: SavedVariables | undefined;
  readonly settings: Settings | undefined;
  /** Whether the type of what `createActions` gives can be written out. */
  readonly hasPlainActions: boolean;
}

export function userCode({ typescript, handlers }: TemplateData): UserCode {
  const used = new Set(handlers.flatMap(({ statements }) => codeIn(statements)));
  const actionCode = [...used].sort((a, b) => a.number - b.number);
  const module = typescript.moduleCode.map(factsOfCode);
  const state = typescript.stateCode.map(factsOfCode);
  const visible = [...state, ...actionCode.map(factsOfCode)];
  const tokenFields = TOKEN_FIELDS.filter((field) => visible.some((facts) => mayUseVariable(facts, field)));
  const returnsValues = actionCode.some((code) => factsOfCode(code).returnsValue);
  const settings = settingsOf(typescript.stateCode, [...TOKEN_FIELDS, "scanner"]);
  return {
    hasCode: visible.length > 0,
    moduleCode: typescript.moduleCode.map(withLayout),
    stateCode: typescript.stateCode.map(withSettingsApplied).map(withLayout),
    actionCode: actionCode.map((code) => ({
      ...withLayout(code),
      alwaysReturns: factsOfCode(code).alwaysReturns,
    })),
    tokenFields,
    readsColumn: tokenFields.includes("column") || mayTakeFromScanner(COLUMN_MEMBERS, visible, module),
    actionsLookAhead: actionCode.length > 0 && mayTakeFromScanner(LOOK_AHEAD_MEMBERS, visible, module),
    returnsValues,
    variables: savedVariables(module, state),
    settings,
    hasPlainActions: !returnsValues && (settings?.hasAllTypes ?? true),
  };
}

/** Module-level code shares its scope with what a feature adds to the module. */
export function checkFreeNames(data: TemplateData, taken: RegExp, why: string, report: Reporter): void {
  for (const code of data.typescript.moduleCode) {
    for (const name of new Set(factsOfCode(code).topNames.filter((it) => taken.test(it))))
      report.error(
        "name-taken",
        code.block,
        `this code declares \`${name}\`, and ${why}`,
        "give it another name",
      );
  }
}

export function codeIn(statements: readonly PlanStatement[]): Code[] {
  return statements.filter((statement) => statement.op === "code");
}

export function factsOfCode({ block }: PlanCode): CodeFacts {
  return factsOf(block);
}

function withLayout<Given extends PlanCode>(code: Given): Given & Block {
  return { ...code, isLayoutSensitive: factsOfCode(code).hasLongString };
}
