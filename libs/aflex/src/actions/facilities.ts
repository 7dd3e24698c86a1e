// What flex and aflex offer to an action, and what of C's library bears on the scanner.
import type { Dialect } from "../tree";
import { keyOf, type Name } from "./code";

/** What a call does. All of flex's are macros or functions, and some are written without brackets. */
export type Facility = keyof typeof FLEX_CALLS;

/** What a variable of the scanner holds. */
export type Variable = "text" | "length" | "mode" | "start" | "input" | "position";

export interface Offer {
  readonly calls: ReadonlyMap<string, Facility>;
  /** The calls that take no brackets. */
  readonly bare: ReadonlyMap<string, Facility>;
  readonly variables: ReadonlyMap<string, Variable>;
}

function table<Meaning extends string>(names: Partial<Record<Meaning, string>>): Map<string, Meaning> {
  const rows = Object.entries(names) as [Meaning, string][];
  return new Map(rows.flatMap(([meaning, list]) => list.split(/\s+/).map((name) => [name, meaning])));
}

const FLEX_CALLS = {
  setMode: "BEGIN yybegin",
  pushMode: "yy_push_state",
  popMode: "yy_pop_state",
  shorten: "yyless",
  keepText: "yymore",
  reject: "yyreject",
  unput: "unput yyunput",
  input: "input yyinput",
  readFile: "getc fgetc fgets fread fscanf getline ungetc fseek rewind",
  setLineStart: "yy_set_bol yysetbol",
  switchInput: `yy_switch_to_buffer yypush_buffer_state yypop_buffer_state yy_scan_string yy_scan_bytes
    yy_scan_buffer yy_flush_buffer yyrestart yyset_in switch_streams`,
  scanAgain: "yylex",
  stop: "exit _exit _Exit abort longjmp siglongjmp YY_FATAL_ERROR yy_fatal_error yypanic LexerError",
  writeFirstArgument: "strcpy strncpy strcat strncat strtok memcpy memmove memset sprintf snprintf",
  readOnly: "assert printf fprintf putchar putc fputc puts fputs atoi atol atof strdup strcmp strncmp free",
  mode: "yystart",
  length: "YYLeng yyget_leng",
  lengthOf: "strlen",
  text: "YYText yyget_text",
};

const AFLEX_CALLS = table<Facility>({
  setMode: "ENTER",
  shorten: "YYLESS",
  unput: "UNPUT YYUNPUT",
  input: "INPUT",
  readFile: "GET GET_LINE SKIP_LINE",
  switchInput: "YYRESTART OPEN_INPUT CLOSE_INPUT SET_INPUT",
  scanAgain: "YYLEX",
  readOnly: "ECHO",
  length: "YYLENGTH",
});

export const OFFERS: Record<Dialect, Offer> = {
  aflex: {
    calls: AFLEX_CALLS,
    bare: AFLEX_CALLS,
    variables: table<Variable>({
      text: "YYTEXT",
      start: "YY_START",
      input: "USER_INPUT_FILE YY_INIT YY_EOF_HAS_BEEN_SEEN",
      position: "YY_CP YY_BP YY_C_BUF_P YY_CH_BUF YYTEXT_PTR",
    }),
  },
  flex: {
    calls: table(FLEX_CALLS),
    bare: table<Facility>({
      setMode: "BEGIN",
      reject: "REJECT",
      switchInput: "YY_FLUSH_BUFFER YY_NEW_FILE",
      readOnly: "ECHO",
    }),
    variables: table<Variable>({
      text: "yytext",
      length: "yyleng",
      mode: "YY_START YYSTATE",
      start: "yy_start",
      input: "yyin yy_init",
      position: "yy_cp yy_bp yy_c_buf_p yy_hold_char",
    }),
  },
};

const PASSIVE: readonly (Facility | Variable)[] = [
  "readOnly",
  "readFile",
  "writeFirstArgument",
  "lengthOf",
  "length",
  "mode",
  "text",
];

/** Whether code that holds a word may steer the scanner by it. For code that cannot be read as statements. */
export function maySteer(key: string, { calls, bare, variables }: Offer): boolean {
  const meaning = calls.get(key) ?? bare.get(key) ?? variables.get(key);
  return meaning !== undefined && !PASSIVE.includes(meaning);
}

/** What follows the `yy` in those of the names above that `%option prefix` changes, and in `yywrap`. */
const EXPORTED =
  /^(text|leng|in|lex|restart|wrap|[gs]et_\w+|_scan_\w+|(_switch_to|_flush)_buffer|(push|pop)_buffer_state)$/;

export function withoutPrefix(key: string, prefix: string | undefined): string {
  const rest = prefix && key.startsWith(prefix) ? key.slice(prefix.length) : "";
  return EXPORTED.test(rest) ? `yy${rest}` : key;
}

/** The key by which the scanner's own names are listed, or none where the name is another's. */
export function scannerKeyOf(name: Name, prefix: string | undefined): string {
  const { key } = name.word;
  if (name.kind === "word") return withoutPrefix(key, prefix);
  const owner = keyOf(name.of);
  return /^yy/i.test(key) || owner === "this" || (name.sign === "." && /_(IO|DFA)$/.test(owner)) ? key : "";
}
