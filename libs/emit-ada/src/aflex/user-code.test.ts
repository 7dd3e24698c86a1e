import { doesNothing, keysInYylex, needsOldTextIo } from "./user-code";

const file = (action, before = "") => ({
  rules: [{ action: { text: action } }],
  conditions: [],
  definitionsCode: [],
  rulesCode: [],
  blocks: { yyinit: [], yyaction: [] },
  beforeYylex: { text: before },
});

test.each([
  ["", true],
  ["Null ; -- ECHO;", true],
  ["null; ECHO;", false],
  ["nu ll;", false],
])("whether %j does nothing: %s", (text, expected) => {
  expect(doesNothing({ text })).toBe(expected);
});

test("a quotation mark in a character literal hides no name", () => {
  const keys = keysInYylex(file(`case C is when'"' => Unput ('"'); Put ("Input"); end case; -- yyless`));
  expect(["UNPUT", "INPUT", "YYLESS"].filter((key) => keys.has(key))).toEqual(["UNPUT"]);
});

test.each([
  ["Text_IO.Put (X);", "", true],
  ["Put (X);", "with Ada.Text_IO; use Text_IO;", true],
  [`Ada.Text_IO.Put ("Text_IO"); -- Text_IO`, "", false],
  ["null;", "generic type T is private; with procedure Put (A : T; B : Text_IO.Field); package P is", true],
  ["Text_IO.Put (X);", "with Tokens, Text_IO;", false],
  ["Text_IO.Put (X);", "with Ada.Text_IO; use Ada;", false],
  ["Text_IO.Put (X);", "package body P is package Text_IO renames Ada.Text_IO;", false],
])("whether %j after %j counts on `with Text_IO`: %s", (action, before, expected) => {
  expect(needsOldTextIo(file(action, before))).toBe(expected);
});
