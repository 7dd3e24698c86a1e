// Whatever a message offers in place of a refused regular expression compiles.
import { compile, scan } from "@lexgen/lexgen";
import fc from "fast-check";
import { SEED, words } from "../../support/random";

const list = (text) => fc.constantFrom(...words(text));
const joined = (...parts) => fc.tuple(...parts).map((drawn) => drawn.join(""));
const some = (part, maxLength, joint = "") =>
  fc.array(part, { minLength: 1, maxLength }).map((drawn) => drawn.join(joint));
const rarely = (part) => fc.oneof({ weight: 3, arbitrary: fc.constant("") }, part);

const lexicon = (pattern) => `lexicon L is patterns x ::= 'x'; y ::= 'y'; A ::= ${pattern};
  actions when A => return; when others => null; end L;`;
const errorsOf = (pattern) =>
  compile(lexicon(pattern)).diagnostics.filter(({ severity }) => severity === "error");
const formsIn = (help = "") => Array.from(help.matchAll(/`([^`]+)`/g), ([, form]) => form);
const rewriteIn = (help) => /whole expression, write `(.*)`$/.exec(help)?.[1];

const atom = list`a b 1 . \/ \0 \w \W \s [^] [a-c] [^b] - é`;
const { expression } = fc.letrec((tie) => ({
  element: fc.oneof(
    { weight: 8, arbitrary: joined(atom, rarely(list`* + ? {2} *? +? ?? {2,}? {1,2}?`)) },
    { weight: 2, arbitrary: list`.*? .+? [ab]*? ^ $ \b \B \1 a{20000} \p{sc=Jurchen}` },
    fc.oneof(
      { maxDepth: 2 },
      atom,
      joined(list`( (?: (?i: (?= (?! (?<=`, tie("expression"), fc.constant(")")),
    ),
  ),
  expression: some(
    joined(rarely(list`^ \b`), some(tie("element"), 3), rarely(list`$ \b \B (?=a|$) (?!b) (?=\w+)`)),
    2,
    "|",
  ),
}));

const AROUND = [
  ...["@", "@", "@ | 'z'", "'z' @", "@ 'z'", "{@}", "@ * 2", "... @", "@ - 'z'", "^ @", "@ # 'z'", "'z' # @"],
  ...["B; B ::= @", "C; C ::= B 'z'; B ::= @", "C 'z'; C ::= B; B ::= @"],
];

test("a rewrite of the whole compiles where the expression stood, and any other form by itself", () => {
  const cases = fc.tuple(
    joined(fc.constant("/"), expression, list`/ / /i /s /gm`),
    fc.constantFrom(...AROUND),
  );
  const examples = new Set();
  let rewrites = 0;
  for (const [regex, around] of fc.sample(cases, { numRuns: 2000, seed: SEED })) {
    const helps = errorsOf(around.replace("@", () => regex))
      .filter(({ code }) => code === "regex-unsupported")
      .map(({ help }) => help);
    const [rewrite, ...others] = new Set(helps.map(rewriteIn));
    expect([regex, others]).toEqual([regex, []]);
    if (!rewrite) for (const form of helps.flatMap(formsIn)) examples.add(form);
    else {
      rewrites++;
      expect([regex, rewrite, errorsOf(around.replace("@", () => rewrite))]).toEqual([regex, rewrite, []]);
    }
  }
  expect(rewrites).toBeGreaterThan(100);
  const forms = [...examples].filter((it) => it.includes("/"));
  expect(forms).not.toEqual([]);
  for (const form of forms) expect([form, errorsOf(form)]).toEqual([form, []]);
});

test("a rewrite takes the text that JavaScript's match does", () => {
  const letters = some(list`a b - [ab] \w`, 2);
  const lazy = joined(list`. [ab] [^b] (?:a|-) (?:ab|.)`, list`*? +? {2,}?`);
  const regexes = fc.oneof(
    joined(letters, lazy, letters),
    joined(letters, fc.constant(".*?"), letters, fc.constant("(.+?)"), letters, rarely(list`-* a?`)),
    joined(rarely(list`^`), letters, rarely(list`.*?`), list`$`),
    joined(letters, list`\b \B (?=a|$) (?!a|-) (?=b+-)`),
  );
  const inputs = fc.sample(some(list`a b -`, 8), { numRuns: 15, seed: SEED });
  let matches = 0;
  for (const body of fc.sample(regexes, { numRuns: 150, seed: SEED })) {
    const rewrite = rewriteIn(errorsOf(`/${body}/`)[0].help);
    for (const input of rewrite ? inputs : []) {
      const [first] = scan(lexicon(rewrite), input).tokens;
      const expected = new RegExp(body, "uy").exec(input)?.[0];
      expect([body, rewrite, input, first?.start === 0 ? first.text : undefined]).toEqual([
        body,
        rewrite,
        input,
        expected,
      ]);
      if (expected) matches++;
    }
  }
  expect(matches).toBeGreaterThan(100);
});

test("a form that is offered for an escape, a class or a count compiles", () => {
  const escape = list`\d \W \n \e \q \- \. \_ \8 \033 \x4 \x41 \x{110000} \u{41} \U0011FFFF \u00e9
    \p{L} \P{greek} \p{Leter} \p{Nothing_At_All} \P{Other_Math} \p{wspace}`;
  const member = fc.oneof(list`a z 0 9 _ . ' "`, escape);
  const item = fc.oneof(member, joined(member, list`-`, member), list`[:alpha:] [:word:] [:Greek:]`);
  const set = joined(list`[ [^`, some(item, 3), list`] ]+ ]* ]?`);
  const habit = fc.oneof(
    { weight: 4, arbitrary: set },
    escape,
    joined(list`'`, escape, list`'`),
    joined(list`x`, list`{2} {2,} {,3} {3,2} {20000} {1,20000}`),
    list`0x41 0x110000 0-9 9-0`,
  );
  const forms = new Set();
  for (const text of fc.sample(fc.oneof(habit, joined(list`/`, fc.oneof(set, escape), list`/`)), {
    numRuns: 2000,
    seed: SEED,
  })) {
    for (const { help = "" } of errorsOf(text)) {
      // These mend one sign in its place, or are no pattern.
      if (/no backslash|character itself|`Script=Name`|define it|a quote as/.test(help)) continue;
      for (const form of formsIn(help)) forms.add(form.startsWith("\\") ? `/[${form}]/` : form);
    }
  }
  expect(forms.size).toBeGreaterThan(300);
  expect([...forms].filter((form) => errorsOf(form).length > 0)).toEqual([]);
});
