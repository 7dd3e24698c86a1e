import { generateFiles } from "../../support/generated";
import { SEED } from "../../support/random";
import { draw, expectAgreement, LATIN_1_JOBS, UNICODE_JOBS } from "../../support/random-targets";
import { TARGETS } from "../../support/targets";

/** With one mode and no `^`, a label can only mean that the automaton does not nest. */
const tangled = draw("1989", 600, SEED + 1)
  .filter(({ lexicon }) => /goto STATE_/.test(generateFiles(lexicon, {})[0].text))
  .slice(0, 5);
const ada2012Body = (lexicon) => generateFiles(lexicon, { target: "ada2012" })[1].text;

test("the lexicons draw on every form", () => {
  const all = [...LATIN_1_JOBS, ...UNICODE_JOBS].map(({ lexicon }) => lexicon).join("\n");
  const forms = [
    " # ",
    " all",
    " - ",
    "... (",
    ") * ",
    "U+20AC",
    "😀",
    "Unicode.",
    "Lex_Matching",
    "Line_Ends (ASCII.LF)",
    "Line_Ends (ASCII.CR, ASCII.LF",
    "::= ^",
    /::=.*END_OF_LINE/,
    /#.*END_OF_INPUT/,
    /T\d+ ::=[^#\n]*END_OF_INPUT[^#\n]*$/m,
    /END_OF_INPUT.* # /,
    "- Line_End",
    "SET_KIND (K",
    "SET_KIND (T",
    "INSERT_TOKEN",
    "Separate_Kinds",
    "SHORTEN_TO (2)",
    /SHORTEN_TO \(0\).*_MODE/,
    /END_OF_LINE.*KEEP_TEXT/,
  ];
  for (const form of [...forms, "Ignore_Case", " in all", " in M1", "SET_MODE", "PUSH_MODE", "POP_MODE"])
    expect(all).toMatch(form);
  expect(tangled).toHaveLength(5);
});

test.each(TARGETS)("$name agrees with the brute-force matcher", (target) =>
  expectAgreement(target, [...(target.isLatin1 ? LATIN_1_JOBS : UNICODE_JOBS), ...tangled]),
);

describe("many operators, which ada2012 tells apart by table", () => {
  const jobs = draw("operators", 60)
    .filter(({ lexicon }) => /Follows_\d+ :/.test(ada2012Body(lexicon)))
    .slice(0, 10);

  test("the lexicons draw on every kind of first test", () => {
    expect(jobs).toHaveLength(10);
    const all = jobs.map(({ lexicon }) => ada2012Body(lexicon)).join("\n");
    expect(all).toMatch(/= ASCII.LF then\s+P := P \+ 1;\s+Outcome/);
    expect(all).toMatch(/= ASCII.LF then\s+P := P \+ 1;\s+case Self.Mode/);
    expect(all).toMatch(/\/= 0 then[^<]*?elsif [\w. ()]+ in '0' .. '9'/);
  });

  test.each(TARGETS.filter(({ name }) => name.startsWith("ada2012")))(
    "$name agrees with the brute-force matcher",
    (target) => expectAgreement(target, jobs),
  );
});

describe("keywords, which are taken out of the automaton", () => {
  const tablesOf = (lexicon) => {
    let tables;
    const prepare = ({ wordTables }) => (tables = wordTables);
    const emitter = {
      name: "probe",
      encodings: ["latin-1"],
      pragmas: ["Line_Ends"],
      matchesAtEnd: true,
      files: [],
      templates: {},
    };
    generateFiles(lexicon, { target: { ...emitter, looksUpWords: () => true, prepare } });
    return tables;
  };
  const jobs = draw("keywords", 30)
    .map((job) => ({ ...job, tables: tablesOf(job.lexicon) }))
    .filter(({ tables }) => tables.length > 0)
    .slice(0, 12);

  test("the lexicons draw on every kind of table", () => {
    expect(jobs).toHaveLength(12);
    const tables = jobs.flatMap((job) => job.tables);
    expect(new Set(tables.map(({ foldsCase }) => foldsCase))).toEqual(new Set([true, false]));
    expect(jobs.some((job) => job.tables.length > 1)).toBe(true);
    expect(tables.some(({ words }) => words.some(({ text }) => text.length > 16))).toBe(true);
  });

  test.each(TARGETS.filter(({ name }) => !/^(ada,|python)/.test(name)))(
    "$name agrees with the brute-force matcher",
    (target) => expectAgreement(target, jobs),
  );
});
