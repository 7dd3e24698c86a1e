// What the templates are given beyond the plan. Users' templates read it too, so a released member stays.
import type { TemplateData } from "@lexgen/codegen";
import { type Adapter, ADAPTER_NAMES, ADAPTERS } from "./adapters";
import { type ChevrotainTypes, chevrotainTypes } from "./chevrotain";
import { type Dispatch, dispatch } from "./dispatch";
import { runsFromTable } from "./engine";
import type { Features } from "./features";
import { type NestedCode, nestedCode } from "./nested-code";
import { type PartTables, partTables } from "./parts";
import { type ReleasedData, releasedData } from "./released";
import { type StateTable, stateTable } from "./state-table";
import { type Symbols, symbols } from "./symbols";
import { type TokenKinds, tokenKinds } from "./token-kinds";
import { tokenList, type TokenListData } from "./token-list";
import { factsOfCode, type UserCode, userCode } from "./user-code";
import { type Keywords, keywords } from "./word-tables";

type Export = "KINDS" | "sameState";
/** What the user has done with a name. One that they only declare can still be exported. */
type Claim = "free" | "declared" | "exported";

export interface TypeScriptData
  extends Symbols, NestedCode, Keywords, Dispatch, TokenKinds, UserCode, ReleasedData {
  /** Given if the automaton runs from a table, and then no nested code is written. */
  readonly stateTable: StateTable | undefined;
  /** Those that were asked for. */
  readonly adapters: readonly Adapter[];
  readonly chevrotain: ChevrotainTypes | false;
  readonly tokenList: TokenListData | false;
  readonly partTables: PartTables | false;
  /** Which of these names the user's templates leave to the scanner. */
  readonly members: Readonly<Record<"nextKind" | "peek" | "rescan" | "endLine" | "endColumn", boolean>>;
  readonly ownNames: Readonly<Record<Export, Claim>>;
  /** Whether the scanner has `rescan`, and keeps what that needs. */
  readonly rescans: boolean;
  /** Whether it notes how far it has read, for `readTo`. */
  readonly tracksReading: boolean;
  /** Whether `peek` must give an action the variables of its own token back. */
  readonly refreshesAfterPeek: boolean;
  /** Whether `peek` must hide its matches from `onMatch`. */
  readonly reportsMatches: boolean;
}

export function typescriptData(data: TemplateData, features: Features): TypeScriptData {
  const { options } = data;
  const adapters = ADAPTER_NAMES.filter((name) => options[name]);
  if (data.shaping) features.require("shaping");
  if (data.tokenParts) features.require("parts");
  for (const name of adapters) features.require(name);
  if (options.engine === "tables") features.require("stateTable");
  // These are asked only for their notes: the user's templates leave them out by themselves.
  for (const name of ["laterExports", "states", "lookAhead", "tokenEnds"] as const) features.allow(name);
  if (options.chevrotain) features.allow("chevrotainGroups");

  // With its keywords back in it, an automaton may be large that would have been code anyway.
  const isTable = features.allow("stateTable") && runsFromTable(data) && features.allow("ownMatching");
  const kinds = tokenKinds(data);
  const code = userCode(data);
  if (code.settings) features.require("settings");
  const members = {
    nextKind: features.allow("nextKind"),
    peek: features.allow("peek"),
    rescan: features.allow("rescan"),
    endLine: features.allow("endLine"),
    endColumn: features.allow("endColumn"),
  };
  const cases = dispatch(data, kinds.kindOfOutcome, features);
  return {
    ...symbols(data),
    ...nestedCode(data, isTable ? [] : data.parts),
    ...keywords(data),
    ...cases,
    ...kinds,
    ...code,
    ...releasedData(data, features),
    stateTable: isTable ? stateTable(data) : undefined,
    adapters: adapters.map((name) => ADAPTERS[name]),
    chevrotain: !!options.chevrotain && chevrotainTypes(data, kinds.tokenKinds),
    tokenList: !!options.tokenList && tokenList(data, code, isTable),
    partTables: !!data.tokenParts && partTables(data, data.tokenParts, cases.orderedHandlers),
    members,
    ownNames: { KINDS: claimOn("KINDS", code, features), sameState: claimOn("sameState", code, features) },
    rescans: data.hasModes && members.rescan,
    tracksReading: features.allow("tracksReading"),
    refreshesAfterPeek: code.actionsLookAhead && features.allow("refreshesAfterPeek"),
    reportsMatches: !!options.antlr && features.allow("antlrMatches"),
  };
}

function claimOn(name: Export, { moduleCode }: UserCode, features: Features): Claim {
  const blocks = moduleCode.map(factsOfCode);
  if (blocks.some(({ exportedNames }) => exportedNames.includes(name)) || !features.allow(name))
    return "exported";
  return blocks.some(({ topNames, fault }) => fault || topNames.includes(name)) ? "declared" : "free";
}
