import { cutAda } from "@lexgen/ada-code";

/** How a file of Ada starts. Names are in lower case, and comments have lost their dashes. */
export interface AdaOpening {
  /** The comments before the first unit, and those that follow its heading at once. */
  readonly banner: readonly string[];
  readonly withs: readonly string[];
  /** The first unit, if it is a package. */
  readonly unit?: {
    readonly name: string;
    readonly isBody: boolean;
    /** What its first declaration declares, and the comment before that. */
    readonly firstName?: string;
    readonly firstComment: string;
  };
  /** In the whole file, however deep. */
  readonly declared: { readonly packages: readonly string[]; readonly subprograms: readonly string[] };
}

interface Word {
  key: string;
  readonly commentsBefore: readonly string[];
}

const CONTEXT_WORDS = new Set(["with", "use", "pragma"]);

/** Takes Latin-1 text. A binary file, such as a library called x.a, counts as empty. */
export function readOpening(text: string): AdaOpening {
  const words = wordsOf(text.includes("\0") ? "" : text.replace(/^\xef\xbb\xbf/, ""));
  const withs: string[] = [];
  let at = 0;
  while (CONTEXT_WORDS.has(words[at]!.key)) {
    const isWith = words[at]!.key === "with";
    while (words[++at]!.key && words[at]!.key !== ";")
      if (isWith && words[at]!.key !== ",") withs.push(words[at]!.key);
    if (words[at]!.key) at++;
  }

  const isBody = words[at + 1]?.key === "body";
  const [name, is, first, second] = words.slice(at + (isBody ? 2 : 1), at + 6);
  const isPackage = words[at]!.key === "package" && is?.key === "is";
  const namesAfter = (...keys: string[]): string[] =>
    words.filter((_, index) => keys.includes(words[index - 1]?.key ?? "")).map(({ key }) => key);
  return {
    banner: [...words.slice(0, at + 1), ...(isPackage ? [first!] : [])].flatMap(
      (word) => word.commentsBefore,
    ),
    withs,
    unit: isPackage
      ? {
          name: name!.key,
          isBody,
          firstName: (["procedure", "function"].includes(first!.key) ? second : first)!.key || undefined,
          firstComment: first!.commentsBefore[0] ?? "",
        }
      : undefined,
    declared: { packages: namesAfter("package"), subprograms: namesAfter("procedure", "function") },
  };
}

/** A name with dots is one word. The last word is empty, and stands for the end. */
function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  const commentsBefore: string[] = [];
  let isAfterDot = false;
  for (const { kind, text: word } of cutAda(text)) {
    const last = words.at(-1);
    if (kind === "blank") continue;
    if (kind === "comment") commentsBefore.push(word.replace(/^-+\s*/, ""));
    else if (last && (word === "." || isAfterDot)) last.key += word.toLowerCase();
    else words.push({ key: word.toLowerCase(), commentsBefore: commentsBefore.splice(0) });
    isAfterDot = word === ".";
  }
  return [...words, { key: "", commentsBefore }];
}
