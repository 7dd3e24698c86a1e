// Settles how a file is read, and says so where that is in doubt.
import { Problems, type SourceText } from "@lexgen/source";
import { actionWords } from "../action-words";
import { membersOf } from "../letter-case";
import type { ClassItem, Dialect, DialectChoice, LexFile } from "../tree";
import { type Evidence, evidenceIn } from "./evidence";
import { strangerIn } from "./other-generators";

type Read = (source: SourceText, dialect: Dialect, problems: Problems) => LexFile | undefined;

const OTHER = { aflex: "flex", flex: "aflex" } as const;

/** Undefined, after an error, for the file of another generator. */
export function chooseDialect(
  source: SourceText,
  { dialect: given, likelyDialect }: DialectChoice,
  read: Read,
  problems: Problems,
): Dialect | undefined {
  const evidence = evidenceIn(source);
  const { dialect, signs } = evidence;
  const stranger = evidence.asFlex && strangerIn(source, evidence.asFlex);
  if (stranger) {
    const message = `this is ${stranger.generator} file, and lexgen reads only those of flex and aflex`;
    const help = "its patterns and sections mean other things, so write its rules as a lexicon";
    const orElse = "if it is flex's after all, give `--dialect flex`";
    if (!given) return void problems.error("other-generator", stranger.span, message, `${help}; ${orElse}`);
    problems.warning("other-generator", stranger.span, message, help);
  }
  if (given === "aflex" && signs.flex[0] && signs.aflex.length === 0)
    problems.warning(
      "dialect",
      signs.flex[0],
      `this is read as an aflex file, but looks like flex's: it has ${signs.flex[0].what}`,
      "`lexgen convert` turns a flex file into a lexicon",
    );
  if (given || !evidence.isClose) return given ?? dialect;
  if (!likelyDialect) noteGuess(source, evidence, read, problems);
  return likelyDialect ?? dialect;
}

function noteGuess(source: SourceText, { dialect, signs }: Evidence, read: Read, problems: Problems): void {
  const other = OTHER[dialect];
  const [against] = signs[other];
  if (!against && !otherDiffers(source, dialect, read)) return;
  const doubt = against
    ? `although it has ${against.what}`
    : `but could be ${other}'s, which would scan otherwise`;
  const mark = Math.max(0, source.text.search(/^%%/m));
  problems.note(
    "dialect",
    against ?? { start: mark, end: mark + 2 },
    `this is read as ${dialect === "flex" ? "a" : "an"} ${dialect} file, ${doubt}`,
    "to choose, start the file with the line `/* flex */` or `-- aflex`, or give `--dialect`",
  );
}

/** Whether the other reading is sound and means something else, while no message has named this one. */
function otherDiffers(source: SourceText, dialect: Dialect, read: Read): boolean {
  const [own, others] = [new Problems(), new Problems()];
  const taken = read(source, dialect, own);
  if (own.hasErrors || own.list().some(({ code }) => code === "hex-escape")) return false;
  const other = read(source, OTHER[dialect], others);
  return !others.hasErrors && gistOf(taken) !== gistOf(other);
}

/** All that decides a file's tokens, with no spans. */
function gistOf(file: LexFile | undefined): string {
  if (!file) return "";
  const { dialect } = file;
  const rules = file.rules.map(({ conditions, pattern, action }) => ({
    conditions,
    pattern,
    endsAll: !pattern && conditions.length === 0 && file.conditions.length > 0 && dialect === "flex",
    words: [...actionWords(action?.text ?? "", 0, dialect)].map(({ text }) => text).join(""),
  }));
  return JSON.stringify([file.definitions, rules], (key, value: Partial<ClassItem> | undefined) => {
    if (key === "start" || key === "end") return undefined;
    if (value?.kind !== "range") return value;
    return [false, true].map((folds) => membersOf(value as ClassItem, folds, dialect).key);
  });
}
