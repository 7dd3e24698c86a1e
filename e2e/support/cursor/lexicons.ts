// Lexicons like those of real languages. Each rule is given twice: for lexgen, and as a regular expression
// for the model. An action is a list of steps, which the model runs and `spelling.ts` writes out.

const rule = (name, pattern, regex, steps, modes = ["Code"]) => ({ name, pattern, regex, steps, modes });
const RETURN = ["return"];
const CODE = ["Code", "Operand"];

/** What the steps of a variant may use. Each set of these gives other generated code. */
export const VARIANTS = {
  plain: [],
  "line ends": ["lineEnds", "endAction"],
  modes: ["modes", "lineEnds"],
  shaping: ["shaping"],
  "modes and shaping": ["modes", "shaping", "lineEnds", "endAction"],
  code: ["code", "modes", "endAction"],
  "code and shaping": ["code", "modes", "shaping", "lineEnds"],
  "actions that look ahead": ["code", "looksAhead"],
  everything: ["code", "modes", "shaping", "endAction", "looksAhead"],
};

function commonRules(has) {
  const counted = has("code") ? [["count"], ["value"]] : [RETURN];
  return [
    rule("Name", "('a' .. 'z' | U+1F600) {'a' .. 'z' | U+1F600}", /[a-z😀]+/uy, counted, CODE),
    rule("Number", "Digit {Digit} ['.' Digit {Digit}]", /\d+(\.\d+)?/y, [RETURN], CODE),
    rule("Low_Bound", `Digit {Digit} # ".."`, /\d+(?=(\.\.))/y, [RETURN], CODE),
    rule("Label", "'A' .. 'Z' {'A' .. 'Z'} # {' '} ':'", /[A-Z]+(?=( *:))/y, [RETURN], CODE),
    rule("Heading", "^ '#' {'#'}", /(?<=^|^\ufeff|[\n\r])#+/y, [RETURN], CODE),
    rule("Text", `'"' {all - ('"' | ASCII.LF | ASCII.CR)} '"'`, /"[^"\n\r]*"/y, [RETURN], CODE),
    rule("Comment", `"/*" ... "*/"`, /\/\*[^]*?\*\//y, has("lineEnds") ? [RETURN] : [], CODE),
    // This takes the CR of a CR LF, and leaves the LF.
    rule("Remark", `"--" {all - (ASCII.LF | ASCII.CR)} [ASCII.CR]`, /--[^\n\r]*\r?/y, [], CODE),
    rule("Pause", "';' [ASCII.CR]", /;\r?/y, [RETURN], CODE),
    rule("Blank", "' ' {' '}", / +/y, has("code") ? [["count"]] : [], CODE),
  ];
}

function modeRules(has) {
  const kept = has("shaping") ? [["keepText"]] : [RETURN];
  return [
    rule("Slash", "'/'", /\//y, [RETURN]),
    rule("Regex", "'/' 'a' .. 'z' {'a' .. 'z'} '/'", /\/[a-z]+\//y, [RETURN], ["Operand"]),
    rule("Open", "'{'", /\{/y, [["pushMode", "Code"], RETURN], CODE),
    rule("Close", "'}'", /\}/y, [["popMode"], RETURN], CODE),
    rule("Nest", "'[' [ASCII.LF]", /\[\n?/y, [["pushMode", "Operand"]], CODE),
    rule("Unnest", "']'", /\]/y, [["popMode"]], CODE),
    rule("Equals", "'='", /=/y, [["setMode", "Operand"], RETURN]),
    rule("Tick", "'`'", /`/y, [["pushMode", "Template"], ...kept], CODE),
    rule("Piece", "Plain {Plain}", /[^`{\r]+/y, kept, ["Template"]),
    rule("Hole", "'{'", /\{/y, [["pushMode", "Code"], RETURN], ["Template"]),
    rule("Last_Tick", "'`'", /`/y, [["popMode"], RETURN], ["Template"]),
  ];
}

function shapingRules(has) {
  const inserted = (...kinds) => kinds.map((kind) => ["insertToken", kind]);
  return [
    rule("Shift", `">>" {'>'}`, />>+/y, [["shortenTo", 1], ["setKind", "Greater"], RETURN], CODE),
    rule("Block", "'(' {ASCII.LF}", /\(\n*/y, [...inserted("Indent", "Greater"), RETURN], CODE),
    rule("Block_End", "')'", /\)/y, inserted("Dedent", "Dedent"), CODE),
    rule("Prefix", "'@' [ASCII.CR]", /@\r?/y, [["keepText"]], CODE),
    rule("Twice", "'&'", /&/y, [["keepText"], RETURN], CODE),
    rule("Cut", "'~' ASCII.CR ASCII.LF {ASCII.LF}", /~\r\n+/y, [["shortenTo", 2], RETURN], CODE),
    ...(has("modes")
      ? [
          rule("Again", "'%'", /%/y, [["shortenTo", 0], ...inserted("Indent"), ["setMode", "Operand"]]),
          rule("Deep", "'^' [ASCII.LF]", /\^\n?/y, [...inserted("Indent"), ["pushMode", "Code"], RETURN]),
        ]
      : []),
  ];
}

function codeRules(has) {
  const inserted = has("shaping") ? [["insertToken", "Indent"]] : [];
  const pushed = has("modes") ? [["pushMode", "Operand"]] : [];
  const lookingAhead = [
    rule("Ask", "'?'", /\?/y, [["count"], ...inserted, ["peek"], ["value"]], CODE),
    rule("Probe", "'$'", /\$/y, [["count"], ...inserted, ["readTwoAndGoBack"], ["value"]], CODE),
    rule("Escape", "'\\'", /\\/y, [...inserted, ["advance"], ["count"]], CODE),
  ];
  return [
    rule("Fault", "'!' [ASCII.LF]", /!\n?/y, [["count"], ...inserted, ...pushed, ["throw"]], CODE),
    rule("Maybe", "'+'", /\+/y, [["ifOdd", [...inserted, ["value"]]]], CODE),
    ...(has("looksAhead") ? lookingAhead : []),
  ];
}

export function lexiconOf(features) {
  const has = (feature) => features.includes(feature);
  const modes = has("modes") ? ["Code", "Operand", "Template"] : ["Code"];
  const rules = [
    ...commonRules(has),
    ...(has("modes") ? modeRules(has) : []),
    ...(has("shaping") ? shapingRules(has) : []),
    ...(has("code") ? codeRules(has) : []),
  ];
  const predefined = {
    END_OF_LINE: has("lineEnds") ? [RETURN] : [],
    UNRECOGNIZED: [RETURN],
    ...(has("endAction") && {
      END_OF_INPUT: [...(has("shaping") ? [["insertToken", "Dedent"]] : []), RETURN],
    }),
  };
  return { has, modes, rules, predefined };
}

const PIECES = [
  ...["a", "name", "x😀y", "12", "1.5", "3..4", "7.", "AB :", "AB", "#", "\n##", '"s"', '"', " ", " ", "  "],
  ...["\n", "\n", "\r\n", "\r", "/* c */", "/* a\r\nb */", "/*", "*/", "-- r\n", "-- r\r\n", ";", ";\r\n"],
  ...["/", "/re/", "{", "}", "[", "[\n", "]", "=", "`t`", "`a\nb{x}c`", "`", "`\r\n`", ">>>", "(", "(\n\n"],
  ...[")", "@", "@\r\n", "&", "~\r\n\n", "%", "^", "^\n", "!", "!\n", "+", "?", "$", "\\", "é", "€"],
];

/** Windows start at 256 and 1,024 units, and double up to 32,768. */
const EDGES = [256, 768, 1024, 1024, 1024, 3072];
const LONG_PIECES = [
  (length) => "a".repeat(length),
  (length) => " ".repeat(length),
  (length) => "-- line\n".repeat(length >> 3).padEnd(length),
  (length) => `"${"s".repeat(length)}"`,
  (length) => `/*${"c\n".repeat(length >> 1)}*/`,
  (length) => `\`${"t\r\n".repeat(length / 3)}\``,
  (length) => `/* ${"a".repeat(length)}`,
  (length) => `"${"1 ".repeat(20)}${"z".repeat(length)}\n`,
];

/** A few short pieces, and often a long one that ends near the edge of a window. */
export function randomText(random) {
  const pick = (items) => items[random(items.length)];
  let text = random(10) === 0 ? "\ufeff" : "";
  for (let round = random(3); round >= 0; round--) {
    for (let count = random(12); count > 0; count--) text += pick(PIECES);
    const edge = random(40) === 0 ? 32_768 : pick(EDGES);
    if (random(2) === 0) text += pick(LONG_PIECES)(edge - (text.length % edge) + random(8) + 250 * random(2));
    if (random(2) === 0) text += pick(LONG_PIECES)(Math.max(0, edge - (text.length % edge) - random(6)));
    for (let count = random(12); count > 0; count--) text += pick(PIECES);
  }
  return text;
}
