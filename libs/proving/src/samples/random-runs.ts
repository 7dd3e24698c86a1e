// Inputs for what no automaton foretells: how another scanner's own state and rules bear on tokens in a row.
import { cached, CharSet, DEAD, Examples, shortestMatch } from "@lexgen/automaton";
import { Interpreter, ScannerFault } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import { type Random, randomFrom } from "@lexgen/source";
import { isStray } from "../scanning";
import type { Repertoire } from "./repertoire";

const TOKENS_IN_A_RUN = 40;
const LEGIBLE = CharSet.range(0x20, 0x7e);

/** Every second one is a near miss: a run with a few characters changed. */
export function randomRuns(machine: Machine, repertoire: Repertoire, count: number, seed: number): string[] {
  const random = randomFrom(seed + 1);
  // The first number after a small seed is small too.
  random(1);
  const writer = new RunWriter(machine, repertoire, random);
  return Array.from({ length: count }, (_, index) => (index % 2 === 0 ? writer.run() : writer.nearMiss()));
}

class RunWriter {
  private readonly automata;
  private readonly examples = new Map<number, Examples>();
  private readonly completions = new Map<string, string>();

  constructor(
    private readonly machine: Machine,
    private readonly repertoire: Repertoire,
    private readonly random: Random,
  ) {
    this.automata = machine.automata.map(({ minimal }) => minimal.restrict(repertoire.allowed));
  }

  run(tokens = TOKENS_IN_A_RUN): string {
    let [text, mode] = ["", 0];
    for (let tries = 0, count = 0; tries < 3 * tokens && count < tokens; tries++) {
      const longer = text + this.token(mode) + this.pick(["", "", " ", " ", "\n"]);
      const next = this.modeAfter(longer);
      if (next !== undefined) [text, mode, count] = [longer, next, count + 1];
    }
    return text;
  }

  nearMiss(): string {
    const characters = [...this.run(TOKENS_IN_A_RUN / 4)];
    for (let edits = 1 + this.random(2); edits > 0; edits--) {
      const other = this.pick([this.pick(this.repertoire.letters).text, this.pick(characters) ?? ""]);
      const [removed, added] = this.pick([
        [1, ""],
        [1, other],
        [0, other],
        [Infinity, ""],
      ] as const);
      characters.splice(this.random(characters.length), removed, added);
    }
    return characters.join("");
  }

  /** A walk along edges seldom spells a keyword, so half of them set out from any state. */
  private token(mode: number): string {
    const dfa = this.automata[mode]!;
    const examples = cached(this.examples, mode, () => new Examples(dfa));
    let state = this.pick([this.pick(dfa.starts), this.pick(examples.order)]);
    let text = examples.textTo(state);
    for (let steps = this.random(8) + Number(text === ""); steps > 0; steps -= 1 + this.random(3)) {
      const { set, to = DEAD } = this.pick(dfa.edges(state)) ?? {};
      if (!set || (text !== "" && dfa.labels[state] && this.random(2) === 0)) break;
      const choice = set.overlaps(LEGIBLE) && this.random(8) > 0 ? set.intersect(LEGIBLE) : set;
      const [first, last] = this.pick(choice.ranges);
      text += String.fromCodePoint(first + this.random(last - first + 1));
      state = to;
    }
    return text + cached(this.completions, `${mode} ${state}`, () => shortestMatch(dfa, [state]) ?? "");
  }

  /** Undefined if the text does not scan cleanly. */
  private modeAfter(text: string): number | undefined {
    let isClean = !text.startsWith("\ufeff");
    const interpreter = new Interpreter(
      this.machine,
      ({ kind, start, end }) => (isClean &&= !isStray(kind, start === end, this.machine)),
    );
    try {
      interpreter.end(text);
    } catch (error) {
      if (error instanceof ScannerFault) return undefined;
      throw error;
    }
    return isClean ? interpreter.mode : undefined;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.random(items.length)]!;
  }
}
