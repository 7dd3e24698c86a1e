import { type Problems, type Span, suggestion } from "@lexgen/source";
import { bottomUp, byName, type Reference, referencesOfRule } from "../references";
import type { Definition, Dialect, Excerpt, LexFile, Pattern, Rule, RulePattern } from "../tree";
import type { WrittenOut } from "./expansion";
import { type Faults, tolerate } from "./faults";

/** A definition is parsed like the pattern of a rule. */
export interface WrittenDefinition extends Span {
  readonly name: Excerpt;
  readonly written: RulePattern;
}

const hasContext = ({ atLineStart, tail, atLineEnd }: RulePattern): boolean =>
  atLineStart || atLineEnd || tail !== undefined;

/** Checks every use of a name, and then reports all faults: those of unused definitions only as warnings. */
export function resolveDefinitions(
  file: { dialect: Dialect; definitions: readonly WrittenDefinition[]; rules: readonly Rule[] },
  writtenOut: WrittenOut,
  faults: Faults,
  problems: Problems,
): Pick<LexFile, "definitions" | "rules"> {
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
    if (file.dialect === "flex" && pattern !== rule.pattern)
      tolerate(
        problems,
        pattern!,
        "a `/` or `^` that a name brings into parentheses",
        "move it into the rule",
      );
    else if (file.dialect === "flex" && pattern?.tail && pattern.atLineEnd)
      tolerate(problems, pattern, "both `/` and `$` in a rule", "write `\\n` for the `$`");
    return { ...rule, pattern };
  });
  const usesOf = (name: string): Reference[] => referencesOfRule(named.get(name)?.written);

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
  for (const name of named.keys()) usesOf(name).forEach(check);

  const order = bottomUp(
    file.definitions.map(({ name }) => name.text),
    usesOf,
    (path, at) => {
      const names = mayAdvise()
        ? path.slice(path.findIndex(({ name }) => name === at.name)).map(({ name }) => name)
        : [at.name, "..."];
      const shown = names.length > 12 ? [...names.slice(0, 8), "...", ...names.slice(-3)] : names;
      const message = `${at.name} is recursive: ${[...shown, at.name].join(" -> ")}`;
      faults.add("cycle", at, message, "write `x*` for repetition, and use start conditions for nesting");
    },
  );
  const sound = new Set<string>();
  for (const name of order) {
    const definition = named.get(name);
    if (definition && !faults.spoils(definition) && usesOf(name).every((use) => sound.has(use.name)))
      sound.add(name);
  }

  const roots = file.rules.flatMap(({ pattern }) => referencesOfRule(pattern)).map(({ name }) => name);
  const used = new Set([...roots, ...(writtenOut.get(undefined) ?? [])]);
  for (const name of used)
    for (const inner of [...usesOf(name).map((use) => use.name), ...(writtenOut.get(name) ?? [])])
      used.add(inner);
  faults.report(
    problems,
    file.definitions.filter(({ name }) => !used.has(name.text)),
  );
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
