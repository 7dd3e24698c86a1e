const CONTROLS =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US";

const SIGNS = {
  EXCLAM: "!",
  QUOTATION: '"',
  SHARP: "#",
  DOLLAR: "$",
  PERCENT: "%",
  AMPERSAND: "&",
  COLON: ":",
  SEMICOLON: ";",
  QUERY: "?",
  AT_SIGN: "@",
  L_BRACKET: "[",
  BACK_SLASH: "\\",
  R_BRACKET: "]",
  CIRCUMFLEX: "^",
  UNDERLINE: "_",
  GRAVE: "`",
  L_BRACE: "{",
  BAR: "|",
  R_BRACE: "}",
  TILDE: "~",
  DEL: "\x7f",
};

/** The names of the codes 0 to 31. */
export const CONTROL_NAMES: readonly string[] = CONTROLS.split(" ");

/** The letters that stand for a control character after a backslash, in lex as in C. */
export const LEX_ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
/** GNU C has one more. */
export const C_ESCAPES: typeof LEX_ESCAPES = { ...LEX_ESCAPES, e: 27 };

/** The constants of Ada's package ASCII. */
export const ASCII_NAMES: ReadonlyMap<string, number> = new Map([
  ...CONTROL_NAMES.map((name, code) => [name, code] as const),
  ...Object.entries(SIGNS).map(([name, sign]) => [name, sign.charCodeAt(0)] as const),
  ...[..."abcdefghijklmnopqrstuvwxyz"].map(
    (letter) => [`LC_${letter.toUpperCase()}`, letter.charCodeAt(0)] as const,
  ),
]);

/** What each sign is called within a name that lexgen makes. Users' programs spell these. */
export const SIGN_NAMES: ReadonlyMap<string, string> = new Map(
  `!Exclamation "Quote #Sharp $Dollar %Percent &Ampersand 'Tick (Left_Paren )Right_Paren *Star +Plus ,Comma
  -Minus .Dot /Slash :Colon ;Semicolon <Less =Equal >Greater ?Question @At_Sign [Left_Bracket \\Backslash
  ]Right_Bracket ^Caret _Underscore \`Grave {Left_Brace |Bar }Right_Brace ~Tilde`
    .split(/\s+/)
    .map((entry) => [entry[0]!, entry.slice(1)]),
);
