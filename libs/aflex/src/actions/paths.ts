// One way through an action, and what it has done to the scanner so far.
import type { ModeChange } from "@lexgen/model";
import type { Hazard, Site } from "./doubts";
import { Unreadable } from "./limits";
import { type Bounds, isSame, type Lengths, type Value, vague } from "./values";

export type Step = { readonly site: Site } & (
  | { readonly kind: "setMode" | "pushMode"; readonly mode?: number }
  | { readonly kind: "popMode" | "keepText" }
  | { readonly kind: "shorten"; readonly to: Value }
  /** An `unput` of the match's own last character. */
  | { readonly kind: "unputLast" }
  | { readonly kind: "hazard"; readonly hazard: Hazard }
);

export function isModeStep(step: Step): step is Step & { kind: ModeChange["kind"] } {
  return step.kind === "setMode" || step.kind === "pushMode" || step.kind === "popMode";
}

/** A path with a jump passes over statements, until it meets its label or the end. */
export type Jump = { readonly site: Site } & (
  | { readonly kind: "goto"; readonly label: string }
  | { readonly kind: "return"; readonly value?: Value }
  | { readonly kind: "throw" | "stop" | "reject" }
);

export interface Path {
  readonly steps: readonly Step[];
  /** `undefined` for one that other code may change, and that is therefore not followed. */
  readonly variables: ReadonlyMap<string, Value | undefined>;
  readonly jump?: Jump;
}

/** What is known of a match before its action runs. */
export interface Match {
  readonly lengths: Lengths;
  readonly mode?: number;
  /** The codes of the first and last byte of the text, or the bounds of them. */
  readonly first?: number | Bounds;
  readonly last?: number | Bounds;
}

export type Result = readonly [Path, Value];

export const START: Path = { steps: [], variables: new Map() };

const MOST_PATHS = 64;
const MOST_STEPS = 100;

type Deed = { readonly site: Site };

/** Paths are compared after every statement, and share most of their steps. */
const effects = new WeakMap<Deed, string>();

/** What a step, a jump or a cut does, wherever it stands. */
export function effectOf(part: Deed | undefined): string {
  if (!part) return "";
  let effect = effects.get(part);
  if (effect === undefined) effects.set(part, (effect = JSON.stringify({ ...part, site: undefined })));
  return effect;
}

export function withStep(path: Path, step: Step): Path {
  if (path.steps.length >= MOST_STEPS) throw new Unreadable(step.site);
  const isRepeated =
    (step.kind === "hazard" || step.kind === "keepText") &&
    path.steps.some((it) => effectOf(it) === effectOf(step));
  return isRepeated ? path : { ...path, steps: [...path.steps, step] };
}

export function withHazard(path: Path, hazard: Hazard, site: Site): Path {
  return withStep(path, { kind: "hazard", hazard, site });
}

/** What a path has done, and how it goes on. */
export function historyOf({ steps, jump }: Path): string {
  return steps.length === 0 ? effectOf(jump) : [...steps, jump].map(effectOf).join();
}

export function withVariable(path: Path, key: string, value: Value | undefined): Path {
  return { ...path, variables: new Map(path.variables).set(key, value) };
}

/** As after any number of further rounds of a loop. */
export function forgetful(path: Path): Path {
  return {
    ...path,
    variables: new Map([...path.variables].map(([key, value]) => [key, value && vague(value)])),
  };
}

/** Paths that have done the same become one, which knows of each variable only what they agree on. */
export function merged(paths: readonly Path[]): Path[] {
  if (paths.length < 2) return [...paths];
  const byEffect = new Map<string, Path>();
  for (const path of paths) {
    const key = historyOf(path);
    const twin = byEffect.get(key) ?? path;
    byEffect.set(key, twin.variables === path.variables ? twin : { ...twin, variables: agreed(twin, path) });
    // Only one of them can have done nothing.
    if (byEffect.size > MOST_PATHS)
      throw new Unreadable([path, ...paths].flatMap(({ steps, jump }) => steps[0] ?? jump ?? [])[0]!.site);
  }
  return [...byEffect.values()];
}

function agreed(one: Path, other: Path): Path["variables"] {
  const keys = new Set([...one.variables.keys(), ...other.variables.keys()]);
  return new Map(
    [...keys].map((key) => {
      const [mine, theirs] = [one.variables.get(key), other.variables.get(key)];
      return [key, mine && theirs && (isSame(mine, theirs) ? mine : vague(mine, theirs))];
    }),
  );
}
