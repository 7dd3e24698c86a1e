import type { Definition } from "@lexgen/aflex";
import { type CharSet, groupedBy } from "@lexgen/automaton";
import { keyOf, type Span } from "@lexgen/source";
import { commentedOut } from "../comments";
import { type Alternative, type Form, formsOf, partsOf, setForm } from "../forms";
import { nameOfSet, type Names } from "../names";
import type { ReadFile } from "../reading/file";
import { NO_REMARKS, type Remarks } from "../reading/remarks";
import type { PatternText } from "./layout";
import { LetterCase } from "./letter-case";
import { Speller } from "./spelling";
import type { Token } from "./tokens";

/** A set that would be spelled less often than this is not worth a name. */
const LEAST_USES = 3;

/** The patterns of one draft, as they are spelled. */
export class Patterns {
  readonly texts: PatternText[] = [];
  readonly origins = new Map<string, Span>();
  private readonly letterCase: LetterCase;
  private readonly ignoringCase: string[] = [];
  private readonly setNames = new Map<string, string>();

  constructor(
    private readonly file: ReadFile,
    private readonly names: Names,
    private readonly definitionNames: ReadonlyMap<string, string>,
    tokens: readonly Token[],
  ) {
    const { definitions, ignoresCase } = file.forms;
    const ruleForms = file.rules.flatMap(({ alternative }) => formsOf(alternative));
    this.letterCase = new LetterCase(definitions, ruleForms, ignoresCase);
    this.addCommonSets([...[...file.used].map((name) => definitions.get(name)!), ...ruleForms]);
    this.addRemarks([""]);
    for (const definition of file.tree.definitions) this.addDefinition(definition);
    this.addRemarks([""]);
    for (const token of tokens) if (!token.definition) this.addToken(token);
    this.addRemarks(["", ...file.remarks.closing]);
  }

  /** The arguments of `pragma Ignore_Case`, if that is needed. */
  get caseless(): readonly string[] | false {
    if (this.letterCase.isIgnoredEverywhere) return [];
    return this.ignoringCase.length > 0 && this.ignoringCase;
  }

  /** Gives patterns of their own to the well-known sets that `forms` spell again and again. */
  private addCommonSets(forms: readonly Form[]): void {
    const spelled = forms.flatMap(partsOf).flatMap((part): CharSet[] => {
      const again = part.kind === "repeat" && part.min > 0 && part.max === Infinity ? part.items[0] : part;
      return again.kind === "set" ? [again.set] : [];
    });
    for (const uses of groupedBy(spelled, (set) => set.key)) {
      const set = uses[0]!;
      const wish = uses.length >= LEAST_USES && nameOfSet(set);
      if (!wish) continue;
      const name = this.names.take(wish, `One_${wish}`);
      this.addForm(name, this.file.tree.rulesMark, setForm(set));
      this.setNames.set(set.key, name);
    }
  }

  private addDefinition(definition: Definition): void {
    const { forms, remarks, used } = this.file;
    const { text } = definition.name;
    const { above, beside } = remarks.of(definition);
    const add = (name: string, own?: Remarks): void =>
      this.addForm(this.definitionNames.get(name)!, definition, forms.definitions.get(name)!, own);
    const allowed = { above: [...above, ...beside, "-- lexgen: allow unused-pattern"], beside: [] };
    if (forms.definitions.has(text)) add(text, used.has(text) ? { above, beside } : allowed);
    else if (forms.letters.has(text)) this.addRemarks(above, beside);
    else this.addRemarks(above, [...commentedOut(remarks.textOf(definition)), ...beside]);
    if (forms.definitions.has(forms.variantOf(text))) add(forms.variantOf(text));
  }

  private addToken({ name, rules }: Token): void {
    // A name that had to change no longer tells what the action returned.
    const { token } = rules[0]!.code;
    const returned =
      token && /^\w/.test(token) && keyOf(token) !== keyOf(name) ? [`-- returns ${token}`] : [];
    const alternatives = rules.map(({ alternative, remarks: { above, beside } }, at) => ({
      ...alternative,
      above,
      beside: at === 0 ? [...beside, ...returned] : beside,
    }));
    this.add(name, rules[0]!.written, alternatives);
  }

  private addForm(name: string, origin: Span, head: Form, remarks = NO_REMARKS): void {
    this.add(name, origin, [{ ...remarks, head, atLineStart: false }]);
  }

  private add(name: string, origin: Span, alternatives: readonly (Alternative & Remarks)[]): void {
    const ignoresCase = this.letterCase.isIgnoredIn(alternatives.flatMap(formsOf));
    if (ignoresCase) this.ignoringCase.push(name);
    const helpers: PatternText[] = [];
    const speller = new Speller(ignoresCase, this.definitionNames, this.setNames, (phrase) => {
      const helper = this.names.take(`${name}_Part`);
      helpers.push({ name: helper, alternatives: [{ ...NO_REMARKS, phrase }] });
      return helper;
    });
    const spelled = alternatives.map((it) => ({ ...it, phrase: speller.phraseOf(it) }));
    this.texts.push({ name, alternatives: spelled }, ...helpers);
    this.origins.set(name, origin);
  }

  private addRemarks(above: readonly string[], beside: readonly string[] = []): void {
    this.texts.push({ alternatives: [{ above, beside, phrase: "" }] });
  }
}
