import type { Dialect } from "@lexgen/aflex";
import { AFLEX_DIRECTIVES, OPTION_NAMES } from "@lexgen/aflex/words";
import { BEFORE_CONDITION, isInPattern } from "../words/aflex-words";
import {
  ADA_NAME,
  builtIn,
  type Completion,
  type Cursor,
  type Description,
  fitting,
  keywords,
} from "./description";

const SHARED: Omit<Description, "modes" | "copiesAda" | "complete"> = {
  patterns: {
    title: "A definition",
    ignoresCase: false,
    shape: [/^[a-z_][\w-]*$/i, "a letter or `_`, then letters, digits, `_` and `-`"],
    reference: /(?<=\{)[\w-]+(?=\})/g,
  },
  predefined: [{ sort: "mode", text: "INITIAL", predefined: "the start condition in which scanning starts" }],
  namesTokens: false,
  endsDefinition: (word) => !isInPattern(word),
  typedWord: /((?<=^\ufeff?)%)?[\w-]*$(?![^])/m,
};

export const AFLEX: Description = {
  ...SHARED,
  modes: {
    title: "A start condition",
    ignoresCase: true,
    shape: [/^[a-z](_?[a-z\d])*$/i, ADA_NAME],
    scannerWords: /^(yy.*|enter|echo|reject|input|output|unput)$/i,
  },
  copiesAda: true,
  complete: (cursor) => complete(cursor, "aflex", AFLEX_DIRECTIVES),
};

export const FLEX: Description = {
  ...SHARED,
  modes: {
    title: "A start condition",
    ignoresCase: false,
    shape: [/^[a-z_]\w*$/i, "a letter or `_`, then letters, digits and `_`"],
    scannerWords:
      /^((yy|YY).*|BEGIN|ECHO|REJECT|EOF|NULL|FILE|auto|break|case|char|const|continue|default|do|double|else|enum|extern|float|for|goto|if|inline|int|long|register|restrict|return|short|signed|sizeof|static|struct|switch|typedef|union|unsigned|void|volatile|while)$/,
  },
  copiesAda: false,
  complete: (cursor) => complete(cursor, "flex", []),
};

function complete(cursor: Cursor, dialect: Dialect, directives: readonly string[]): Completion[] {
  const { words, names, start, before, typed } = cursor;
  const line = /[^\r\n\ufeff]*$/.exec(before)![0];
  if (BEFORE_CONDITION[dialect].test(before)) return fitting(names, "mode");
  const around = words.find((word) => word.start < start && start <= word.end);
  if (around && /^(Copied|Quoted|Class)$/.test(around.kind)) return [];
  if (words.some(({ kind, end }) => kind === "Section_Mark" && end < start)) {
    if (/^\s*<([\w\s-]*,)*\s*$/.test(line)) return fitting(names, "mode");
  } else if (typed.startsWith("%"))
    return keywords(...["s", "x", "option", ...directives].map((name) => `%${name}`));
  else if (/^%option\s/i.test(line)) return builtIn(...OPTION_NAMES[dialect]);
  return /(?<!\\)\{$/.test(line) ? fitting(names, "pattern") : [];
}
