import { type CharSet, groupedBy } from "@lexgen/automaton";
import type { Span } from "@lexgen/source";
import { type Form, partsOf, setForm } from "./forms";
import type { Phrase } from "./layout";
import type { LetterCase } from "./letter-case";
import type { PatternText } from "./lexicon-text";
import { nameOfSet, type Names } from "./names";
import { NO_REMARKS, type Remarks } from "./remarks";
import { type Alternative, formsOf } from "./rules";
import { Speller } from "./spelling";

/** A set that would be spelled less often than this is not worth a name. */
const LEAST_USES = 3;

/** The patterns of one draft, as they are spelled. */
export class Patterns {
  readonly texts: PatternText[] = [];
  readonly ignoringCase: string[] = [];
  readonly origins = new Map<string, Span>();
  private readonly setNames = new Map<string, string>();

  constructor(
    private readonly names: Names,
    private readonly definitionNames: ReadonlyMap<string, string>,
    private readonly letterCase: LetterCase,
  ) {}

  /** Gives patterns of their own to the well-known sets that `forms` spell again and again. */
  addCommonSets(forms: readonly Form[], origin: Span): void {
    const spelled = forms.flatMap(partsOf).flatMap((part): CharSet[] => {
      const again = part.kind === "repeat" && part.min > 0 && part.max === Infinity ? part.items[0] : part;
      return again.kind === "set" ? [again.set] : [];
    });
    for (const uses of groupedBy(spelled, (set) => set.key)) {
      const set = uses[0]!;
      const wish = uses.length >= LEAST_USES && nameOfSet(set);
      if (!wish) continue;
      const name = this.names.take(wish, `One_${wish}`);
      this.add(name, origin, [{ ...NO_REMARKS, head: setForm(set), atLineStart: false }]);
      this.setNames.set(set.key, name);
    }
    this.addRemarks({ ...NO_REMARKS, above: [""] });
  }

  add(name: string, origin: Span, alternatives: readonly (Alternative & Remarks)[]): void {
    const ignoresCase = this.letterCase.isIgnoredIn(alternatives.flatMap(formsOf));
    if (ignoresCase) this.ignoringCase.push(name);
    const helpers: PatternText[] = [];
    const speller = new Speller({
      ignoresCase,
      nameOf: (definition) => this.definitionNames.get(definition)!,
      nameOfSet: (set) => this.setNames.get(set.key),
      define: (phrase) => {
        const helper = this.names.take(`${name}_Part`);
        helpers.push({ name: helper, alternatives: [{ ...NO_REMARKS, phrase }] });
        return helper;
      },
    });
    const spell = ({ atLineStart, head, tail }: Alternative): Phrase => {
      if (!atLineStart && !tail) return speller.whole(head);
      const items = formsOf({ atLineStart, head, tail }).map((form) => speller.operand(form));
      return { open: atLineStart ? "^ " : "", items, operator: "#" };
    };
    this.texts.push(
      { name, alternatives: alternatives.map((it) => ({ ...it, phrase: spell(it) })) },
      ...helpers,
    );
    this.origins.set(name, origin);
  }

  addRemarks(remarks: Remarks): void {
    this.texts.push({ alternatives: [{ ...remarks, phrase: "" }] });
  }
}
