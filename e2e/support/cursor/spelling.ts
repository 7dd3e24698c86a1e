// Writes the lexicons of `lexicons.ts` as text, with their code in TypeScript or in Ada.

const PORTABLE = {
  return: () => "return;",
  setMode: (mode) => `SET_MODE (${mode});`,
  pushMode: (mode) => `PUSH_MODE (${mode});`,
  popMode: () => "POP_MODE;",
  setKind: (kind) => `SET_KIND (${kind});`,
  keepText: () => "KEEP_TEXT;",
  shortenTo: (length) => `SHORTEN_TO (${length});`,
  insertToken: (kind) => `INSERT_TOKEN (${kind});`,
};

const TYPESCRIPT = {
  pushMode: (mode) => `scanner.pushMode("${mode}");`,
  insertToken: (kind) => `scanner.insertToken("${kind}");`,
  count: () => "count++;",
  value: () => "return `${count} ${seen} ${text}`;",
  throw: () => 'throw new Error("from an action");',
  ifOdd: (steps) => `if (count % 2 === 1) { ${spelled(steps, TYPESCRIPT)} }`,
  peek: () => "seen = String(scanner.peek());",
  readTwoAndGoBack: () =>
    "const state = scanner.save(); const kinds = `${scanner.nextKind()}${scanner.nextKind()}`; scanner.restore(state); seen = kinds;",
  advance: () => "scanner.advance();",
};

const ADA = {
  ...PORTABLE,
  count: () => "Count := Count + 1;",
  value: () => "return Count;",
  throw: () => "raise Tasking_Error;",
  ifOdd: (steps) => `if Count mod 2 = 1 then ${spelled(steps, ADA)} end if;`,
};

const spelled = (steps, table) => steps.map(([name, argument]) => table[name](argument)).join(" ");

const LANGUAGES = {
  typescript: {
    declarations: '%{ let count = 0; let seen: string = ""; %}',
    code: (steps) => `%{ ${spelled(steps, TYPESCRIPT)} %}`,
  },
  ada: {
    declarations: "subtype Token_Value is Integer; Count : Integer := 0;",
    code: (steps) => spelled(steps, ADA),
  },
};

export function spellLexicon({ has, modes, rules, predefined }, language) {
  const { declarations, code } = LANGUAGES[language];
  const statements = (steps) =>
    steps.every(([name]) => name in PORTABLE) ? spelled(steps, PORTABLE) || "null;" : code(steps);
  const where = (names) => (has("modes") ? ` in ${names.join(" | ")}` : "");
  return `lexicon Drawn is ${has("code") ? declarations : ""}
patterns
  pragma Lex_Matching;
  ${has("modes") ? `pragma Modes (${modes}); Plain ::= all - ('\`' | '{' | ASCII.CR);` : ""}
  ${has("shaping") ? "pragma Shape_Tokens (Indent, Dedent, Greater);" : ""}
  Digit ::= '0' .. '9';
  ${rules.map(({ name, pattern }) => `${name} ::= ${pattern};`).join("\n  ")}
actions
  ${rules.map((rule) => `when ${rule.name}${where(rule.modes)} => ${statements(rule.steps)}`).join("\n  ")}
  ${Object.entries(predefined)
    .map(([name, steps]) => `when ${name} => ${statements(steps)}`)
    .join("\n  ")}
end Drawn;`;
}
