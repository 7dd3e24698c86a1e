import { abridged, grouped, printable, type Span } from "@lexgen/source";
import type { Examples, PatternQuery, Tie } from "./analysis";
import type { Name } from "./name";
import type { Outline } from "./outline";

/** What a hover is about. */
export interface Subject extends Span {
  readonly title: string;
  /** The included file that it is defined in, if it is. */
  readonly home?: Outline;
  readonly definitions: readonly Span[];
  /** For a group: all the modes that it stands for. */
  readonly modes?: readonly string[];
  /** Absent where there is no pattern to give examples of. */
  readonly pattern?: PatternQuery;
  /** The tokens whose ties are its own. */
  readonly tokens: readonly string[];
}

/** What the automata say. `ties` is absent when they are not built. */
interface Findings {
  readonly examples?: Examples;
  readonly ties?: readonly Tie[];
}

/** A heading in our own words, and lines that may hold any text of the user's. */
type Section = readonly [heading: string, lines?: readonly string[]];

const MOST_LINES = 10;

export function subjectAt(outline: Outline, offset: number): Subject | undefined {
  const included = outline.includedAt(offset);
  if (included) {
    const { from: home, name, start, end } = included;
    const subject = { start, end, home, tokens: [] };
    const lexicon = home.ownName?.text ?? "with no name";
    if (!name || name.sort !== "pattern" || name.predefined)
      return { ...subject, title: `The included lexicon ${lexicon}`, definitions: [] };
    const definitions = name.definitions.map(({ whole }) => whole);
    return { ...subject, title: `A pattern of ${lexicon}`, definitions, pattern: { name: name.text } };
  }
  const mention = outline.mentionAt(offset);
  if (mention) {
    const { name, start, end } = mention;
    const hasPattern = name.sort === "pattern" && !name.predefined;
    return {
      start,
      end,
      title: titleOf(outline, name),
      definitions: hasPattern ? name.definitions.map(({ whole }) => whole) : [],
      modes: name.members && modesOf(outline, name),
      pattern: hasPattern ? { name: name.text } : undefined,
      tokens: outline.description.namesTokens ? [name, ...name.parts].map(({ text }) => text) : [],
    };
  }
  const rule = outline.rules.find(({ start, end }) => start <= offset && offset <= end);
  if (!rule) return undefined;
  const line = outline.text.slice(0, rule.start).split(/\r\n?|\n/).length;
  const name = `Rule_${line}`;
  return {
    ...rule,
    title: `The rule on line ${line}`,
    definitions: [rule],
    pattern: { name, isRule: true },
    tokens: [name],
  };
}

function titleOf(outline: Outline, name: Name): string {
  if (name.predefined) return `Predefined: ${name.predefined}`;
  if (name.list) return "A kind of its own, for this literal";
  if (name.sort === "kind") return "A kind with no pattern";
  if (name.members) return "A group of these modes";
  const isFirstMode = name === outline.names.find(({ sort, members }) => sort === "mode" && !members);
  return isFirstMode ? "The mode in which scanning starts" : outline.namingOf(name.sort).title;
}

function modesOf(outline: Outline, group: Name): string[] {
  const held = new Set([group]);
  for (const { members = [] } of held)
    for (const name of members.flatMap(({ text }) => outline.find("mode", text) ?? [])) held.add(name);
  return outline.names.filter((name) => held.has(name) && !name.members).map(({ text }) => text);
}

export function hoverText(outline: Outline, subject: Subject, found: Findings, inMarkdown: boolean): string {
  const sections = Array.from(sectionsOf(subject.home ?? outline, subject, found), ([heading, lines]) => {
    if (!lines?.length) return heading;
    const shown = shortened(lines);
    return inMarkdown ? `${heading}\n\n${fenced(shown.join("\n"))}` : [heading, ...shown].join("\n  ");
  });
  return sections.join("\n\n");
}

function* sectionsOf({ text }: Outline, subject: Subject, { examples, ties }: Findings): Generator<Section> {
  const source = subject.definitions.flatMap(({ start, end }) => text.slice(start, end).split(/\r\n?|\n/));
  yield [subject.title, subject.modes ?? source];
  if (examples === "errors") yield ["No examples while there are errors"];
  else if (examples === "limit") yield ["Too large for examples"];
  else if (examples) yield [examples.length > 0 ? "Matches" : "Matches nothing", examples];

  const tokens = new Set(subject.tokens);
  const own = ties?.filter(({ winner, loser }) => tokens.has(winner) || tokens.has(loser)) ?? [];
  if (own.length > 0) yield ["Ties", own.map((tie) => tie.text)];
  else if (!ties && Array.isArray(examples) && tokens.size > 0)
    yield ["Ties are not known until the automata are built"];
}

function shortened(lines: readonly string[]): string[] {
  const shown = lines
    .slice(0, MOST_LINES)
    .map((line) => printable(abridged(line.replaceAll("\t", " "), 160)));
  return lines.length > MOST_LINES ? [...shown, `... and ${grouped(lines.length - MOST_LINES)} more`] : shown;
}

/** The user's text stands only between fences, which are longer than any run of backticks in it. */
function fenced(text: string): string {
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}text\n${text}\n${fence}`;
}
