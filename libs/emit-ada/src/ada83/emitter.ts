import { reachable } from "@lexgen/automaton";
import {
  builtIn,
  type BuiltInEmitter,
  fallsOut,
  type PlanLineEnds,
  type PlanSet,
  type Reporter,
  type Step,
  stepsOf,
  type TemplateData,
  UsageError,
} from "@lexgen/codegen";
import { mentions, MODE_STATEMENTS, PREDEFINED } from "@lexgen/model";
import { type CopiedAda, keyOf } from "@lexgen/source";
import { adaTemplates } from "../generated/templates";
import type { Call } from "../helper-call";
import { RESERVED_LATER, STANDARD_NAMES, STANDARD_TYPES } from "../words/ada-words";
import { choicesOf, listingLiteral, namesEveryByte, wideClasses } from "../words/characters";
import { literalsFor } from "../words/identifiers";
import {
  checkUnitName,
  fileStem,
  fullName,
  HIDEABLE,
  libraryUnitName,
  shieldedFromAncestors,
} from "../words/unit-names";
import { callsUndeclared, checkLatin1Strings, copiedName, copiedText } from "./copied-ada";
import type { ActionData, AutomatonData, UnitData } from "./data";
import { planEnumeration } from "./enumeration";
import { FEATURES } from "./features";
import { distinctLabels, endsInLabel } from "./labels";
import { refuseAskingForParts } from "./parts";
import { KIND_NAMES, MODE_NAMES } from "./references";
import { boundedLengths, shaping, SHAPING_WORDS } from "./shaping";
import { warnOfUnsetNext } from "./unset-next";

const MAX_BUFFER_SIZE = 1_000_000_000;
const ETX = 3;
const ADVANCES = ["CHAR_ADVANCE", "LOOK_AHEAD", "FINAL_ADVANCE"];
/** Beyond this, inlining costs the compiler more than it saves the scanner. */
const MOST_INLINED_STATES = 100;

type Advance = Step & { op: "advance" };

/** The original generator's output: Ada 83, in the shape of the 1989 listing. */
export const adaEmitter: BuiltInEmitter = builtIn({
  name: "ada",
  encodings: ["latin-1", "utf-8"],
  language: "ada",
  options: { bufferSize: 65_536, restart: false },
  pragmas: ["Line_Ends", "Parts", "Shape_Tokens"],
  files: [
    { template: "specification", nameTemplate: "specification-name", when: "formalPart" },
    { template: "body", nameTemplate: "body-name" },
  ],
  templates: adaTemplates,
  helpers: {
    namesEveryByte,
    pattern: (name: string, { data }: Call<UnitData>) => data.root.patternType.spellings.get(name),
    patterns: (names: string[], { data }: Call<UnitData>) =>
      names.map((name) => data.root.patternType.spellings.get(name)),
    mode: (name: string, { data }: Call<UnitData>) => data.root.modeType.spellings.get(name),
    choices: ({ symbols }: PlanSet, { data }: Call<UnitData>) =>
      choicesOf(symbols, data.root.isUtf8 ? String : listingLiteral, ".."),
    /** ETX also stands for the end of the input, so an arm that takes it has to look closer. */
    holdsEndMark: ({ symbols }: PlanSet, { data }: Call<UnitData>) =>
      !data.root.isUtf8 && symbols.some(({ first, last }) => first <= ETX && ETX <= last),
    endsLine: (subject: string, { data }: Call) => endsLine(subject, data.root.lineEnds),
    endsOpen,
    isOneLoop: (steps: readonly Step[]) => steps.length === 1 && steps[0]!.op === "loop",
    advanceProcedure: (step: Advance, { data }: Call<AutomatonData>) =>
      advanceProcedure(step, data.root.mayPeek),
    /** Within a package called String, Ada's own is STANDARD.STRING. */
    qualifying(this: unknown, name: string | undefined, call: Call) {
      const text = call.fn(this);
      if (call.data.root.ancestors.length > 0) return shieldedFromAncestors(text, call.data.root, "STANDARD");
      return name ? text.replace(new RegExp(`(?<!\\w\\.?)${name}\\b`, "g"), `STANDARD.${name}`) : text;
    },
  },
  writes: "ada",
  features: FEATURES,
  prepare(data, report, overrides) {
    checkBufferSize(Number(data.options.bufferSize));
    if (data.shaping) overrides.require("shaping", { code: "unsupported-pragma", span: data.shaping.span });
    if (data.tokenParts) refuseAskingForParts(data, report);
    warnOfUnsetNext(data, report);
    return {
      ...unit(data, report),
      ...actions(data),
      ...automaton(data),
      ...shaping(data, report),
    };
  },
});

/** A condition that `subject` ends a line. It is a symbol if some line end is wide, or else a CHARACTER. */
function endsLine(subject: string, { set }: PlanLineEnds): string[] {
  const spell = set.isWide ? String : listingLiteral;
  return set.symbols.map(({ first, last }) =>
    first === last ? `${subject} = ${spell(first)}` : `${subject} in ${spell(first)}..${spell(last)}`,
  );
}

/** As `fallsOut`, but a case that names every character has no `others` to fall out of. */
function endsOpen(steps: readonly Step[], call: Call): boolean {
  const last = steps.at(-1)!;
  if (last.op !== "branch") return fallsOut(steps);
  return (
    last.arms.some(({ body }) => endsOpen(body, call)) ||
    (fallsOut(last.otherwise) && !namesEveryByte(last.arms, call))
  );
}

function advanceProcedure(step: Advance, mayPeek: boolean): string {
  if (step.isLast && (step.set.hasLineEnd || !mayPeek)) return "FINAL_ADVANCE";
  return step.accepts ? "CHAR_ADVANCE" : "LOOK_AHEAD";
}

function checkBufferSize(size: number): void {
  if (!Number.isInteger(size) || size < 1 || size > MAX_BUFFER_SIZE)
    throw new UsageError(`the buffer size must be a whole number from 1 to ${MAX_BUFFER_SIZE}`);
}

function packageName(data: TemplateData, report: Reporter): string {
  const { formalPart } = data.ada;
  const key = keyOf(data.name);
  checkUnitName(data, report, "warning");
  // GNAT cannot instantiate a generic that has the name of one of its own formals.
  const isFormal = formalPart?.words.some(
    ({ text }, at, words) => keyOf(text) === key && /^(type|procedure|function)$/i.test(words[at - 1]!.text),
  );
  const hidesFromFormals = formalPart && HIDEABLE.has(key) && mentions(formalPart, key);
  // A body alone has to match a specification that the user wrote.
  const ownName = formalPart ? libraryUnitName(data, report, isFormal || hidesFromFormals) : data.name;
  if (RESERVED_LATER.has(keyOf(ownName)))
    report.warning("reserved-name", data.nameSpan, `${ownName} is a reserved word after Ada 83`);
  return fullName(data, ownName);
}

function enumerations(
  data: TemplateData,
  code: readonly CopiedAda[],
  unitNames: readonly string[],
  report: Reporter,
): Pick<UnitData, "patternType" | "modeType"> {
  const isChild = data.ancestors.length > 0;
  const taken = [...unitNames, ...(data.shaping ? SHAPING_WORDS : []), ...(isChild ? HIDEABLE : [])];
  const patterns = [
    ...literalsFor([...data.patterns, ...(data.shaping?.kinds ?? [])], "PATTERN_ID", "Pattern", report),
    ...PREDEFINED.map((name) => ({ name, literal: name })),
  ];
  const modes = data.hasModes ? literalsFor(data.modes, "MODE_ID", "Mode", report) : [];
  const procedures = data.shaping && KIND_NAMES.procedures;
  const patternNaming = { ...KIND_NAMES, package: "PATTERN_NAMES", procedures };
  return {
    patternType: planEnumeration(patterns, patternNaming, code, taken, isChild),
    modeType: planEnumeration(modes, { ...MODE_NAMES, package: "MODE_NAMES" }, code, taken, isChild),
  };
}

/** The package, its names, and the code that is copied into it. */
function unit(data: TemplateData, report: Reporter): UnitData {
  const { context, formalPart, parent = [], declarations } = data.ada;
  const unitName = packageName(data, report);
  const unitNames = [...unitName.split("."), ...parent].map(keyOf);
  const hiddenName = unitNames.find((name) => STANDARD_NAMES.has(name) && name !== "STANDARD");

  const inside = [declarations, ...data.actions.map(({ ada }) => ada)];
  const code = [context, ...(formalPart ? [formalPart] : []), ...inside];
  const isUsed = (name: string): boolean => inside.some((piece) => mentions(piece, name));
  const { patternType, modeType } = enumerations(data, code, unitNames, report);

  const isUtf8 = data.encoding === "utf-8";
  if (!isUtf8) checkLatin1Strings(code, report);
  const respellings = new Map([
    ...patternType.respellings,
    ...modeType.respellings,
    ...(data.shaping ? boundedLengths(inside) : []),
    ...distinctLabels(data.actions.map(({ ada }) => ada)),
  ]);
  const copy = (piece: CopiedAda): string => copiedText(piece, respellings, isUtf8);
  return {
    isUtf8,
    fullName: fullName(data),
    unitName,
    parentName: copiedName(parent.join("."), isUtf8),
    fileStem: fileStem([...parent, unitName].join(".")),
    hiddenName,
    restoredType: hiddenName && STANDARD_TYPES.has(hiddenName) && isUsed(hiddenName) ? hiddenName : undefined,
    patternType,
    modeType,
    context: copy(context),
    formalPart: formalPart && copy(formalPart),
    declarations: copy(declarations),
    copiedActions: data.actions.map((action) => ({
      ...action,
      text: copy(action.ada),
      endsInLabel: endsInLabel(action.ada),
    })),
    callsRestart: callsUndeclared(code, "RESTART_SCANNER"),
    uses: Object.fromEntries(
      ["CURRENT_SYMBOL", "CUR_MODE", ...MODE_STATEMENTS].map((name) => [name, isUsed(name)]),
    ),
    silencedInAdvance: ["MORE", "NEXT"]
      .filter((name) => !data.actions.some(({ ada }) => mentions(ada, name)))
      .map((name) => `*""${name}""*`),
  };
}

function actions({ actions, modes, patterns, outcomes, shaping }: TemplateData): ActionData {
  const kindCount = patterns.length + (shaping?.kinds.length ?? 0) + PREDEFINED.length;
  const named = new Set(["END_OF_INPUT", "END_OF_LINE", ...actions.flatMap(({ kinds }) => kinds)]);
  const multiline = outcomes.filter((it) => it.mayHoldLineEnd && it.kind !== "END_OF_LINE");
  return {
    needsOthers: !actions.some(({ isOthers }) => isOthers) && named.size < kindCount,
    actionsByMode: modes.map(({ name, choices }) => ({
      name,
      choices: choices.map(({ kinds, action }) => ({ kinds, number: action.number })),
      needsOthers: choices.flatMap(({ kinds }) => kinds).length < kindCount,
    })),
    multilineKinds: [...new Set(multiline.map(({ kind }) => kind))],
    countsLines: shaping !== undefined || multiline.length > 0,
  };
}

function automaton(data: TemplateData): AutomatonData {
  // In the listing, CHAR_BUFFER always holds the character after a token, and copied code may count on it.
  const mayPeek = [data.ada.declarations, ...data.actions.map(({ ada }) => ada)].some((code) =>
    mentions(code, "CHAR_BUFFER"),
  );
  const called = new Set(
    stepsOf(data.parts).flatMap((step) => (step.op === "advance" ? [advanceProcedure(step, mayPeek)] : [])),
  );
  return {
    mayPeek,
    advances: Object.fromEntries([...called].map((name) => [name, true])),
    inlined:
      data.states.length > MOST_INLINED_STATES
        ? []
        : ["READ_CHAR", ...ADVANCES.filter((name) => called.has(name)), "START_TOKEN"],
    matchesNothing: data.states.every(({ outcome, outcomeAtEnd }) => !outcome && !outcomeAtEnd),
    outgrowsSplits: outgrowsSplits(data),
    wideClasses: wideClasses(data, ".."),
  };
}

function outgrowsSplits({ states }: TemplateData): boolean {
  const afterSplit = reachable(
    states.filter(({ outcome }) => outcome?.split).map(({ number }) => number),
    (state) => states[state]!.edges.map(({ to }) => to),
  );
  return [...afterSplit].some((state) =>
    [states[state]!.outcome, states[state]!.outcomeAtEnd].some((outcome) => outcome && !outcome.split),
  );
}
