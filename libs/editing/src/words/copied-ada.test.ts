import { lexiconWords } from "./lexicon-words";

/** The names in an action, and in the choices after it, that are surely of one sort. */
const named = (action, sort) =>
  lexiconWords(`lexicon L is patterns pragma Shape_Tokens; actions when others => ${action} end L;`)
    .filter((word) => word.sort === sort)
    .map(({ text }) => text)
    .join(" ");

test.each([
  "case X is when A => null; end case;",
  "begin F; exception when A => null; end;",
  "declare procedure P is begin null; end; type T is null record; begin P; end;",
  "loop exit when A; end loop;",
  "X := (case Y is when A => 1);",
  "accept E do F;",
  "if X then F (",
  "%{ f(); %}",
])("after `%s`, the next action starts", (action) => {
  expect(named(`${action} when Next => null;`, "pattern")).toBe("Next");
});

test.each([
  ["case CUR_PATTERN is when A | B => exit when C; when D => null; end case;", "A B D"],
  ["X := (case CUR_PATTERN is when A => (case Y is when B => 1));", "A"],
  ["case CUR_PATTERN is when If => null; when A => null; end case;", "If A"],
  ["SET_KIND (A); INSERT_TOKEN (B); SHORTEN_TO (C); SET_MODE (D); RESET_KIND (E);", "A B"],
])("in `%s`, these are kinds: %s", (action, kinds) => {
  expect(named(action, "kind")).toBe(kinds);
});
