import { joinsCrLf, LINE_ENDS } from "@lexgen/automaton";
import { EMPTY_MATCH_LIMIT, kindsOf, type Machine, MODE_STACK_LIMIT, PREDEFINED } from "@lexgen/model";
import { type CodeBlock, codePointName } from "@lexgen/source";
import { Structure, type StructureOptions } from "../structure/structure";
import { untangle } from "../structure/untangle";
import { planActions, planCode } from "./actions";
import { planAutomaton } from "./automaton";
import { ENCODINGS } from "./encodings";
import { OutcomeTable } from "./outcomes";
import type {
  Encoding,
  PlanCode,
  PlanMode,
  PlanOutcome,
  PlanPart,
  PlanState,
  PlanUnmatched,
  ScanPlan,
  Step,
} from "./plan";
import { SetTable } from "./set-table";
import { SplitTable } from "./splits";
import { planTokenParts } from "./token-parts";

/** Everything that a target needs to know, and nothing about any one target. */
export function buildPlan(
  machine: Machine,
  encodingName: Encoding,
  options: StructureOptions & { readonly looksUpWords: boolean; readonly plansAda?: boolean },
): ScanPlan {
  const { lexicon } = machine;
  const { heading, shaping } = lexicon;
  const encoding = ENCODINGS[encodingName];
  const kinds = [...kindsOf(lexicon), ...PREDEFINED];
  const actions = planActions(lexicon, kinds, options.plansAda);
  const outcomes = new OutcomeTable(lexicon.aflex?.rules);
  const splits = new SplitTable(encoding);
  const dfa = planAutomaton(machine, encoding, { actions, outcomes, splits }, options.looksUpWords);
  const lineEnds = lexicon.lineEnds.intersect(encoding.repertoire);
  const sets = new SetTable(
    [...dfa.allEdges().map(({ set }) => set), ...splits.characterSets],
    lineEnds,
    dfa.alphabet,
    encoding,
  );
  const structure = new Structure(untangle(dfa), sets, encoding, options);

  const modes = lexicon.modes.map((mode, number): PlanMode => {
    const predefined = (kind: string): PlanOutcome =>
      outcomes.get(kind, actions[mode.actions.get(kind)?.index ?? -1]);
    const start = dfa.starts[2 * number]!;
    const lineStart = dfa.starts[2 * number + 1]!;
    return {
      number,
      name: mode.name,
      span: mode.declaration ?? heading.name,
      start,
      lineStart,
      region: structure.regionOf(start),
      lineRegion: structure.regionOf(lineStart),
      endOfLine: predefined("END_OF_LINE"),
      unrecognized: predefined("UNRECOGNIZED"),
      endOfInput: predefined("END_OF_INPUT"),
      choices: [...new Set(mode.actions.values())].map((action) => ({
        action: actions[action.index]!,
        kinds: action.kinds.filter((kind) => mode.actions.get(kind) === action),
      })),
    };
  });
  const states = dfa.labels.map((label, number): PlanState => ({
    number,
    edges: dfa.edges(number).map(({ set, to }) => ({ set: sets.get(set), to })),
    outcome: label?.outcome,
    outcomeAtEnd: label?.atEnd,
  }));
  const planBlock = (block: CodeBlock): PlanCode => planCode(block, lexicon.source);
  const unmatched = (key: keyof ScanPlan["unmatched"]): PlanUnmatched => ({
    kind: modes[0]![key].kind,
    byMode: modes.map((mode) => ({ mode: mode.name, outcome: mode[key] })),
    varies: modes.some((mode) => mode[key] !== modes[0]![key]),
  });
  const searchStates = splits.searchStates(sets);

  return {
    name: heading.name.text,
    ancestors: (heading.ancestors ?? []).map((name) => ({ name: name.text, span: name })),
    nameSpan: heading.name,
    sourceName: commentSafe(lexicon.source.fileName.replace(/^.*[/\\]/s, "")),
    encoding: encodingName,
    patterns: lexicon.patterns.map((name) => ({
      name: name.text,
      span: name,
      partOf: lexicon.partOf?.get(name.text),
    })),
    kinds,
    modes,
    actions,
    ...outcomes.finish(),
    wordTables: outcomes.wordTables,
    splits: splits.splits,
    searchStates,
    acceptingTails: searchStates.filter(({ accepts }) => accepts).map(({ number }) => number),
    states,
    parts: structure.parts,
    sets: sets.sets,
    wideRanges: sets.wideRanges,
    symbolCount: sets.symbolCount,
    lineEnds: {
      set: sets.get(lineEnds),
      isStandard: lineEnds.key === LINE_ENDS.key,
      joinsCrLf: joinsCrLf(lineEnds),
    },
    ...(shaping && {
      shaping: {
        span: lexicon.pragmas.get("Shape_Tokens")!,
        kinds: shaping.kinds.map((name) => ({ name: name.text, span: name })),
        emptyMatchLimit: EMPTY_MATCH_LIMIT,
      },
    }),
    ...(machine.parts && { tokenParts: planTokenParts(lexicon, machine.parts, kinds, encoding) }),
    slotCount: structure.slots.size,
    hasModes: lexicon.modes[0]!.declaration !== undefined,
    hasLineAnchors: modes.some((mode) => mode.start !== mode.lineStart),
    hasManyStarts: modes.some(({ region, lineRegion }) => region !== 1 || lineRegion !== 1),
    hasEndAction: modes.some(({ endOfInput }) => endOfInput.action),
    isSplit: structure.parts.length > 1,
    unmatched: {
      endOfLine: unmatched("endOfLine"),
      endOfInput: unmatched("endOfInput"),
      unrecognized: unmatched("unrecognized"),
    },
    modeStackLimit: MODE_STACK_LIMIT,
    ada: {
      context: heading.context,
      formalPart: heading.formalPart,
      parent: heading.parent?.map(({ text }) => text),
      declarations: heading.declarations,
      ...(options.plansAda && { lineAt: (offset: number) => lexicon.source.positionOf(offset).line }),
    },
    typescript: {
      moduleCode: heading.moduleCode.map(planBlock),
      stateCode: heading.stateCode.map(planBlock),
    },
    ...(lexicon.aflex && { aflex: lexicon.aflex }),
  };
}

/** Every step of some parts, outer ones first. */
export function stepsOf(parts: readonly PlanPart[]): Step[] {
  const steps = parts.flatMap(({ regions }) => regions.flatMap(({ body }) => body));
  for (const step of steps) {
    if ("body" in step) steps.push(...step.body);
    if (step.op === "branch") steps.push(...step.arms.flatMap(({ body }) => body), ...step.otherwise);
  }
  return steps;
}

function commentSafe(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => `<${codePointName(character.codePointAt(0)!)}>`);
}
