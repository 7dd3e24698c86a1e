import { CharSet, LINE_ENDS, type Matching } from "@lexgen/automaton";
import { type PragmaForm, type PragmaName, pragmaNamed, PRAGMAS } from "@lexgen/model";
import { type Lexeme, listed, type Problems, type Span, suggestion } from "@lexgen/source";
import type { Expression, Pragma } from "@lexgen/syntax";
import { KindTable } from "./kind-table";
import { Literals } from "./literals";
import { ModeTable } from "./mode-table";
import type { Pattern, PatternTable } from "./pattern-table";
import { Separator } from "./separate-kinds";

const SURROGATES = CharSet.range(0xd800, 0xdfff);

/** What the pragmas of a lexicon say. */
export class Pragmas {
  /** Where each is first given. */
  readonly given = new Map<PragmaName, Span>();
  readonly modes: ModeTable;
  readonly ignoringCase = new Set<Pattern>();
  matching: Matching = "lexicon";
  lineEnds = LINE_ENDS;
  /** Present under `pragma Shape_Tokens`. */
  kinds?: KindTable;
  private separator?: Separator;

  private readonly readers: Readonly<Record<PragmaName, (pragma: Pragma) => void>> = {
    Ignore_Case: (pragma) => this.readIgnoreCase(pragma),
    Lex_Matching: () => (this.matching = "lex"),
    Line_Ends: (pragma) => this.readLineEnds(pragma),
    Modes: (pragma) => this.readModes(pragma),
    Separate_Kinds: (pragma) => this.readSeparateKinds(pragma),
    Shape_Tokens: (pragma) => this.readShapeTokens(pragma),
  };

  constructor(
    pragmas: readonly Pragma[],
    private readonly table: PatternTable,
    private readonly text: string,
    private readonly problems: Problems,
  ) {
    this.modes = new ModeTable(problems);
    // Other pragmas may name the patterns that are cut from a list.
    const isEarly = ({ name }: Pragma): number => Number(pragmaNamed(name.text)?.takes === "lists");
    for (const pragma of pragmas.toSorted((a, b) => isEarly(b) - isEarly(a))) {
      const { name } = pragma;
      const form = pragmaNamed(name.text);
      if (form) this.read(pragma, form);
      else {
        const known = PRAGMAS.map((it) => it.name);
        const help = suggestion(name.text, known) ?? `the pragmas are ${listed(known)}`;
        problems.error("bad-pragma", name, `there is no pragma called ${name.text}`, help);
      }
    }
  }

  private read(pragma: Pragma, { name, takes, needs, usage }: PragmaForm): void {
    const [argument] = pragma.arguments;
    if (argument && takes === "nothing")
      this.problems.error(
        "bad-pragma",
        argument,
        `pragma ${name} takes no argument`,
        "it holds for the whole lexicon",
      );
    if (!argument && needs)
      this.problems.error(
        "bad-pragma",
        pragma.name,
        `pragma ${pragma.name.text} needs ${needs}`,
        `write \`${usage}\``,
      );
    this.readers[name](pragma);
    if (!this.given.has(name)) this.given.set(name, pragma.name);
  }

  private readIgnoreCase(pragma: Pragma): void {
    const named = this.patternsIn(pragma);
    for (const pattern of pragma.arguments.length > 0 ? named : this.table.patterns)
      for (const each of [pattern, ...pattern.parts]) this.ignoringCase.add(each);
  }

  private readModes(pragma: Pragma): void {
    for (const name of this.namesIn(pragma)) this.modes.declare(name);
  }

  private readSeparateKinds(pragma: Pragma): void {
    this.separator ??= new Separator(this.table, this.text, this.problems);
    for (const pattern of this.patternsIn(pragma)) this.separator.separate(pattern);
  }

  private readShapeTokens(pragma: Pragma): void {
    this.kinds ??= new KindTable(this.table, this.problems);
    for (const name of this.namesIn(pragma)) this.kinds.declare(name);
  }

  private readLineEnds({ name, arguments: given }: Pragma): void {
    if (this.given.has("Line_Ends"))
      this.problems.error("bad-pragma", name, "pragma Line_Ends is given twice", "list all line ends in one");
    this.lineEnds = CharSet.union(given.map((argument) => this.lineEndsIn(argument)));
  }

  private lineEndsIn(argument: Expression): CharSet {
    const literals = new Literals(this.text, this.problems);
    const codes = argument.kind === "string" ? undefined : literals.codesOf(argument);
    const set = argument.kind === "range" ? literals.range(argument) : codes && CharSet.of(...codes);
    if (set && !set.overlaps(SURROGATES)) return set;
    const help =
      "list characters or ranges, such as ASCII.LF or U+2028; CR LF is one line end where both are listed";
    this.problems.error("bad-pragma", argument, "a line end must be one whole character", help);
    return CharSet.empty;
  }

  private patternsIn(pragma: Pragma): Pattern[] {
    return this.namesIn(pragma).flatMap((name) => this.table.require(name) ?? []);
  }

  private namesIn({ name, arguments: given }: Pragma): Lexeme[] {
    return given.flatMap((argument) => {
      if (argument.kind === "reference") return [argument.name];
      this.problems.error("bad-pragma", argument, `pragma ${name.text} takes only names`);
      return [];
    });
  }
}
