// Lexicons that skip blanks, line ends and comments in many ways, beside tokens that nearly look like those.
const BLANKS = ["' '", "/ +/", "/[ \\t]+/", "/[ \\t]/", "/[ \\t\\u00a0]+/", "/[ \\t\\r\\n]+/", "/[ \\n]+/"];
const LINE_ENDS = ["ASCII.LF", "END_OF_LINE", "/\\n */", "/\\r\\n?/", "/ *\\n/", "/\\n\\n/", "/\\r/"];
const COMMENTS = [
  "/--.*/",
  "/#[^\\n]*/",
  "/--[^\\n]*\\n/",
  "/#.*(\\n#.*)*/",
  "/#(.|\\+\\n)*/",
  '"(*" ... "*)"',
  '"(*" ... ("*)" | END_OF_INPUT)',
  '"--" ... (END_OF_LINE | END_OF_INPUT)',
];
const ODD_BLANKS = ["/ \\+/", "/\\n-/", "/ #/", "/\\n a/", "/ --/"];
const STRINGS = [
  '/"[^"\\n]*"/',
  '/("[^"]*")+/',
  '/"([^"\\\\]|\\\\.)*"/',
  '/"[^"]+"a?/',
  "/<[^>]*>/",
  '/"[^"]*"/ # \'+\'',
  '/"[^"\\n]*/ (/"/ | END_OF_INPUT)',
];
const RIVALS = [
  "/  \\+/",
  "/\\n\\n/",
  "/\\r\\n/",
  "/\\t/",
  "^ '#'",
  "^ / +a/",
  "' ' # '('",
  "/ +/ # END_OF_INPUT",
  "/[ \\n]+/ END_OF_INPUT",
  '/[a-z]+|"[^"]*"|[+-]/ END_OF_INPUT',
  "/(--|#).*/ END_OF_INPUT",
  "/--\\+.*/",
  "/#.*\\n\\+/",
  "all",
];
const PRAGMAS = ["", "", "", "pragma Line_Ends (ASCII.LF);", "pragma Line_Ends (ASCII.CR);"];

export const SKIPPING_PIECES = [
  ...' \n\t\r\f\u00a0"#-+<>()\\aé1',
  ...[" ", " ", "\n", "\n", "  ", "\r\n", "\n   ", "--", "(*", "*)", '""', "name", '"some text"'],
  ...["-- a comment that takes more than one step\n", " ".repeat(60), `"${"x".repeat(60)}"`],
];

export function randomSkipping(random) {
  const pick = (items) => items[random(items.length)];
  const oneIn = (odds, items) => (random(odds) === 0 ? [pick(items)] : []);
  const skipped = [
    pick(BLANKS),
    ...[BLANKS, LINE_ENDS, LINE_ENDS, COMMENTS, COMMENTS].flatMap((items) => oneIn(2, items)),
    ...oneIn(6, ODD_BLANKS),
  ];
  const together = skipped.join(" | ");
  const skips = pick([skipped, [together], [`(${together}) {${together}}`]]);
  const tokens = {
    ...(random(4) > 0 && { Name: "/[a-z][a-z0-9]*/" }),
    Sign: "'+' | '-' | '*' | \"++\"",
    Text: pick(STRINGS),
    ...(random(3) === 0 && { Rival: pick(RIVALS) }),
  };
  const skipNames = skips.map((_, at) => `Skip_${at}`);
  const hasModes = random(3) === 0;
  const where = () => (hasModes ? pick([" in all", " in all", ""]) : "");
  return `lexicon Example is patterns ${pick(PRAGMAS)}
    ${hasModes ? "pragma Modes (Outside, Inside); Open ::= '('; Close ::= ')';" : ""}
    ${Object.entries(tokens)
      .map(([name, pattern]) => `${name} ::= ${pattern};`)
      .join(" ")}
    ${skips.map((pattern, at) => `${skipNames[at]} ::= ${pattern};`).join(" ")}
  actions
    ${hasModes ? "when Open in all => SET_MODE (Inside); when Close in all => SET_MODE (Outside);" : ""}
    when ${Object.keys(tokens).join(" | ")}${where()} => return;
    when ${skipNames.join(" | ")}${where()} => null;
    ${random(6) === 0 ? `when END_OF_LINE${where()} => return;` : ""}
    when others => return; end;`;
}
