import type { GeneratedFile, JavaScriptRequest } from "@lexgen/compiler";
import { type Language, languageOf } from "./endings";
import { joined, type Output, placeFiles } from "./io/output";

export interface PlacementFlags {
  output?: string;
  module?: string;
  declarations?: boolean;
  option?: string[];
}

/** How a target's files reach their place. `lexicon` is the path that they were made from. */
export interface Placement {
  /** What the place tells the target. */
  request(flags: PlacementFlags): JavaScriptRequest & { module?: string };
  languagesOf(files: readonly GeneratedFile[]): (Language | undefined)[];
  printed(files: readonly GeneratedFile[], lexicon: string): Buffer;
  place(files: readonly GeneratedFile[], output: string, lexicon: string): Output[];
}

export const PLAIN_PLACEMENT: Placement = {
  request: ({ module }) => ({ module }),
  languagesOf: (files) => files.map(({ name }) => languageOf(name)),
  printed: joined,
  place: placeFiles,
};
