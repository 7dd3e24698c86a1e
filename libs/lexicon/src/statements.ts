import {
  type Change,
  type Heading,
  mentions,
  type Statement,
  statementNamed,
  type StatementForm,
  STATEMENTS,
} from "@lexgen/model";
import { type CopiedAda, keyOf, listed, type Problems } from "@lexgen/source";
import { ownModeHelp, ownNameHelp, type Statement as Written } from "@lexgen/syntax";
import type { Pragmas } from "./pragmas";

/** More than any token holds, and still an integer in every target. */
const LONGEST = 2 ** 31 - 1;

const ARGUMENTS = {
  none: "no argument",
  mode: "the name of a mode",
  kind: "the name of one kind",
  length: "a length of 0 or more",
};

/** Tells the portable statements from those of one language. */
export function readStatement(
  written: Written,
  pragmas: Pragmas,
  heading: Heading | undefined,
  problems: Problems,
): Statement {
  const span = { start: written.start, end: written.end };
  if (written.language === "typescript") return { kind: "typescript", code: written, span };

  const words = written.words.map(({ text }) => keyOf(text));
  const [first, second] = words;
  if (words.length === 2 && first === "NULL") return { kind: "null", span };
  if (words.length === 2 && first === "RETURN") return { kind: "return", span };
  if (first === "NEXT" && second === ":=") {
    const stranded = written.words[words.indexOf("RETURN") - 1];
    if (stranded)
      problems.error(
        "missing-semicolon",
        { start: stranded.end, end: stranded.end },
        "a semicolon is missing before `return`",
        "add `;` here",
      );
    return { kind: "assignNext", span };
  }
  // Without their pragma these are ordinary names, which a 1989 lexicon may have its own use for.
  const form = statementNamed(first!);
  const isInForce = form && (form.shapes ? pragmas.kinds : pragmas.modes.names.length > 0);
  if (isInForce && namesIncluded(form, written, pragmas, problems)) return { kind: "null", span };
  const change = isInForce ? readChange(form, written, pragmas, heading) : "ada";
  if (change === "wrong") refuse(form!, written, problems);
  return typeof change === "object" ? { ...change, span } : { kind: "ada", code: written, span };
}

/** One whose argument has to be computed is left to be Ada, and so is a name that the user's own Ada declares. */
function readChange(
  { op, argument }: StatementForm,
  { words }: CopiedAda,
  { modes, kinds }: Pragmas,
  heading: Heading | undefined,
): Change | "ada" | "wrong" {
  const hasBrackets = words[1]?.text === "(";
  const given = hasBrackets ? words.slice(2, -2) : [];
  const text = given.map((word) => word.text).join("");
  switch (argument) {
    case "none":
      return words.length === 2 ? { kind: op } : "wrong";
    case "mode":
      if (given.length === 1) return { kind: op, mode: modes.require(given[0]!) ?? 0 };
      return hasBrackets ? "ada" : "wrong";
    case "length":
      if (/^\d+(_\d+)*$/.test(text))
        return { kind: op, length: Math.min(Number(text.replaceAll("_", "")), LONGEST) };
      return /^(-[\d_]+|[\d_]+\.[\d_]+|"[^"]*"|'.'|)$/.test(text) ? "wrong" : "ada";
    case "kind": {
      if (given.length > 1 && !/^\w+,/.test(text)) return "ada";
      if (!/^\p{L}[^,]*$/u.test(text)) return "wrong";
      const key = keyOf(text);
      const isOwn =
        key === "CUR_PATTERN" ||
        [heading?.declarations, heading?.formalPart].some((it) => it && mentions(it, key));
      return isOwn && kinds!.find(text) === undefined ? "ada" : { kind: op, name: kinds!.require(given[0]!) };
    }
  }
}

/** Reports an argument such as `Base.Name`, unless the user's own Ada may give it a meaning. */
function namesIncluded(
  { name: statement, argument }: StatementForm,
  { words }: CopiedAda,
  { table }: Pragmas,
  problems: Problems,
): boolean {
  const [prefix, dot, name] = words.slice(2, -2);
  if (words.length !== 7 || dot!.kind !== "Dot") return false;
  const text = `${prefix!.text}.${name!.text}`;
  const lexicon = table.includes.lexicons.get(keyOf(prefix!.text));
  const help =
    argument === "kind" && lexicon?.table.find(name!.text)
      ? ownNameHelp(text, (own) => `${statement} (${own});`)
      : argument === "mode" && lexicon?.modes.some((mode) => keyOf(mode.text) === keyOf(name!.text))
        ? ownModeHelp(name!.text)
        : undefined;
  const message = `${statement} takes only this lexicon's own names, and not ${text}`;
  if (help) problems.error("dotted-name", { start: prefix!.start, end: name!.end }, message, help);
  return help !== undefined;
}

function refuse(form: StatementForm, written: CopiedAda, problems: Problems): void {
  const shown = form.shapes ? [form] : STATEMENTS.filter(({ shapes }) => !shapes);
  const usages = shown.map(({ usage }) => `\`${usage}\``);
  const code = form.shapes ? "bad-shaping-statement" : "bad-mode-statement";
  problems.error(
    code,
    written,
    `${form.name} takes ${ARGUMENTS[form.argument]}`,
    `write ${listed(usages, "or")}`,
  );
}
