import { reachable } from "@lexgen/automaton";
import { statementNamed } from "@lexgen/model";
import {
  bottomUp,
  type CopiedAda,
  describeCycle,
  keyOf,
  type Lexeme,
  type Problems,
  suggestion,
} from "@lexgen/source";
import { checkIdentifier } from "./names";

interface Group {
  readonly name: Lexeme;
  /** Modes, and other groups. */
  readonly members: readonly Lexeme[];
}

/** The modes that `pragma Modes` declares, and the groups that `pragma Mode_Group` makes of them. */
export class ModeTable {
  readonly names: Lexeme[] = [];
  private readonly indexes = new Map<string, number>();
  private readonly groups = new Map<string, Group>();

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

  declareGroup(name: Lexeme, members: readonly Lexeme[]): void {
    checkIdentifier(name, this.problems);
    if (!this.groups.has(keyOf(name.text))) return void this.groups.set(keyOf(name.text), { name, members });
    const message = `the mode group ${name.text} is declared twice`;
    this.problems.error("duplicate-mode", name, message, "list all its modes in one pragma");
  }

  /** To be called when all pragmas are read, as they may come in any order. */
  checkGroups(): void {
    const groups = [...this.groups.values()];
    for (const { name, members } of groups) {
      if (this.indexes.has(keyOf(name.text))) {
        const help = "the first name in the pragma is that of the group, and must be a new one";
        this.problems.error(
          "duplicate-mode",
          name,
          `${name.text} is a mode, and cannot be a group too`,
          help,
        );
      }
      for (const member of members) if (!this.groupNamed(member)) this.indexOf(member, true);
    }
    const innerOf = ({ members }: Group): Lexeme[] => members.filter((it) => this.groupNamed(it));
    const usesOf = (group: Group): Group[] => innerOf(group).map((it) => this.groupNamed(it)!);
    bottomUp(groups, usesOf, (group, place, cycle) => {
      if (this.problems.isFlooded) return;
      const message = `the mode group ${describeCycle(cycle().map(({ name }) => name.text))}`;
      this.problems.error("cycle", innerOf(group)[place]!, message, "a group cannot hold itself");
    });
  }

  /** The modes that a name stands for after `in`. */
  listedBy(name: Lexeme): number[] {
    if (!this.groupNamed(name)) return [this.indexOf(name, true) ?? []].flat();
    const names = reachable([name], (it) => this.groupNamed(it)?.members ?? []);
    return [...names].flatMap(({ text }) => this.indexes.get(keyOf(text)) ?? []);
  }

  /** The one mode that a statement names. */
  require(name: Lexeme): number | undefined {
    if (!this.groupNamed(name)) return this.indexOf(name, false);
    const example = this.names[this.listedBy(name)[0] ?? -1]?.text;
    this.problems.error(
      "bad-mode-statement",
      name,
      `${name.text} is a group of modes, and a scanner is in only one at a time`,
      `name one of its modes${example ? `, such as ${example}` : ""}; a group can stand only after \`in\``,
    );
    return undefined;
  }

  /** Copied Ada may call the mode statements too. `isOwn` tells the names that the user's Ada declares. */
  checkCalls({ words }: CopiedAda, isOwn: (key: string) => boolean): void {
    words.forEach(({ text }, at) => {
      const isCall = statementNamed(keyOf(text))?.argument === "mode" && words[at + 3]?.text === ")";
      const argument = words[at + 2]!;
      if (isCall && this.groupNamed(argument) && !isOwn(keyOf(argument.text))) this.require(argument);
    });
  }

  /** Where a group has taken the name of a mode, which is an error, the name goes on to mean the mode. */
  private groupNamed({ text }: Lexeme): Group | undefined {
    return this.indexes.has(keyOf(text)) ? undefined : this.groups.get(keyOf(text));
  }

  private indexOf(name: Lexeme, mayBeGroup: boolean): number | undefined {
    const index = this.indexes.get(keyOf(name.text));
    if (index === undefined && !this.problems.isFlooded) {
      const groups = mayBeGroup ? Array.from(this.groups.values(), (it) => it.name) : [];
      const known = [...this.names, ...groups].map(({ text }) => text);
      const help =
        suggestion(name.text, known) ??
        `declare it among the patterns: \`pragma Modes (${this.names[0]?.text ?? "Main"}, ${name.text});\``;
      this.problems.error("unknown-mode", name, `the mode ${name.text} is not declared`, help);
    }
    return index;
  }
}
