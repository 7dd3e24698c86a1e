import { startServer } from "../../support/language-client";

const QUERY = `lexicon Query is
patterns
   pragma Modes (Code, In_Text);
   pragma Shape_Tokens (Text);
   pragma Separate_Kinds (Keyword);
   pragma Ignore_Case (keyword);
   Keyword ::= "select" | /from|into/ | ASCII.TILDE '=';
   Name    ::= Letter {letter}; -- Letter
   Letter  ::= 'a' .. 'z';
   Letter  ::= '_';
   Quote   ::= '"';
actions
   when Keyword | Name => return;
   when Keyword_Select => SET_KIND (Keyword_From); return;
   when Quote => KEEP_TEXT; PUSH_MODE (In_Text);
   when Quote in In_Text => SET_KIND (Text); SET_MODE (Code); return;
   when others => null;
end Query;
`;

const SETTINGS = `-- Settings
%x TEXT NOTE
DIGIT  [0-9]
digit  x
NUMBER {DIGIT}+
%%
if            { return Key; }
[a-z]+        { ENTER (Text); } -- ENTER (NOTE)
<TEXT,NOTE>{NUMBER}"{DIGIT}"{digit}  { if YY_START = TEXT then ENTER (INITIAL); end if; }
%%
##
`;

const lexicon = (patterns, actions) => `lexicon L is\npatterns\n${patterns}\nactions\n${actions}\nend L;\n`;
const block = (heading, ...lines) => `${heading}\n\n\`\`\`text\n${lines.join("\n")}\n\`\`\``;

let server, query, settings;
beforeAll(async () => {
  server = await startServer();
  query = server.open("query.lexicon", QUERY);
  settings = server.open("settings.l", SETTINGS);
});

const opened = [];
const open = (...args) => opened[opened.push(server.open(...args)) - 1];
afterEach(() => Promise.all(opened.splice(0).map((file) => file.close())));

describe("diagnostics", () => {
  test("follow the typing, with codes and help, and go when the file closes", async () => {
    expect(await query.diagnostics()).toEqual([]);
    const file = open("a.lexicon", QUERY);
    file.replace("{letter}", "{leter}");
    const [error, ...rest] = await file.diagnostics();
    expect(error).toMatchObject({ severity: 1, code: "undefined-name", source: "lexgen" });
    expect(error.message).toBe("the pattern leter is not defined\nhelp: did you mean Letter?");
    expect([file.show(error), rest]).toEqual(["8:leter", []]);
    file.replace("Letter {leter}", "'a'");
    expect(await file.diagnostics()).toMatchObject([{ severity: 2, code: "unused-pattern", tags: [1] }]);
    expect(await file.close()).toEqual([]);
  });

  test("are given for a .l file, known by its name or by its language", async () => {
    expect(await settings.diagnostics()).toEqual([]);
    const file = open("a.l", SETTINGS.replace("<TEXT,", "<TXT,"));
    expect((await file.diagnostics()).map((it) => `${it.code} ${file.show(it)}`)).toEqual([
      "unknown-mode 9:TXT",
    ]);
    expect((await open("Untitled-1", "A a\n", "lex").diagnostics())[0].message).toMatch(/starts with `%%`/);
  });

  test("are all that a text past the limit on size gets", async () => {
    const file = open("a.lexicon", QUERY + " ".repeat(2_000_000));
    expect(await file.diagnostics()).toMatchObject([{ code: "limit" }]);
    expect(await file.colours()).toEqual([]);
  });

  test("never run a lexicon's code", async () => {
    const file = open(
      "a.lexicon",
      `%{ process.exit(9); %}${lexicon("A ::= 'a';", "when A => %{ throw 1; %}")}`,
    );
    expect(await file.hover("when ¦A")).toContain('"a"');
  });
});

test.each(["\n", "\r\n", "\r"])(
  "positions hold with %j, marks, form feeds and astral characters",
  async (end) => {
    const text = `\ufefflexicon L is patterns A ::= "😀" B C;\f\v\n-- \u2028\nB ::= '😀'; \fD ::= '😀' B E;\nactions when A => null; end L;\x1a`;
    const file = open("a.lexicon", text.replaceAll("\n", end));
    expect((await file.diagnostics()).map((it) => file.show(it))).toEqual(["1:C", "3:D", "3:E"]);
    expect(await file.references("¦B C", true)).toEqual(["1:B", "3:B", "3:B"]);
    expect(await file.renamed("¦B E", "Größe")).toBe(text.replaceAll("B", "Größe").replaceAll("\n", end));
    expect((await file.colours()).slice(0, 2)).toEqual(["keyword lexicon", "keyword is"]);

    const lex = open("a.l", `\ufeffA "😀"{B}\n\nB b\n%%\n"😀"{A}{B}  null;\n`.replaceAll("\n", end));
    expect(await lex.references("¦B b", true)).toEqual(["1:B", "3:B", "5:B"]);
    expect(await lex.hover('¦"😀"{A}')).toContain('"😀😀bb"');
  },
);

test("highlighting tells the words of both languages apart", async () => {
  const file = open(
    "a.lexicon",
    lexicon("pragma Modes (M); If ::= ASCII.HT | /x/; -- no", "when If in M => POP_MODE;"),
  );
  expect((await file.colours()).slice(3, -1).join(", ")).toBe(
    "keyword pragma, function Modes, enumMember M, type! If, operator ::=, function ASCII, function HT, " +
      "operator |, string /x/, comment -- no, keyword actions, keyword when, type If, keyword in, " +
      "enumMember M, operator =>, function POP_MODE",
  );
  const flex = open("a.l", "/* a\r\n b */\n%x S\nD [0-9]\n%%\n<S>{D}+ BEGIN(S);\n");
  expect((await flex.colours()).join(", ")).toBe(
    "comment /* a, comment  b */, keyword %x, enumMember S, type! D, string [0-9], keyword %%, " +
      "enumMember S, operator {, type D, operator }, operator +, enumMember S",
  );
});

describe("navigation", () => {
  test("finds every definition of a name, in any letter case", async () => {
    expect(await query.definitions("{let¦ter}")).toEqual(["9:Letter", "10:Letter"]);
    expect(await query.definitions("in In_Text¦")).toEqual(["3:In_Text"]);
    expect(await query.definitions("SET_KIND (¦Text")).toEqual(["4:Text"]);
    expect(await query.definitions("when ¦Keyword_Select")).toEqual(['7:"select"']);
    expect(await query.definitions("-- ¦Letter")).toEqual([]);
    expect(await settings.definitions("NUMBER {¦DIGIT")).toEqual(["3:DIGIT"]);
    expect(await settings.definitions("{¦digit")).toEqual(["4:digit"]);
    expect(await settings.definitions("ENTER (¦Text")).toEqual(["2:TEXT"]);
  });

  test("finds references in pragmas, choices, lists and statements", async () => {
    expect(await query.references("¦Keyword ::=")).toEqual(["5:Keyword", "6:keyword", "13:Keyword"]);
    expect(await query.references("¦In_Text", true)).toEqual(["3:In_Text", "15:In_Text", "16:In_Text"]);
    expect(await query.references("/fr¦om")).toEqual(["14:Keyword_From"]);
    expect(await settings.references("¦DIGIT")).toEqual(["5:DIGIT"]);
    expect(await settings.references("¦TEXT")).toEqual(["8:Text", "9:TEXT", "9:TEXT"]);
    expect(await settings.references("¦NOTE")).toEqual(["9:NOTE"]);
  });

  test("goes on through errors", async () => {
    const broken = QUERY.replace("{letter};", "{letter (").replace(
      "Name => return;",
      "Name => if X then F (",
    );
    const file = open("a.lexicon", broken.replace("end Query;", ""));
    expect(await file.references("¦Letter  ::=")).toEqual(["8:Letter", "8:letter"]);
    expect(await file.references("¦Quote")).toEqual(["15:Quote", "16:Quote"]);
    expect(await file.definitions("¦Keyword_Select")).toEqual(['7:"select"']);
    expect(await open("a.l", SETTINGS.replace("{DIGIT}+", "{DIGIT}[a")).references("¦DIGIT")).toEqual([
      "5:DIGIT",
    ]);
  });

  test("lists the symbols", async () => {
    const symbols = await query.ask("documentSymbol");
    expect(symbols.map(({ name }) => name).join(" ")).toBe(
      "Code In_Text Text Keyword Name Letter Letter Quote",
    );
    expect(query.show(symbols[4])).toBe("8:Name    ::= Letter {letter};");
    expect(symbols[3].children.map(({ name }) => name).join(" ")).toBe(
      "Keyword_Select Keyword_From Keyword_Into Keyword_Tilde_Equal",
    );
    expect((await settings.ask("documentSymbol")).map(({ name }) => name).join(" ")).toBe(
      'TEXT NOTE DIGIT digit NUMBER if [a-z]+ {NUMBER}"{DIGIT}"{digit}',
    );
  });
});

describe("rename", () => {
  const warnings = async (file, place, name, expected) => {
    server.messages.length = 0;
    expect(await file.renamed(place, name)).toBe(expected);
    return server.messages.join();
  };

  test("takes the kinds of a list along, and leaves a sound lexicon", async () => {
    expect(query.show({ range: await query.ask("prepareRename", "(key¦word") })).toBe("6:keyword");
    expect(await query.ask("prepareRename", "¦patterns")).toBeNull();
    const renamed = QUERY.replace(/keyword/gi, "Word");
    expect(await warnings(query, "¦Keyword ::=", "Word", renamed)).toBe("");
    expect(await open("a.lexicon", renamed).diagnostics()).toEqual([]);
    expect(await query.renamed("¦In_Text", "Name")).toBe(QUERY.replaceAll("In_Text", "Name"));
    expect(await query.renamed("¦Quote", "QUOTE")).toBe(QUERY.replaceAll("Quote", "QUOTE"));
  });

  test.each([
    ["¦Name ", "letter", "the name Letter is taken"],
    ["¦Name ", "Text", "the name Text is taken"],
    ["¦Name ", "Keyword_Into", "the name Keyword_Into is taken"],
    ["¦Name ", "End_Of_Line", "the name END_OF_LINE is taken"],
    ["¦Code", "in_text", "the name In_Text is taken"],
    ["¦Name ", "Two__Bars", "is no name here"],
    ["¦Name ", "", "is no name here"],
    ["¦Name ", "others", "would not be read as a name"],
    ["¦Code", "Until", "Ada reserves Until"],
    ["¦Keyword_Select", "Pick", "rename Keyword"],
  ])("refuses %s to %j", async (place, name, message) => {
    await expect(query.renamed(place, name)).rejects.toThrow(message);
  });

  test("refuses a list's name that would make one of its kinds clash", async () => {
    const file = open("a.lexicon", QUERY.replaceAll("Quote", "Word_Into"));
    await expect(file.renamed("¦Keyword ::=", "Word")).rejects.toThrow("the name Word_Into is taken");
  });

  test("changes what copied Ada surely means, and warns of the rest", async () => {
    const text = (name) =>
      lexicon(
        `${name} ::= 'a'; B ::= 'b';`,
        `when ${name} | B => if CUR_PATTERN = ${name} then Count := Count + 1; end if;
         case CUR_PATTERN is when B | ${name} => null; end case; Put (Kinds.${name});
         case Colour is when Red => null; end case;
         Put ("RED");`,
      );
    const file = open("a.lexicon", text("Red"));
    expect(await warnings(file, "¦Red", "Rose", text("Rose"))).toContain("lines 7 and 8");
    await expect(file.renamed("¦Red", "Count")).rejects.toThrow("has its own use for Count");
  });

  test("changes the strings that TypeScript surely means, and warns of the rest", async () => {
    const text = (list, mode) =>
      lexicon(
        `pragma Modes (Code, ${mode}); pragma Shape_Tokens; pragma Separate_Kinds (${list}); ${list} ::= "if";`,
        `when ${list} => %{ if (kind === '${list}_If') scanner.setKind("${list}_If"); scanner.mode = "${mode}";
         if (other.kind === "Word_If") return; const word = 1;
         if (kind.startsWith("Word_")) scanner.pushMode("${mode}"); %}`,
      );
    const file = open("a.lexicon", text("Word", "Text"));
    expect(await warnings(file, "¦Word ::=", "Key", text("Key", "Text"))).toContain("lines 6 and 7,");
    expect(await warnings(file, "¦Text", "Raw", text("Word", "Raw"))).toBe("");
  });

  test("works on definitions and start conditions", async () => {
    const renamed = SETTINGS.replace("DIGIT ", "a-b ").replace("{DIGIT}+", "{a-b}+");
    expect(await warnings(settings, "¦DIGIT", "a-b", renamed)).toBe("");
    expect(await warnings(settings, "¦TEXT", "Raw", SETTINGS.replace(/text/gi, "Raw"))).toBe("");
    const file = open("a.l", `${SETTINGS}Saved : Integer := NOTE;\n`);
    await file.renamed("¦NOTE", "Aside");
    expect(server.messages.join()).toContain("12, where");
    await expect(settings.renamed("¦DIGIT", "digit")).rejects.toThrow("is taken");
    await expect(settings.renamed("¦TEXT", "a-b")).rejects.toThrow("is no name here");
    await expect(settings.renamed("¦TEXT", "Loop")).rejects.toThrow("Ada reserves");
    await expect(settings.renamed("¦TEXT", "Key")).rejects.toThrow("has its own use");
    await expect(settings.ask("prepareRename", "¦INITIAL")).rejects.toThrow("is predefined");
  });
});

describe("completion", () => {
  const KINDS = "Keyword_Select Keyword_From Keyword_Into Keyword_Tilde_Equal";
  const PREDEFINED = "END_OF_INPUT END_OF_LINE UNRECOGNIZED";
  const completing = async (name, text, old, typed) => {
    const file = open(name, text.replace(old, typed.replace("¦", "")));
    return (await file.completions(typed)).join(" ");
  };

  test.each([
    ["{letter};", "{le¦", "Keyword Name Letter Quote END_OF_LINE END_OF_INPUT ASCII Unicode all"],
    ["'_';", "ASCII.¦\n", expect.stringMatching(/^NUL SOH .* TILDE /)],
    ["'_';", "unicode.Gr¦", expect.stringMatching(/ Greek /)],
    [
      "'_';",
      "'_'; pragma ¦",
      "Expect Ignore_Case Include Lex_Matching Line_Ends Matches Mode_Group Modes Parts Rejects Separate_Kinds Shape_Tokens",
    ],
    ["(keyword);", "(Name, ¦", "Keyword Name Letter Quote"],
    ["'_';", "'_'; pr¦", "pragma actions"],
    ["'_';", '"Le¦', ""],
    ["-- Letter", "-- Le¦", ""],
    ["when others => null;", "when ¦\n", `${PREDEFINED} Keyword Name Letter Quote ${KINDS} others`],
    ["when others => null;", "when Name in ¦", "Code In_Text all"],
    ["null;", "P¦\n", "return null SET_MODE PUSH_MODE POP_MODE SET_KIND KEEP_TEXT SHORTEN_TO INSERT_TOKEN"],
    ["null;", "set_mode (¦", "Code In_Text"],
    ["null;", "INSERT_TOKEN (¦", `${PREDEFINED} Text Keyword Name Letter Quote ${KINDS}`],
    ["null;", "Count := ¦", ""],
    ["null;", '%{ scanner.pushMode("¦"); %}', "Code In_Text"],
  ])("in a lexicon, in place of %s: %j", async (old, typed, expected) => {
    expect(await completing("a.lexicon", QUERY, old, typed)).toEqual(expected);
  });

  test.each([
    ["{DIGIT}+", "a{DI¦", "DIGIT digit NUMBER"],
    ["[a-z]+ ", "b{¦}", "DIGIT digit NUMBER"],
    ["[a-z]+ ", "<NOTE,¦", "INITIAL TEXT NOTE"],
    ["return Key; }", "enter (¦", "INITIAL TEXT NOTE"],
    ["{ return Key", "{¦return Key", ""],
    ["-- Settings", "%o¦\n", expect.stringMatching(/^%s %x %option %unit /)],
    ["-- Settings", "%option case-¦", expect.stringMatching(/^case-insensitive /)],
  ])("in a .l file, in place of %s: %j", async (old, typed, expected) => {
    expect(await completing("a.l", SETTINGS, old, typed)).toEqual(expected);
  });

  test("replaces what has been typed of the name", async () => {
    const [{ textEdit }] = await settings.ask("completion", "NUMBER {DI¦GIT");
    expect([settings.show(textEdit), textEdit.newText]).toEqual(["5:DI", "DIGIT"]);
  });
});

describe("hover", () => {
  test("shows a pattern, its examples and its ties", async () => {
    const file = open(
      "a.lexicon",
      lexicon(
        `Name ::= Letter {Letter}; Letter ::= 'a' .. 'z';\nKey ::= "if" | "else";\nKey ::= ^ "do" # '(';`,
        "when Name | Key => return; when others => null;",
      ),
    );
    expect(await file.hover("| ¦Key")).toBe(
      [
        block("A pattern", 'Key ::= "if" | "else";', `Key ::= ^ "do" # '(';`),
        block("Matches", '"if"', '"else"', '"do" at the start of a line before "("'),
        block("Ties", '"if"  Key wins over Name: it is narrower'),
      ].join("\n\n"),
    );
    expect(await query.hover("¦Letter {")).toContain(block("Matches", '"a"', '"_"', '"z"'));
    expect(await query.hover("¦Keyword ::=")).toContain("in Code, Keyword_From wins over Name");
    expect(await query.hover("¦Code")).toBe("The mode in which scanning starts");
    expect(await query.hover("¦patterns")).toBeUndefined();
    file.replace("{Letter}", "{Letter");
    expect(await file.hover("| ¦Key")).toMatch(/"else";[^]*No examples while there are errors$/);
  });

  test("does the same for definitions and rules", async () => {
    expect(await settings.hover("{¦NUMBER")).toContain(block("Matches", '"0"', '"9"', '"00"', '"09"'));
    expect(await settings.hover("i¦f ")).toContain(
      '"if"  in INITIAL, Rule_7 wins over Rule_8: it comes first',
    );
  });

  test("keeps the user's text as text", async () => {
    const definition = 'A ::= "```" ASCII.LF "[x](y)<b>";';
    const file = open("a.lexicon", lexicon(definition, "when A => return; when others => null;"));
    expect(await file.hover("¦A ::=")).toBe(
      `A pattern\n\n\`\`\`\`text\n${definition}\n\`\`\`\`\n\nMatches\n\n\`\`\`\`text\n"\`\`\`\\n[x](y)<b>"\n\`\`\`\``,
    );
  });
});

describe("the tests in a lexicon", () => {
  const TESTS = `pragma Expect ("from x" ASCII.LF '"', Keyword_Select => "from", name);
   pragma Rejects (Letter, "ab");
actions`;
  const TESTED = QUERY.replace("actions", `   ${TESTS}`);

  test("show a failure at its place as one types, and leave the ties on show", async () => {
    const file = open("a.lexicon", TESTED);
    expect(await file.diagnostics()).toMatchObject([{ severity: 1, code: "test-failed" }]);
    file.replace("Keyword_Select", "Keyword_From");
    expect(await file.diagnostics()).toEqual([]);
    file.replace('"ab"', '"a"');
    const [failure, ...rest] = await file.diagnostics();
    expect([file.show(failure), rest]).toEqual(['13:"a"', []]);
    expect(failure.message).toMatch(/^Letter \(line 9\) matches "a", which it should reject\nhelp: /);
    expect(await file.hover('"from", ¦name')).toMatch(/Name {4}::= [^]*Matches[^]*Ties\n/);
    file.replace('Letter, "a"', 'Letter, "1"');
    expect(await file.diagnostics()).toEqual([]);
  });

  test("are only hinted at where they need its code", async () => {
    const file = open(
      "a.lexicon",
      lexicon(
        `A ::= 'a'; pragma Expect ("a");`,
        "when A => %{ if (text) return process.exit(9); %} when others => null;",
      ),
    );
    expect(await file.diagnostics()).toMatchObject([{ severity: 4, code: "test-not-run" }]);
  });

  test("have names like any others", async () => {
    const file = open("a.lexicon", TESTED);
    expect(await file.definitions("Rejects (¦Letter")).toEqual(["9:Letter", "10:Letter"]);
    expect(await file.definitions("¦Keyword_Select =>")).toEqual(['7:"select"']);
    expect(await file.references("¦Name    ::=")).toEqual(["12:name", "15:Name"]);
    expect(await file.renamed("¦Keyword ::=", "Word")).toBe(TESTED.replace(/keyword/gi, "Word"));
    expect(await file.renamed("Rejects (¦Letter", "Small")).toContain('pragma Rejects (Small, "ab");');
    const colours = await file.colours();
    const colourOf = (text) => colours.findLast((it) => it.endsWith(` ${text}`)).split(" ")[0];
    expect(["Expect", "LF", "name", '"ab"'].map(colourOf)).toEqual(
      ["Modes", "TILDE", "letter", "'a'"].map(colourOf),
    );
  });

  test("are completed with what fits each argument", async () => {
    const file = open("a.lexicon", TESTED);
    const kinds = await file.completions('"from", ¦name');
    expect(kinds).toEqual(
      expect.arrayContaining(["Name", "Keyword", "Keyword_Into", "Text", "UNRECOGNIZED"]),
    );
    expect(kinds.filter((it) => ["Letter", "Code"].includes(it))).toEqual([]);
    const patterns = await file.completions("Rejects (¦Letter");
    expect(patterns).toEqual(expect.arrayContaining(["Letter", "Keyword_Into"]));
    expect(patterns.filter((it) => ["Text", "UNRECOGNIZED"].includes(it))).toEqual([]);
    for (const place of ['Expect (¦"', '=> ¦"from"', 'Letter, ¦"ab"'])
      expect(await file.completions(place)).toEqual(["ASCII"]);
    expect(await file.completions("ASCII.¦LF")).toContain("LF");
  });
});
