import { bottomUp, describeCycle, type Span, suggestion } from "@lexgen/source";
import { byName, namesOf, type Reference, referencesOfRule } from "../references";
import type { Definition, Excerpt, LexFile, Pattern, Rule, RulePattern } from "../tree";
import type { Cursor } from "./cursor";
import type { WrittenOut } from "./expansion";

/** A definition is parsed like the pattern of a rule. */
interface WrittenDefinition extends Span {
  readonly name: Excerpt;
  readonly written: RulePattern;
}

const hasContext = ({ atLineStart, tail, atLineEnd }: RulePattern): boolean =>
  atLineStart || atLineEnd || tail !== undefined;

/** Checks every use of a name, and then reports all faults: those of unused definitions only as warnings. */
export function resolveDefinitions(
  file: { definitions: readonly WrittenDefinition[]; rules: readonly Rule[] },
  cursor: Cursor,
  writtenOut: WrittenOut = new Map(),
): Pick<LexFile, "definitions" | "rules"> {
  const { problems, faults } = cursor;
  const named = byName(file.definitions);
  for (const { name } of file.definitions) {
    if (named.get(name.text)!.name !== name)
      problems.error(
        "duplicate-name",
        name,
        `${name.text} is defined twice`,
        "rename one, or join their patterns with `|`",
      );
  }
  const rules = file.rules.map((rule): Rule => {
    const pattern = rule.pattern && withContextWrittenOut(rule.pattern, named);
    if (pattern !== rule.pattern)
      cursor.tolerate(pattern!, "a `/` or `^` that a name brings into parentheses", "move it into the rule");
    else if (pattern?.tail && pattern.atLineEnd)
      cursor.tolerate(pattern, "both `/` and `$` in a rule", "write `\\n` for the `$`");
    return { ...rule, pattern };
  });
  const references = new Map([...named].map(([name, { written }]) => [name, referencesOfRule(written)]));
  const usesOf = (name: string): string[] => namesOf(references.get(name) ?? []);

  let advised = 0;
  /** Advice takes a pass over all names, and few will see it after this many faults. */
  const mayAdvise = (): boolean => advised++ < 100;
  const check = (use: Reference): void => {
    const { name } = use;
    const definition = named.get(name);
    if (!definition) {
      const help =
        (mayAdvise() && suggestion(name, named.keys())) ||
        "define it before the first `%%`, starting in the first column";
      faults.add("undefined-name", use, `${name} is not defined`, help);
    } else if (hasContext(definition.written)) {
      const help = "use it only at that end of a rule, or move the `^`, `/` or `$` into the rule";
      faults.add(
        "misplaced-context",
        use,
        `${name} holds an anchor or trailing context, which cannot stand here`,
        help,
      );
    }
  };
  for (const { pattern } of rules) referencesOfRule(pattern).forEach(check);
  for (const uses of references.values()) uses.forEach(check);

  const names = file.definitions.map(({ name }) => name.text);
  const order = bottomUp(names, usesOf, (user, place, cycle) => {
    const use = references.get(user)![place]!;
    const message = describeCycle(mayAdvise() ? cycle() : [use.name, "..."]);
    faults.add("cycle", use, message, "write `x*` for repetition, and use start conditions for nesting");
  });
  const sound = new Set<string>();
  for (const name of order) {
    const definition = named.get(name);
    if (definition && !faults.spoils(definition) && usesOf(name).every((use) => sound.has(use)))
      sound.add(name);
  }

  const roots = namesOf(file.rules.flatMap(({ pattern }) => referencesOfRule(pattern)));
  const used = new Set([...roots, ...(writtenOut.get(undefined) ?? [])]);
  for (const name of used)
    for (const inner of [...usesOf(name), ...(writtenOut.get(name) ?? [])]) used.add(inner);
  const unused = file.definitions.filter(({ name }) => !used.has(name.text));
  faults.report(problems, unused);
  const definitions = file.definitions.map(({ written, ...rest }): Definition => ({
    ...rest,
    pattern: sound.has(rest.name.text) && !hasContext(written) ? written.head : undefined,
    isUsed: used.has(rest.name.text),
  }));
  return { definitions, rules };
}

/** A definition with `^` may start a rule, and one with `/` or `$` may end it. */
function withContextWrittenOut(
  rule: RulePattern,
  named: ReadonlyMap<string, WrittenDefinition>,
): RulePattern {
  const items: Pattern[] = rule.head.kind === "sequence" ? [...rule.head.items] : [rule.head];
  let result = rule;
  for (const index of new Set([0, items.length - 1])) {
    const item = items[index]!;
    const inner = item.kind === "reference" ? named.get(item.name)?.written : undefined;
    if (!inner || !hasContext(inner)) continue;
    const endsRule = inner.tail !== undefined || inner.atLineEnd;
    if ((inner.atLineStart && index > 0) || (endsRule && (index < items.length - 1 || rule.tail))) continue;
    items[index] = inner.head;
    result = {
      ...result,
      atLineStart: result.atLineStart || inner.atLineStart,
      head:
        items.length > 1
          ? { kind: "sequence", start: rule.head.start, end: rule.head.end, items }
          : inner.head,
      tail: inner.tail ?? result.tail,
      atLineEnd: result.atLineEnd || inner.atLineEnd,
    };
  }
  return result;
}
