// What is known of one `%{ %}` block. Every span counts from the start of its text.
import type { Span } from "@lexgen/source";

export interface CodeFacts {
  /** Why the block cannot be read. Its lists are then empty, and its flags say that it may do anything. */
  readonly fault?: { readonly message: string; readonly offset: number };
  /** Those outside every function. */
  readonly declarations: readonly Declaration[];
  /** Of the names that the block declares at its top level, or not at all. */
  readonly uses: readonly Use[];
  /** What it takes from any object, by a dot, a bracket or a pattern. */
  readonly members: readonly Member[];
  readonly strings: readonly CodeString[];
  readonly imports: readonly Import[];
  /** The names that it takes at its top level, those of types too. */
  readonly topNames: readonly string[];
  readonly exportedNames: readonly string[];
  readonly exports: readonly Export[];
  /** The names that its types refer to, with `typeof` or without. */
  readonly namesInTypes: readonly string[];
  /** Whether it can reach a variable without naming it, as `eval` does. */
  readonly isOpaque: boolean;
  /** Whether a `return` stands outside every function. */
  readonly mayReturn: boolean;
  /** Whether one of its own statements is a `return`. */
  readonly alwaysReturns: boolean;
  readonly returnsValue: boolean;
  /** Whether a `throw` stands anywhere in it. */
  readonly mayThrow: boolean;
  /** Whether a string spans lines, so that indenting the block would change it. */
  readonly hasLongString: boolean;
}

/** The span is that of its name. */
export interface Declaration extends Span {
  readonly name: string;
  readonly sort: "variable" | "import" | "other";
  readonly whole: Span;
  readonly isTopLevel: boolean;
  /** Whether it is a `let` or a `var`. */
  readonly isAssignable: boolean;
  readonly isConstantFunction: boolean;
  /** Of its first value. */
  readonly makers: readonly Maker[];
  readonly class?: ClassShape;
}

/** The span is that of the whole statement. */
export interface Export extends Span {
  readonly form: "let" | "var" | "constant" | "type" | "other";
  readonly declarators: readonly Declarator[];
}

/** One item of a list of variables, with its first value. */
export interface Declarator extends Span {
  /** A pattern may have several. */
  readonly names: readonly string[];
  /** Absent where it would have to be inferred. */
  readonly type?: WrittenType;
}

export interface WrittenType {
  readonly text: string;
  /** All that stand in it. */
  readonly names: readonly string[];
}

export interface ClassShape {
  /** The class that it extends; empty if that is computed. */
  readonly base?: string;
  /** Whether it has a `#private` field or an `accessor`. */
  readonly hidesFields: boolean;
}

/** A call that goes into a value. With `new`, it has the first name in what it calls. */
export interface Maker {
  readonly className?: string;
}

/** `this` counts as a name. */
export interface Use extends Span {
  readonly name: string;
  /** Whether the block does not declare the name. */
  readonly isFree: boolean;
  readonly isInFunction: boolean;
  /** Whether it is a part of what is thrown, outside every `try`. */
  readonly isInThrow: boolean;
  readonly isAssigned: boolean;
  /** Whether something within it is assigned or deleted, as in `name.a[b] = 1`. */
  readonly isChangedWithin: boolean;
  /** The last property of a call such as `name.a.b()`; empty if that is computed, or the name itself is called. */
  readonly method?: string;
  /** The assignment or the call, for those three. */
  readonly effect?: Span;
  /** Of the value that it is assigned. */
  readonly makers: readonly Maker[];
  /** What is taken straight from it. Absent where it is used as a whole, or a member's name is computed. */
  readonly members?: readonly Member[];
}

export interface Member extends Span {
  readonly name: string;
  /** Where it is called with a string, or with a choice among strings: those. */
  readonly given?: readonly string[];
}

/** The span leaves out the quotes. */
export interface CodeString extends Span {
  readonly value: string;
  /** What it is sure to name, by how the code uses it. */
  readonly names?: "kind" | "mode" | "pattern";
}

/** The name of a module that the code loads. */
export interface Import extends CodeString {
  /** Its `with { ... }`. Absent unless the module is loaded before any of the code runs. */
  readonly attributes?: readonly (readonly [key: string, value: string])[];
}
