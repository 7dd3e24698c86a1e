// Random `.l` files with inputs. One scanner can be spelled for flex and for aflex, and both print alike.
import { type Random, randomFrom } from "@lexgen/tools/random";
import { join } from "node:path";
import { output, put, scratch } from "./machine";
import { pick, SEED, several } from "./random";

/** Bytes, with the ways to write each in a pattern or a class. */
const SPELLINGS = {
  a: ["a", "\\141"],
  b: ["b"],
  c: ["c"],
  A: ["A"],
  B: ["B"],
  "-": ["\\-", "\\055"],
  " ": ["\\ ", "\\040"],
  "\n": ["\\n", "\\012"],
  "\r": ["\\r"],
  "\xe9": ["\\351"],
};
const BYTES = [..."aaabbbc", ...Object.keys(SPELLINGS)];
const RANGES = { "a-c": "abc", "A-B": "AB", "\\200-\\377": "\xe9" };
const CONDITIONS = ["INITIAL", "SHARED", "APART"];

/** A pattern, whether it can be empty, and a way to draw a text that is likely to match. */
function pattern(random: Random, depth, names) {
  const inner = () => pattern(random, depth - 1, names);
  const byte = () => pick(random, BYTES);
  const spell = (it) => pick(random, SPELLINGS[it]);
  switch (random(depth > 0 ? 11 : 5)) {
    case 0:
    case 1: {
      const it = byte();
      return { text: spell(it), sample: () => it };
    }
    case 2: {
      const bytes = several(random, 1, 3, byte);
      return { text: `"${bytes.map(spell).join("")}"`, sample: () => bytes.join("") };
    }
    case 3: {
      const bytes = several(random, 1, 2, byte);
      const ranges = several(random, 0, 1, () => pick(random, Object.keys(RANGES)));
      const members = [...bytes, ...ranges.flatMap((range) => [...RANGES[range]])];
      const inside = [...bytes.map(spell), ...ranges].join("");
      return random(4) === 0
        ? { text: `[^${inside}]`, sample: byte }
        : { text: `[${inside}]`, sample: () => pick(random, members) };
    }
    case 4:
      return names.length > 0 && random(3) > 0 ? pick(random, names) : { text: ".", sample: byte };
    case 5:
    case 6: {
      const items = several(random, 2, 3, inner);
      return {
        text: items.map(({ text }) => text).join(""),
        mayBeEmpty: items.every((item) => item.mayBeEmpty),
        isCompound: true,
        sample: () => items.map((item) => item.sample()).join(""),
      };
    }
    case 7: {
      const items = several(random, 2, 3, inner);
      return {
        text: `(${items.map(({ text }) => text).join("|")})`,
        mayBeEmpty: items.some((item) => item.mayBeEmpty),
        sample: () => pick(random, items).sample(),
      };
    }
    default: {
      const item = inner();
      const [sign, min, max] = pick(random, [
        ["*", 0, 3],
        ["+", 1, 3],
        ["?", 0, 1],
        ["{2}", 2, 2],
        ["{0,2}", 0, 3],
        ["{2,}", 2, 4],
      ]);
      return {
        text: item.isCompound ? `(${item.text})${sign}` : item.text + sign,
        mayBeEmpty: min === 0 || item.mayBeEmpty,
        isCompound: true,
        sample: () => several(random, min, max, item.sample).join(""),
      };
    }
  }
}

/** One part has a fixed length, since flex can misplace the split where both vary. */
function withContext(random: Random, names) {
  let free = pattern(random, 2, names);
  const form = random(8);
  if (form > 2) return free;
  while (form < 2 && free.mayBeEmpty) free = pattern(random, 2, names);
  const fixed = pattern(random, 0, []);
  const end = { text: "$", sample: () => "\n" };
  const [head, sign, tail] = [
    [free, "", end],
    [free, "/", fixed],
    [fixed, "/", free],
  ][form];
  return { text: head.text + sign + tail.text, sample: () => head.sample() + tail.sample() };
}

function randomRules(random: Random) {
  const definitions = [];
  const names = [];
  for (const name of ["ONE", "two-2"].slice(random(3))) {
    const [left, right] = [pattern(random, 1, names), pattern(random, 1, names)];
    definitions.push(`${name} ${left.text}|${right.text}`);
    const sample = () => pick(random, [left, right]).sample();
    names.push({ text: `{${name}}`, mayBeEmpty: left.mayBeEmpty || right.mayBeEmpty, sample });
  }
  const hasConditions = random(2) === 0;
  const rules = several(random, 2, 7, () => {
    const { text, sample } = withContext(random, names);
    const conditions = CONDITIONS.filter(() => hasConditions && random(4) === 0);
    const prefix = (conditions.length > 0 ? `<${conditions}>` : "") + (random(6) === 0 ? "^" : "");
    const enters = hasConditions && random(3) === 0 ? pick(random, CONDITIONS) : undefined;
    return { pattern: prefix + text, enters, sample };
  });
  const piece = () => (random(3) === 0 ? pick(random, BYTES) : pick(random, rules).sample());
  return {
    declarations: [
      ...(random(4) === 0 ? ["%option case-insensitive"] : []),
      ...(hasConditions ? ["%s SHARED", "%x APART"] : []),
      ...definitions,
    ],
    rules,
    /** As bytes, one to a character. */
    inputs: several(random, 12, 12, () => several(random, 1, 8, piece).join("")),
  };
}

export function randomScanners(count: number) {
  const random = randomFrom(SEED);
  return Array.from({ length: count }, () => randomRules(random));
}

/** The first two sections. `action` is given a rule's line, and the condition that it enters, if any. */
export function spellRules({ declarations, rules }, action) {
  const lines = rules.map(
    ({ pattern, enters }, index) => `${pattern} { ${action(declarations.length + 2 + index, enters)} }`,
  );
  return [...declarations, "%%", ...lines, "%%", ""].join("\n");
}

/**
 * For each scanner and input, the tokens that flex finds, each as "LINE:LENGTH ". LINE is that of the rule,
 * and 0 for the default rule. Every input starts in INITIAL.
 */
export function tokensByFlex(scanners) {
  const cwd = scratch();
  const files = scanners.map((scanner, index) => {
    const rules = spellRules(
      scanner,
      (line, enters) => `${enters ? `BEGIN(${enters}); ` : ""}SHOW(${line});`,
    );
    const inputs = scanner.inputs.map(
      (input) => `"${[...input].map((it) => `\\${it.charCodeAt(0).toString(8)}`).join("")}"`,
    );
    const run = `void run${index}(void) {
  const char *inputs[] = { ${inputs} };
  for (int i = 0; i < ${inputs.length}; i++) { yy_scan_string(inputs[i]); yylex(); yylex_destroy(); puts(""); }
}\n`;
    put(cwd, { [`s${index}.l`]: rules + run });
    output("flex", ["-w", "-8", "--noyywrap", `-Ps${index}_`, `-os${index}.c`, `s${index}.l`], { cwd });
    return `s${index}.c`;
  });
  const calls = scanners.map((_, index) => `void run${index}(void); run${index}();`);
  put(cwd, { "main.c": `int main(void) {\n${calls.join("\n")}\n}\n` });
  const macros = ['-DSHOW(line)=printf("%d:%d ", line, (int) yyleng)', "-DECHO=SHOW(0)"];
  output("gcc", ["-w", ...macros, "-o", "main", "main.c", ...files], { cwd });
  const lines = output(join(cwd, "main"), []).split("\n");
  return scanners.map(({ inputs }) => lines.splice(0, inputs.length));
}
