import { CharSet, LINE_ENDS, type Matching } from "@lexgen/automaton";
import type { LineEnds } from "@lexgen/model";
import { keyOf, type Lexeme, listed, type Problems, suggestion } from "@lexgen/source";
import type { Expression, Pragma } from "@lexgen/syntax";
import { KindTable } from "./kind-table";
import { Literals } from "./literals";
import { checkIdentifier } from "./names";
import type { Pattern, PatternTable } from "./pattern-table";
import { Separator } from "./separate-kinds";

/** The modes that `pragma Modes` declares. */
export class ModeTable {
  readonly names: Lexeme[] = [];
  private readonly indexes = new Map<string, number>();

  constructor(private readonly problems: Problems) {}

  /** A lexicon that declares none has one mode all the same. */
  get all(): number[] {
    return this.names.length > 0 ? [...this.names.keys()] : [0];
  }

  declare(name: Lexeme): void {
    checkIdentifier(name, this.problems);
    if (this.indexes.has(keyOf(name.text)))
      this.problems.error("duplicate-mode", name, `the mode ${name.text} is declared twice`);
    else this.indexes.set(keyOf(name.text), this.names.push(name) - 1);
  }

  require(name: Lexeme): number | undefined {
    const index = this.indexes.get(keyOf(name.text));
    if (index === undefined && !this.problems.isFlooded) {
      const known = this.names.map(({ text }) => text);
      const help =
        suggestion(name.text, known) ??
        `declare it among the patterns: \`pragma Modes (${known[0] ?? "Main"}, ${name.text});\``;
      this.problems.error("unknown-mode", name, `the mode ${name.text} is not declared`, help);
    }
    return index;
  }
}

const SURROGATES = CharSet.range(0xd800, 0xdfff);

/** What the pragmas of a lexicon say. */
export class Pragmas {
  readonly modes: ModeTable;
  readonly ignoringCase = new Set<Pattern>();
  matching: Matching = "lexicon";
  lineEnds: LineEnds = { set: LINE_ENDS };
  /** Present under `pragma Shape_Tokens`. */
  kinds?: KindTable;
  private separator?: Separator;

  private readonly readers: Readonly<Record<string, (pragma: Pragma) => void>> = {
    Ignore_Case: (pragma) => this.readIgnoreCase(pragma),
    Lex_Matching: (pragma) => this.readLexMatching(pragma),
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
    const known = Object.keys(this.readers);
    // Other pragmas may name the patterns that this one makes.
    const isEarly = ({ name }: Pragma): number => Number(keyOf(name.text) === "SEPARATE_KINDS");
    for (const pragma of pragmas.toSorted((a, b) => isEarly(b) - isEarly(a))) {
      const { name } = pragma;
      const found = known.find((it) => keyOf(it) === keyOf(name.text));
      if (found) this.readers[found]!(pragma);
      else {
        const help = suggestion(name.text, known) ?? `the pragmas are ${listed(known)}`;
        problems.error("bad-pragma", name, `there is no pragma called ${name.text}`, help);
      }
    }
  }

  private readIgnoreCase(pragma: Pragma): void {
    const named = this.patternsIn(pragma);
    for (const pattern of pragma.arguments.length > 0 ? named : this.table.patterns)
      for (const each of [pattern, ...pattern.parts]) this.ignoringCase.add(each);
  }

  private readLexMatching({ arguments: [argument] }: Pragma): void {
    if (argument)
      this.problems.error(
        "bad-pragma",
        argument,
        "pragma Lex_Matching takes no argument",
        "it holds for the whole lexicon",
      );
    this.matching = "lex";
  }

  private readModes(pragma: Pragma): void {
    this.requireArguments(pragma, "the names of the modes", "Modes (Code, In_Text)");
    for (const name of this.namesIn(pragma)) this.modes.declare(name);
  }

  private readSeparateKinds(pragma: Pragma): void {
    this.requireArguments(pragma, "the names of patterns", "Separate_Kinds (Keyword, Operator)");
    this.separator ??= new Separator(this.table, this.text, this.problems);
    for (const pattern of this.patternsIn(pragma)) this.separator.separate(pattern);
  }

  private readShapeTokens(pragma: Pragma): void {
    this.kinds ??= new KindTable(pragma.name, this.table, this.problems);
    for (const name of this.namesIn(pragma)) this.kinds.declare(name);
  }

  private readLineEnds(pragma: Pragma): void {
    const { name } = pragma;
    this.requireArguments(pragma, "the characters that end a line", "Line_Ends (ASCII.LF, ASCII.CR)");
    if (this.lineEnds.declaration)
      this.problems.error("bad-pragma", name, "pragma Line_Ends is given twice", "list all line ends in one");
    const sets = pragma.arguments.map((argument) => this.lineEndsIn(argument));
    this.lineEnds = { set: CharSet.union(sets), declaration: name };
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

  private requireArguments({ name, arguments: given }: Pragma, what: string, example: string): void {
    if (given.length === 0)
      this.problems.error(
        "bad-pragma",
        name,
        `pragma ${name.text} needs ${what}`,
        `write \`pragma ${example};\``,
      );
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
