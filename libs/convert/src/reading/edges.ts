// Takes forms apart at their first or last character.
import { CharSet } from "@lexgen/automaton";
import { attempt } from "@lexgen/source";
import { choiceOf, type Form, repeatOf, sequenceOf, setForm } from "../forms";

export type Side = "first" | "last";

/** A part of a form's texts: a front, and then an ending of one set for each character. */
interface Parted {
  readonly front: Form;
  readonly ending: readonly Form[];
}

const NOTHING_MORE = sequenceOf([]);
/** Beyond these, a pattern that is taken apart is no longer one that a person would keep. */
const MOST_PARTS = 8;
const MOST_STEPS = 20_000;
const MOST_DEPTH = 200;

class TooIntricate extends Error {}

/** Whatever is too intricate gives `undefined`. */
export class Edges {
  private steps = 0;
  private depth = 0;

  constructor(private readonly definitions: ReadonlyMap<string, Form>) {}

  /** The characters that a form's texts have at one side. */
  charactersOf(form: Form, side: Side): CharSet | undefined {
    return this.attempt(() => this.edge(form, side));
  }

  /** Those of a form's texts that have one of some characters at one side. */
  narrowed(form: Form, side: Side, set: CharSet): Form | undefined {
    return this.attempt(() => this.narrow(form, side, set));
  }

  /** A form's texts, parted before their last `count` characters. Those that are shorter are left out. */
  parted(form: Form, count: number): Parted[] | undefined {
    return this.attempt(() => {
      let parts: Parted[] = [{ front: form, ending: [] }];
      for (let cut = 0; cut < count; cut++) {
        parts = parts.flatMap(({ front, ending }) => this.peel(front, ending));
        if (parts.length > MOST_PARTS) throw new TooIntricate();
      }
      return parts;
    });
  }

  mayBeEmpty(form: Form): boolean | undefined {
    return this.attempt(() => this.isOptional(form));
  }

  private attempt<Result>(work: () => Result): Result | undefined {
    this.steps = this.depth = 0;
    return attempt(TooIntricate, work);
  }

  private within<Result>(form: Form, work: (form: Exclude<Form, { kind: "reference" }>) => Result): Result {
    if (++this.steps > MOST_STEPS || ++this.depth > MOST_DEPTH) throw new TooIntricate();
    const result =
      form.kind === "reference" ? this.within(this.definitions.get(form.name)!, work) : work(form);
    this.depth--;
    return result;
  }

  private isOptional(whole: Form): boolean {
    return this.within(whole, (form) => {
      if (form.kind === "set") return false;
      if (form.kind === "repeat" && form.min === 0) return true;
      return form.items[form.kind === "choice" ? "some" : "every"]((item) => this.isOptional(item));
    });
  }

  /** Each item that can give the character at one side, with what then stands further in. */
  private candidates(form: Form & { items: readonly Form[] }, side: Side): { item: Form; inner: Form }[] {
    if (form.kind === "choice") return form.items.map((item) => ({ item, inner: NOTHING_MORE }));
    if (form.kind === "repeat") {
      const { items, min, max } = form;
      const inner = max > 1 ? repeatOf(items[0], Math.max(0, min - 1), max - 1) : NOTHING_MORE;
      return max === 0 ? [] : [{ item: items[0], inner }];
    }
    const found: { item: Form; inner: Form }[] = [];
    for (const rest = [...form.items]; rest.length > 0;) {
      const item = side === "first" ? rest.shift()! : rest.pop()!;
      found.push({ item, inner: sequenceOf(rest) });
      if (!this.isOptional(item)) break;
    }
    return found;
  }

  private edge(whole: Form, side: Side): CharSet {
    return this.within(whole, (form) =>
      form.kind === "set"
        ? form.set
        : CharSet.union(this.candidates(form, side).map(({ item }) => this.edge(item, side))),
    );
  }

  private narrow(whole: Form, side: Side, set: CharSet): Form | undefined {
    const edge = this.edge(whole, side);
    if (!edge.overlaps(set)) return undefined;
    if (edge.minus(set).isEmpty && !this.isOptional(whole)) return whole;
    return this.within(whole, (form) => {
      if (form.kind === "set") return setForm(form.set.intersect(set));
      const ways = this.candidates(form, side).flatMap(({ item, inner }) => {
        const outer = this.narrow(item, side, set);
        return outer ? sequenceOf(side === "first" ? [outer, inner] : [inner, outer]) : [];
      });
      return choiceOf(ways);
    });
  }

  /** Moves the last character of a form's texts to the start of an ending. */
  private peel(whole: Form, ending: readonly Form[]): Parted[] {
    return this.within(whole, (form): Parted[] => {
      if (form.kind === "set") return [{ front: NOTHING_MORE, ending: [whole, ...ending] }];
      return this.candidates(form, "last").flatMap(({ item, inner }) =>
        this.peel(item, ending).map((it) => ({ ...it, front: sequenceOf([inner, it.front]) })),
      );
    });
  }
}
