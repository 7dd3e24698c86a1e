// Decides whether two scanners that make the same matches also cut them into the same parts.
import {
  type Alternative,
  chars,
  choice,
  Cutter,
  type Dfa,
  EMPTY_TEXT,
  RegexCompiler,
  unlikeCuts,
} from "@lexgen/automaton";
import { maySteer } from "@lexgen/compiler";
import type { Lexicon, Machine } from "@lexgen/model";
import { keyOf } from "@lexgen/source";
import { arrivalsIn, followerOf } from "../samples/arrivals";
import { Packer } from "../samples/packer";
import { Repertoire } from "../samples/repertoire";
import { Routes } from "../samples/routes";
import { Threads } from "../samples/threads";
import { lineOf } from "../source-line";
import type { Difference } from "./comparison";
import { codeOfAction } from "./copied-code";
import type { Meter } from "./meter";
import { outputOf, type ShownToken } from "./outputs";
import { both, type Pair } from "./standing";

export function partNamesOf({ lexicon }: Machine): string[] {
  return lexicon.parts?.names.map(({ text }) => text) ?? [];
}

/** The names of the parts that one has and the other lacks. Letter case does not count. */
export function partsOnlyIn(machine: Machine, other: Machine): string[] {
  const known = partNamesOf(other).map(keyOf);
  return partNamesOf(machine).filter((name) => !known.includes(keyOf(name)));
}

/** Whether copied code could tell the two lists of parts apart. Without the pragma, none asks for a part. */
export function codeMaySeeOtherParts(machines: Pair<Machine>): boolean {
  const [old, newer] = both((side) => partNamesOf(machines[side]).sort().join());
  const hasCode = ({ lexicon }: Machine): boolean =>
    lexicon.actions.some((action) => codeOfAction(action, lexicon).length > 0);
  return old !== newer && old !== "" && newer !== "" && machines.some(hasCode);
}

/** Only the parts that both name are compared, so that to name one more is no change. */
export class PartComparer {
  private readonly keys: readonly string[];
  readonly differences: Difference[] = [];
  /** The kinds that are neither proved alike nor shown to differ. */
  readonly doubtful: string[] = [];
  private routes?: Routes;

  /** `matchAlike` says whether they make the same matches: with shaping, the same tokens can come of others. */
  constructor(
    private readonly machines: Pair<Machine>,
    private readonly matchAlike: () => boolean,
    private readonly meter: Meter,
  ) {
    const [old, newer] = both((side) => partNamesOf(machines[side]).map(keyOf));
    this.keys = old.filter((name) => newer.includes(name));
  }

  /** Throws `AutomatonTooLarge` at a limit. */
  run(): void {
    if (this.keys.length === 0) return;
    const lexicons = both((side) => this.machines[side].lexicon);
    const kinds = lexicons.flatMap(({ parts, patterns }) =>
      parts!.tokens.map(({ id }) => patterns[id]!.text),
    );
    for (const kind of new Set(kinds)) {
      const [old, newer] = both((side) => alternativesOf(kind, lexicons[side]));
      // A token that only one has can never win, if they make the same matches.
      const verdict = old && newer ? this.compare(kind, [old, newer]) : "alike";
      if (typeof verdict === "object") this.differences.push(verdict);
      else if (verdict === "doubtful" || !this.matchAlike()) this.doubtful.push(kind);
    }
  }

  private compare(
    kind: string,
    alternatives: Pair<readonly Alternative[]>,
  ): Difference | "alike" | "doubtful" {
    const regexes = alternatives.flat().flatMap(({ head, tail }) => [head, tail ?? []].flat());
    const compiler = new RegexCompiler(
      [...regexes, ...this.machines[0].compiler.alphabet.classes.map(chars)],
      this.meter,
    );
    const cutters = both((side) => {
      const numbers = partNamesOf(this.machines[side]).map((name) => this.keys.indexOf(keyOf(name)));
      return new Cutter(compiler, (part) => (numbers[part]! < 0 ? undefined : numbers[part]));
    });
    let verdict: "alike" | "doubtful" = "alike";
    for (const [old, newer] of counterparts(alternatives, cutters[0], this.machines)) {
      const tail = cutters[0].dfaOf(old.tail ?? EMPTY_TEXT);
      const unlike = unlikeCuts(
        cutters[0].cuttingOf(old.head),
        cutters[1].cuttingOf(newer.head),
        tail,
        compiler,
      );
      if (!unlike.labels.includes(true)) continue;
      for (const input of this.inputsFor(kind, unlike)) {
        const difference = input === undefined ? undefined : this.differenceOn(input, kind);
        if (difference) return difference;
        verdict = "doubtful";
      }
    }
    return verdict;
  }

  /** Inputs in which the kind wins with a text of the automaton. Undefined stands for one that could not be made. */
  private *inputsFor(kind: string, texts: Dfa<true>): Generator<string | undefined> {
    const [machine] = this.machines;
    const repertoire = new Repertoire(machine);
    const routes = (this.routes ??= new Routes(new Threads(machine, repertoire, this.meter, false)));
    const packer = new Packer(routes);
    const follower = followerOf(texts);
    for (const [mode, { minimal }] of machine.automata.entries()) {
      for (const arrival of arrivalsIn(mode, routes, follower, repertoire.lettersOf(texts.alphabet))) {
        const { outcome, atEnd } = minimal.labels[arrival.state] ?? {};
        const wins = [outcome, atEnd].some((it) => it && machine.lexicon.patterns[it.token]!.text === kind);
        if (!wins || !texts.labels[arrival.extra]) continue;
        for (const endsInput of [true, false]) yield packer.alone({ ...arrival, endsInput });
      }
    }
    // Code may lead where `scan` does not.
    if (routes.hasGaps || maySteer(machine.lexicon)) yield undefined;
  }

  private differenceOn(input: string, kind: string): Difference | undefined {
    const [old, newer] = both((side) => outputOf(this.machines[side], input, false).tokens);
    const gistOf = (token: ShownToken | undefined): string =>
      (token?.parts ?? [])
        .filter(({ name }) => this.keys.includes(keyOf(name)))
        .map(({ name, start, end }) => `${keyOf(name)} ${start} ${end}`)
        .join();
    const unlike = old.filter((token, at) => gistOf(token) !== gistOf(newer[at]));
    if (unlike.length === 0) return undefined;
    const [before, after] = both((side) => {
      const { patterns, source } = this.machines[side].lexicon;
      return {
        kind: unlike[0]!.kind,
        place: lineOf(
          patterns.find(({ text }) => text === kind)!,
          source,
        ),
      };
    });
    const skippedOnly = unlike.every(({ skipped }) => skipped);
    return { input, old, new: newer, at: { old: before, new: after }, skippedOnly, partsOnly: true };
  }
}

function alternativesOf(
  kind: string,
  { parts, modes, patterns }: Lexicon,
): readonly Alternative[] | undefined {
  const tokens = [...parts!.tokens, ...modes.flatMap((mode) => mode.tokens)];
  return tokens.find(({ id }) => patterns[id]!.text === kind)?.alternatives;
}

/** The pairs of alternatives by which the two may match one token. */
function counterparts(
  sides: Pair<readonly Alternative[]>,
  cutter: Cutter,
  machines: Pair<Machine>,
): Pair<Alternative>[] {
  const isPlain = ({ tail, atLineStart }: Alternative): boolean => !tail && !atLineStart;
  const [old, newer] = both((side) =>
    sides[side].every(isPlain)
      ? [{ head: choice(sides[side].map(({ head }) => head)), atLineStart: false }]
      : sides[side],
  );
  // Minimal automata of one language have equal tables.
  const gistOf = (alternatives: readonly Alternative[], side: 0 | 1): string =>
    JSON.stringify([
      machines[side].lexicon.matching,
      alternatives.map(({ head, tail, atLineStart }) => [
        atLineStart,
        [head, tail].map((regex) => regex && [cutter.dfaOf(regex).rows, cutter.dfaOf(regex).labels]),
      ]),
    ]);
  return gistOf(old, 0) === gistOf(newer, 1)
    ? old.map((it, at) => [it, newer[at]!])
    : old.flatMap((it) => newer.map((other): Pair<Alternative> => [it, other]));
}
