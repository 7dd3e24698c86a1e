// How the page shows each language. Its words for things come with a scan, and its targets with an analysis.
import type { Extension } from "@codemirror/state";
import type { Language } from "@lexgen/editing/highlight";
import { highlightingOf } from "./highlighting";

interface Description {
  readonly title: string;
  /** Whether a file's name and encoding bear on its scanner. */
  readonly hasFileSettings: boolean;
  readonly highlighting: Extension;
}

export const LANGUAGES: Readonly<Record<Language, Description>> = {
  lexicon: { title: "Lexicon", hasFileSettings: false, highlighting: highlightingOf("lexicon") },
  // A line of a `.l` file means nothing without the sections before it.
  aflex: { title: ".l file", hasFileSettings: true, highlighting: highlightingOf("aflex", Infinity) },
};
