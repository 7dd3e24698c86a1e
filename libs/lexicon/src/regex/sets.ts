// The characters that one atom of a regular expression matches, as ECMAScript defines them under the flag `u`.
import type { AST } from "@eslint-community/regexpp";
import { CharSet } from "@lexgen/automaton";
import {
  foldCase,
  foldCaseAcrossAscii,
  LOWER,
  propertySet,
  scriptExtensionsSet,
  UPPER,
} from "@lexgen/unicode";

export interface Modifiers {
  /** By the flag `i`, or by `pragma Ignore_Case`, which folds only what is spelled out. */
  readonly folding?: "flag" | "pragma";
  readonly dotAll: boolean;
}

export type Atom = AST.Character | AST.CharacterSet | AST.CharacterClass;
export type Member = AST.Character | AST.CharacterSet | AST.CharacterClassRange;

const LINE_TERMINATORS = CharSet.of(0x0a, 0x0d, 0x2028, 0x2029);
const DIGIT = CharSet.range(0x30, 0x39);
export const WORD = CharSet.union([DIGIT, UPPER, CharSet.of(0x5f), LOWER]);
const ESCAPES = {
  digit: DIGIT,
  word: WORD,
  space: CharSet.union([
    LINE_TERMINATORS,
    CharSet.of(0x09, 0x0b, 0x0c, 0x20, 0xa0, 0x1680, 0x202f, 0x205f, 0x3000, 0xfeff),
    CharSet.range(0x2000, 0x200a),
  ]),
};

export function membersOf(atom: Atom): readonly Member[] {
  // The other elements of a class need the flag `v`.
  return atom.type === "CharacterClass" ? (atom.elements as Member[]) : [atom];
}

/** Undefined for a script that is younger than our Unicode data. */
export function propertyOf({ key, value }: AST.UnicodePropertyCharacterSet): CharSet | undefined {
  return key === "scx" || key === "Script_Extensions"
    ? scriptExtensionsSet(value!)
    : propertySet(value ?? key);
}

/** A class is negated after folding, and `\P` before it: so `/[^\p{Lu}]/i` has no `a`, and `/\P{Lu}/i` has `A`. */
export function setOf(atom: Atom, modifiers: Modifiers): CharSet {
  const distinct = new Map(membersOf(atom).map((member) => [member.raw, member]));
  const members = CharSet.union(Array.from(distinct.values(), (member) => memberSet(member, modifiers)));
  const set = modifiers.folding === "flag" ? foldCaseAcrossAscii(members) : members;
  return atom.type === "CharacterClass" && atom.negate ? set.complement() : set;
}

function memberSet(member: Member, { folding, dotAll }: Modifiers): CharSet {
  if (member.type !== "CharacterSet") {
    const { min, max } = member.type === "Character" ? { min: member, max: member } : member;
    const spelled = CharSet.range(min.value, max.value);
    return folding === "pragma" ? foldCase(spelled) : spelled;
  }
  if (member.kind === "any") return dotAll ? CharSet.all : LINE_TERMINATORS.complement();
  let set = member.kind === "property" ? (propertyOf(member) ?? CharSet.empty) : ESCAPES[member.kind];
  // Or else `/\W/i` would hold the Kelvin sign, and with it K.
  if (member.kind === "word" && folding === "flag") set = foldCaseAcrossAscii(set);
  return member.negate ? set.complement() : set;
}
