import { CharSet } from "@lexgen/automaton";
import { choiceOf, repeatOf, sequenceOf, setForm } from "../forms";
import { Edges } from "./edges";

const setOf = (text) => CharSet.of(...[...text].map((it) => it.charCodeAt(0)));
const anyOf = (text) => setForm(setOf(text));
const edges = new Edges(new Map([["SIGN", repeatOf(anyOf("+-"), 0, 1)]]));
const digits = repeatOf(anyOf("01"), 1, Infinity);
const number = sequenceOf([{ kind: "reference", name: "SIGN" }, digits]);

test("an edge reaches past what may be empty, and into definitions", () => {
  expect(edges.charactersOf(number, "first").key).toBe(setOf("+-01").key);
  expect(edges.charactersOf(number, "last").key).toBe(setOf("01").key);
});

test("a form is narrowed to the texts with some first character", () => {
  expect(edges.narrowed(number, "first", setOf("-"))).toEqual(sequenceOf([anyOf("-"), digits]));
  expect(edges.narrowed(number, "first", setOf("x"))).toBeUndefined();
});

test("texts that are too short are left out of a parting", () => {
  const form = choiceOf([anyOf("x"), sequenceOf([anyOf("a"), anyOf("b"), anyOf("c")])]);
  expect(edges.parted(form, 2)).toEqual([{ front: anyOf("a"), ending: [anyOf("b"), anyOf("c")] }]);
});

test("a form that would fall into too many parts is given up", () => {
  const words = [..."abcdefghi"].map((it) => sequenceOf([anyOf(it), anyOf(it)]));
  expect(edges.parted(choiceOf(words.slice(1)), 1)).toHaveLength(8);
  expect(edges.parted(choiceOf(words), 1)).toBeUndefined();
});
