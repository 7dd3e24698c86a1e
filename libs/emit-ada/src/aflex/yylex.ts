import { cutAda } from "@lexgen/ada-code";
import { cached } from "@lexgen/automaton";
import type { AflexAction, AflexCode, AflexFile } from "@lexgen/model";
import { keyOf } from "@lexgen/source";
import type { Settings } from "./form";
import { isComment, keysInYylex, needsOldTextIo, statementsOf } from "./user-code";

interface Heading {
  readonly name: string;
  /** Up to its `is`. */
  readonly heading: string;
  /** The name of the context. */
  readonly context: string;
  /** For X_IO's subprograms: the context as the only parameter, and before others. Empty in the plain form. */
  readonly actuals: string;
  readonly first: string;
  /** What goes before a variable of X_IO. */
  readonly io: string;
  /** For X_DFA: what goes before a variable, and before other parameters. */
  readonly dfa: string;
  readonly dfaFirst: string;
}

interface Arm {
  readonly choices: readonly string[];
  readonly text: string;
  /** Absent where the action is not the user's. */
  readonly line?: number;
}

interface Renaming {
  readonly name: string;
  readonly type: string;
  readonly target: string;
}

/** What the templates of `x.ada` need. */
export interface YylexData {
  readonly yylex: Heading;
  readonly arms: readonly Arm[];
  /** Above every rule's number. The actions for the end of the input are numbered after it. */
  readonly endOfBuffer: number;
  /** What stands before the first rule. aflex compiles statements there, but never runs them. */
  readonly leadingComments: readonly AflexCode[];
  readonly unreachedCode: readonly AflexCode[];
  /** In the reentrant form, the parts of the context that actions can name alone. */
  readonly renamings: readonly Renaming[];
  /** What YYLex declares for actions and keeps GNAT quiet about, as they need not use it. */
  readonly offered: readonly string[];
  /** What the portable form leaves out instead, as standard Ada cannot silence the warning that it is unused. */
  readonly omits: Readonly<Record<string, boolean>>;
  readonly needsOldTextIo: boolean;
}

const OFFERED_SUBPROGRAMS = ["ENTER", "yyless", "yyrestart"];
/** The renamings that YYLex itself has no use for. */
const OFFERED_VARIABLES =
  "YYLVal YYVal yy_bp yy_cp yytext_ptr yy_c_buf_p yy_hold_char yy_ch_buf yylineno yylinecol".split(" ");

export function yylexData(file: AflexFile, form: Settings): YylexData {
  const yylex = headingOf(file, form);
  const omitted = form.isPortable ? unusedNames(file) : [];
  const renamings = (form.isReentrant ? renamingsOf(file, form, yylex.context) : []).filter(
    ({ name }) => !omitted.includes(name),
  );
  return {
    yylex,
    arms: armsOf(file),
    endOfBuffer: file.rules.at(-1)!.number + 1,
    leadingComments: file.rulesCode.filter(isComment),
    unreachedCode: file.rulesCode.filter((code) => !isComment(code)),
    renamings,
    offered: form.isPortable ? [] : [...OFFERED_SUBPROGRAMS, ...renamings.map(({ name }) => name)],
    omits: Object.fromEntries(omitted.map((name) => [name, true])),
    needsOldTextIo: needsOldTextIo(file),
  };
}

function unusedNames(file: AflexFile): string[] {
  const used = keysInYylex(file);
  // A subunit may use any of them.
  if (used.has("SEPARATE")) return [];
  return [...OFFERED_SUBPROGRAMS, ...OFFERED_VARIABLES].filter((name) => !used.has(keyOf(name)));
}

function headingOf({ yydecl, yyvar }: AflexFile, { unit, isReentrant }: Settings): Heading {
  const context = yyvar?.text.trim() ?? "Context";
  const formals = isReentrant ? `\n  (${context} : in out ${unit}_IO.Context_Type)\n ` : "";
  const heading = yydecl ? declaredHeading(yydecl) : `function YYLex${formals} return Token`;
  const ifReentrant = (text: string): string => (isReentrant ? text : "");
  return {
    name: /\b(?:function|procedure)\s+([\w.]+)/i.exec(heading)?.[1] ?? "YYLex",
    heading,
    context,
    actuals: ifReentrant(` (${context})`),
    first: ifReentrant(`${context}, `),
    io: ifReentrant(`${context}.`),
    dfa: ifReentrant(`${context}.dfa.`),
    dfaFirst: ifReentrant(`${context}.dfa, `),
  };
}

/** Each parameter after the first starts a line. */
function declaredHeading({ text }: AflexCode): string {
  const parts = [""];
  for (const word of cutAda(text.trim().replace(/\sis$/i, ""))) {
    if (word.key === ";") parts.push("");
    else parts[parts.length - 1] += word.text;
  }
  return parts.map((part) => part.trimStart()).join(";\n   ");
}

function armsOf({ rules, conditions }: AflexFile): Arm[] {
  const choices = new Map<AflexAction | undefined, string[]>();
  const choicesOf = (action: AflexAction | undefined): string[] => cached(choices, action, () => []);
  for (const { action, number } of rules) choicesOf(action).push(String(number));
  for (const { endAction, name } of conditions) choicesOf(endAction).push(`YY_END_OF_BUFFER + 1 + ${name}`);
  return [...choices].map(([action, choices]) => ({
    choices,
    text: action ? statementsOf(action) : "return End_Of_Input;",
    line: action === rules.at(-1)!.action ? undefined : action?.line,
  }));
}

function renamingsOf({ options }: AflexFile, { positions, lineType }: Settings, context: string): Renaming[] {
  const parts = (record: string, type: string, ...names: string[]): Renaming[] =>
    names.map((name) => ({ name, type, target: `${record}.${name}` }));
  const dfa = `${context}.dfa`;
  const counts = [...parts(dfa, lineType, "yylineno"), ...parts(dfa, "Natural", "yylinecol")];
  const places = [
    ...parts(context, "Integer", "Tok_Begin_Line", "Tok_End_Line", "Tok_Begin_Col", "Tok_End_Col"),
    ...parts(context, "Integer", "Line_Number_Of_Saved_Tok_Line1", "Line_Number_Of_Saved_Tok_Line2"),
    ...parts(context, "Boolean", "Token_At_End_Of_Line"),
  ];
  return [
    ...parts(context, "YYSType", "YYLVal", "YYVal"),
    ...parts(context, "Integer", "yy_n_chars"),
    ...parts(context, "Boolean", "yy_eof_has_been_seen"),
    ...parts(dfa, "Boolean", "aflex_debug", "yy_init"),
    ...parts(dfa, "Integer", "yy_start", "yy_bp", "yy_cp", "yytext_ptr", "yy_c_buf_p"),
    ...parts(dfa, "Character", "yy_hold_char"),
    ...parts(dfa, "ch_buf_type", "yy_ch_buf"),
    ...(options.yylineno ? counts : []),
    ...(positions ? places : []),
  ];
}
