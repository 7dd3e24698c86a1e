// Writes each declaration out for the place that it was given.
import { type Declaration, find, keysOf, references, type Word } from "@lexgen/ada-code";
import type { TemplateData } from "@lexgen/codegen";
import type { Copier } from "./copying";
import { placedAs, type Places } from "./placement";
import { isPreelaboratePragma } from "./preelaborable";

export interface Piece {
  readonly line: number;
  readonly text: string;
}

export interface Declared {
  /** For the package's specification, for its body, and for the subprogram that runs actions. */
  readonly visible: Piece[];
  readonly bodies: Piece[];
  readonly locals: Piece[];
  readonly variables: { readonly line: number; readonly component: string }[];
  /** As assignments, which may use earlier variables and the lexicon's functions. */
  readonly initialValues: Piece[];
}

export function declared(
  places: Places,
  { declarations: part, lineAt }: TemplateData["ada"],
  copier: Copier,
  record: string,
  fresh: (name: string) => string,
): Declared {
  const all: Declared = { visible: [], bodies: [], locals: [], variables: [], initialValues: [] };
  const textOf = (words: readonly Word[]): string =>
    copier.text(part, words[0]!.lexeme.start, words.at(-1)!.lexeme.end);
  const visible = placedAs(places, "shared", "variable").filter(({ kind }) => kind !== "body");
  const specified = new Set(keysOf(visible));
  const shared = visible.filter((it) => places.get(it) === "shared");
  const wanted = new Set(shared.flatMap(({ words }) => references(words)).map(({ key }) => key));

  let copiedTo = part.start;
  for (const [declaration, place] of places) {
    const { kind, words } = declaration;
    const line = lineAt!(words[0]!.lexeme.start);
    // It takes along the comments before it, and the one on its last line.
    const last = words.at(-1)!.lexeme.end;
    const end = last + (/^[ \t]*--.*/.exec(part.text.slice(last - part.start))?.[0].length ?? 0);
    const text = copier.text(part, copiedTo, end);
    const comments = copier.text(part, copiedTo, words[0]!.lexeme.start) + copier.text(part, last, end);
    copiedTo = end;

    // The template puts that pragma first, where it must stand.
    if (isPreelaboratePragma(declaration)) continue;
    if (place === "local") all.locals.push({ line, text });
    else if (place === "variable") addVariable(declaration, line, comments);
    else if (kind !== "body") all.visible.push({ line, text });
    else {
      all.bodies.push({ line, text });
      // An instance may take an operator without naming it.
      const [key = ""] = declaration.keys;
      if (!specified.has(key) && (wanted.has(key) || declaration.isOperator))
        all.visible.push({ line, text: `${textOf(words.slice(0, find(words, "IS")))};` });
    }
  }
  return all;

  function addVariable(declaration: Declaration, line: number, comments: string): void {
    const { names: written, isAliased, subtype, value } = declaration.objectParts!;
    const names = written.map((word) => textOf([word]));
    let type = textOf(subtype);
    // A renaming takes no constraint.
    const constraint = subtype.findIndex(({ key }) => ["(", "RANGE", "DIGITS", "DELTA"].includes(key));
    let mark = constraint > 0 && subtype[0]!.key !== "ACCESS" ? textOf(subtype.slice(0, constraint)) : type;
    if (subtype[0]!.key === "ARRAY") {
      mark = fresh(`${names[0]}_Array`);
      all.visible.push({ line, text: `type ${mark} is ${type};` });
      type = mark;
    }
    const notes = (comments.match(/--.*/g) ?? []).map((comment) => `${comment}\n`).join("");
    all.variables.push({
      line,
      component: `${notes}${names.join(", ")} : ${isAliased ? "aliased " : ""}${type}`,
    });
    all.locals.push({
      line,
      text: names.map((name) => `${name} : ${mark} renames ${record}.${name};`).join("\n"),
    });
    if (value.length > 0)
      all.initialValues.push(...names.map((name) => ({ line, text: `${name} := ${textOf(value)};` })));
  }
}
