// What all the paths through an action agree on, and a doubt for each thing that they do not.
import type { ModeChange } from "@lexgen/model";
import { NEXT_MATCH } from "./code";
import type { Doubt, DoubtKind, Hazard, Site } from "./doubts";
import { effectOf, isModeStep, type Jump, type Path, type Step } from "./paths";
import type { Lengths, Value } from "./values";

/** The token is the first `length` characters of the match, or all but the last `count`. */
type Cut = { readonly site: Site } & (
  | { readonly kind: "shortenTo"; readonly length: number }
  /** It has a length too, where all matches are equally long. */
  | { readonly kind: "giveBack"; readonly count: number; readonly length?: number }
);

export interface Conduct {
  readonly modeChanges: readonly (ModeChange & { readonly site: Site })[];
  readonly cut?: Cut;
  readonly keep?: Site;
  /** Whether it can return a token. One that is sure to stop the scanner yields too, so that the caller sees it. */
  readonly yields: boolean;
  /** The name or the character literal of that token, where the action shows just one. */
  readonly token?: string;
  /** The same for two conducts that return the same, named or not. */
  readonly results: string;
  readonly doubts: readonly Doubt[];
}

interface Setting {
  readonly lengths: Lengths;
  readonly modeCount: number;
  readonly isAtEnd: boolean;
  readonly hasAnchors: boolean;
  /** Whether an action must end in a `break`, as in C. */
  readonly canFallThrough: boolean;
}

type Doubting = (kind: DoubtKind, site: Site) => void;

export function conductOf(paths: readonly Path[], setting: Setting, end: Site): Conduct {
  const doubts = new Map<string, Doubt>();
  const doubt: Doubting = (kind, site) => {
    const key = kind === "foreignMacro" ? site.word : kind;
    if (!doubts.has(key)) doubts.set(key, { kind, site });
  };
  for (const path of paths) doubtPath(path, setting, end, doubt);

  // What a path did is of no account once it has ended the scan, or left the text to another rule.
  const going = paths.filter(({ jump }) => !endsScan(jump) && jump?.kind !== "reject");
  const returns = going.flatMap(({ jump }) => (jump?.kind === "return" ? jump : []));
  if (returns[0] && returns.length < going.length) doubt("conditionalReturn", returns[0].site);
  // One that only ends the scan is still named after what it returns.
  const named = returns.length > 0 || setting.isAtEnd ? returns : paths.map(({ jump }) => jump);
  const tokens = new Set(named.map((jump) => (jump?.kind === "return" ? tokenOf(jump.value) : undefined)));
  const kinds = new Set(returns.map(({ value }) => (isOwnText(value) ? "text" : JSON.stringify(value))));
  const computed = returns.find(
    ({ value }) => value && !isOwnText(value) && value.kind !== "name" && value.kind !== "number",
  );
  // At the end, every call of the scanner runs the action anew, so a result that varies makes a run of tokens.
  const mayEndLater = setting.isAtEnd && returns.length > 0 && paths.some(({ jump }) => endsScan(jump));
  if (computed || kinds.size > 1 || mayEndLater)
    doubt(setting.isAtEnd ? "repeatsAtEnd" : "computedKind", (computed ?? returns[0]!).site);

  return {
    modeChanges: modeChangesOf(going, setting, setting.modeCount > 1 ? doubt : () => {}),
    ...(!setting.isAtEnd && { cut: cutOf(going, setting, doubt), keep: keepOf(going, doubt) }),
    yields:
      returns.length > 0 ||
      (!setting.isAtEnd && paths.length > 0 && paths.every(({ jump }) => endsScan(jump))),
    token: tokens.size === 1 ? [...tokens][0] : undefined,
    results: [...kinds].sort().join(),
    doubts: [...doubts.values()],
  };
}

export function returnsToken({ jump }: Path): boolean {
  return jump?.kind === "return" && !endsScan(jump);
}

/** A result of 0 is how a scanner says that the input is over. */
function endsScan(jump: Jump | undefined): boolean {
  if (jump?.kind !== "return") return jump?.kind === "stop" || jump?.kind === "throw";
  return jump.value?.kind === "number" && jump.value.number === 0 && !jump.value.isOfText;
}

/** `return yytext[0]`: the token's text tells its kind. */
function isOwnText(value: Value | undefined): boolean {
  return value?.kind === "character"
    ? value.isFirst || value.isLast
    : value?.kind === "number" && value.isOfText === true;
}

function tokenOf(value: Value | undefined): string | undefined {
  if (value?.kind === "number") return value.spelling;
  return value?.kind === "name" || value?.kind === "unknown" ? value.name : undefined;
}

function doubtPath({ steps, jump }: Path, setting: Setting, end: Site, doubt: Doubting): void {
  const isTextSeen = jump?.kind === "return" || steps.some(({ kind }) => kind === "keepText");
  const matters: Partial<Record<Hazard, boolean>> = {
    changesText: isTextSeen,
    setLineStart: setting.hasAnchors,
    foreignStop: !setting.isAtEnd && jump?.kind !== "return" && !endsScan(jump),
  };
  for (const step of steps) {
    if (step.kind === "unputLast" && (isTextSeen || setting.isAtEnd)) doubt("unput", step.site);
    if (step.kind === "hazard" && (matters[step.hazard] ?? true)) doubt(step.hazard, step.site);
  }
  if (!jump && setting.canFallThrough) doubt("fallsThrough", end);
  else if (jump?.kind === "goto" && jump.label !== NEXT_MATCH) doubt("jumpsAway", jump.site);
  else if (jump?.kind === "reject") doubt("reject", jump.site);
  else if (jump && endsScan(jump) && !setting.isAtEnd)
    doubt(jump.kind === "return" ? "terminate" : "stop", jump.site);
}

function modeChangesOf(
  paths: readonly Path[],
  { modeCount }: Setting,
  doubt: Doubting,
): Conduct["modeChanges"] {
  // Setting a mode does nothing where the next change leaves it without saving it.
  const lists = paths.map(({ steps }) =>
    steps
      .filter(isModeStep)
      .filter(({ kind }, at, all) => kind !== "setMode" || !all[at + 1] || all[at + 1]!.kind === "pushMode"),
  );
  const isShared = (step: Step, at: number, own: readonly Step[]): boolean =>
    lists.every((list) => effectOf(list[at]) === effectOf(step) && list.length === own.length) ||
    lists.every(
      (list) =>
        list.filter((it) => it.site.start === step.site.start && effectOf(it) === effectOf(step)).length ===
        1,
    );
  const isKnown = (step: Step): boolean =>
    step.kind === "popMode" || ("mode" in step && step.mode! >= 0 && step.mode! < modeCount);
  for (const list of lists)
    list.forEach((step, at) => {
      if (!isKnown(step)) doubt("computedMode", step.site);
      else if (!isShared(step, at, list)) doubt("conditionalMode", step.site);
    });
  const sure = lists.map((list) => list.filter((step, at) => isKnown(step) && isShared(step, at, list)));
  // The same changes in another order.
  const other = sure.find((list) => list.map(effectOf).join() !== sure[0]!.map(effectOf).join());
  if (other) doubt("conditionalMode", (other[0] ?? sure[0]![0]!).site);
  return (sure[0] ?? []) as Conduct["modeChanges"];
}

function cutOf(
  paths: readonly Path[],
  { lengths: [least, most] }: Setting,
  doubt: Doubting,
): Cut | undefined {
  const cuts = paths.map(({ steps, jump }): Cut | undefined => {
    const all = steps.filter((step) => step.kind === "shorten" || step.kind === "unputLast");
    const step = all.at(-1);
    if (!step) return undefined;
    const { site } = step;
    if (all[0]!.kind === "unputLast" && all.length > 1) return void doubt("unput", all[0]!.site);
    const to: Value = step.kind === "shorten" ? step.to : { kind: "length", plus: -1 };
    if (step.kind === "unputLast" && jump?.kind === "return") return undefined;
    if (to.kind === "number" && to.number >= 0 && to.number <= least)
      return { kind: "shortenTo", length: to.number, site };
    if (to.kind === "length" && to.plus < 0 && -to.plus <= least)
      return { kind: "giveBack", count: -to.plus, length: least === most ? most + to.plus : undefined, site };
    return to.kind === "length" && to.plus === 0 ? undefined : void doubt("computedCut", site);
  });
  const effects = new Set(cuts.map(effectOf));
  return effects.size > 1 ? void doubt("conditionalCut", cuts.find(Boolean)!.site) : cuts[0];
}

function keepOf(paths: readonly Path[], doubt: Doubting): Site | undefined {
  const keeps = paths.map(({ steps }) => steps.find(({ kind }) => kind === "keepText")?.site);
  const some = keeps.find(Boolean);
  return some && keeps.includes(undefined) ? void doubt("conditionalKeep", some) : some;
}
