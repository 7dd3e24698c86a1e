// The kinds that the lexicon's code may give to `setKind` and `insertToken`.
import { cached, reachable } from "@lexgen/automaton";
import type { Span } from "@lexgen/source";
import { type CodeFacts, handsOnScanner, type Use } from "@lexgen/typescript-code";
import { changes, isWithin } from "./variables";

/** "any" where they are computed. */
export type Shaped = Record<"setKind" | "insertToken", readonly string[] | "any">;

/** A part of a block. */
interface Piece {
  readonly facts: CodeFacts;
  readonly span: Span;
}

const WHOLE = { start: 0, end: Infinity };

export class KindsInCode {
  private readonly all: readonly CodeFacts[];
  /** For each name that actions share, its declaration and all that puts something into it. */
  private readonly sources = new Map<string, Piece[]>();
  private readonly known = new Map<CodeFacts, Shaped>();

  constructor(
    module: readonly CodeFacts[],
    private readonly state: readonly CodeFacts[],
    private readonly actions: readonly CodeFacts[],
  ) {
    this.all = [...module, ...state, ...actions];
    for (const facts of [...module, ...state])
      for (const { name, whole, isTopLevel } of facts.declarations)
        if (isTopLevel) cached(this.sources, name, () => []).push({ facts, span: whole });
    for (const facts of this.all)
      for (const use of facts.uses.filter((it) => it.effect && changes(it)))
        if (use.isFree || !actions.includes(facts))
          this.sources.get(use.name)?.push({ facts, span: use.effect! });
  }

  /** Of `candidates`, those that some code may name, whether or not an action is seen to lead to it. */
  namedAmong(candidates: readonly string[]): readonly string[] {
    if (this.all.some(({ isOpaque }) => isOpaque)) return candidates;
    const inReach = [...this.state, ...this.actions].map((facts) => shapingIn([{ facts, span: WHOLE }]));
    const given = [...inReach, ...this.actions.map((it) => this.of(it))].flatMap((it) => Object.values(it));
    const names = new Set(
      given.includes("any")
        ? this.all.flatMap(({ strings }) => strings.map(({ value }) => value))
        : given.flat(),
    );
    return candidates.filter((name) => names.has(name));
  }

  /** How an action shapes its token, by itself or through the names that it leads to. */
  of(action: CodeFacts): Shaped {
    return cached(this.known, action, () => this.follow(action));
  }

  private follow(action: CodeFacts): Shaped {
    // What such a block declares is unknown, so any name may lead there.
    if (this.state.some(({ fault }) => fault)) return { setKind: "any", insertToken: "any" };
    const whole = { facts: action, span: WHOLE };
    const namesIn = (piece: Piece): string[] =>
      usesIn(piece).flatMap(({ name, isFree }) => (isFree || piece.facts !== action ? name : []));
    const sourcesOf = (name: string): Piece[] => this.sources.get(name) ?? [];
    const names = reachable(namesIn(whole), (name) => sourcesOf(name).flatMap(namesIn));
    return shapingIn([whole, ...[...names].flatMap(sourcesOf)]);
  }
}

function usesIn({ facts, span }: Piece): Use[] {
  return facts.uses.filter((use) => isWithin(use, span));
}

function shapingIn(pieces: readonly Piece[]): Shaped {
  const isLost = pieces
    .flatMap(usesIn)
    .some((use) => handsOnScanner(use) || (use.isFree && use.name === "eval"));
  const members = pieces.flatMap(({ facts, span }) => facts.members.filter((it) => isWithin(it, span)));
  const givenTo = (method: string): string[] | "any" => {
    const calls = members.filter(({ name }) => name === method);
    const isUnknown = isLost || pieces.some(({ facts }) => facts.fault) || calls.some(({ given }) => !given);
    return isUnknown ? "any" : calls.flatMap(({ given }) => given!);
  };
  return { setKind: givenTo("setKind"), insertToken: givenTo("insertToken") };
}
