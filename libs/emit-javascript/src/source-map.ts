import type * as Mapping from "@jridgewell/gen-mapping";
import type { SourceMap } from "@lexgen/codegen";
import type { SourceText } from "@lexgen/source";
import { GENERATED, type TracedText } from "./traced-text";

declare const require: (path: string) => typeof Mapping;

/** Maps each word and sign of the lexicon's code, and says of all else that it has no source. */
export function sourceMapOf(code: TracedText, file: string, lexicon: SourceText): SourceMap {
  const { addSegment, GenMapping, toEncodedMap } = require("@jridgewell/gen-mapping");
  const map = new GenMapping();
  let line = 0;
  let lineStart = 0;
  let isMapped = false;
  // Node gives a place the nearest mapping before it, even from an earlier line, so each line gets one.
  addSegment(map, 0, 0);
  for (const { 0: piece, index } of code.text.matchAll(/[\w$]+|[\S\n\u2028\u2029]/g)) {
    const origin = code.originOf(index);
    if (/[\n\u2028\u2029]/.test(piece)) {
      lineStart = index + 1;
      line++;
      isMapped = code.originOf(lineStart) !== GENERATED;
      if (!isMapped) addSegment(map, line, 0);
    } else if (origin !== GENERATED) {
      const place = lexicon.positionOf(origin);
      addSegment(map, line, index - lineStart, lexicon.fileName, place.line - 1, place.column - 1);
      isMapped = true;
    } else if (isMapped) {
      addSegment(map, line, index - lineStart);
      isMapped = false;
    }
  }
  // Node misreads a last segment that has no source, unless a separator follows it.
  const mappings = `${toEncodedMap(map).mappings};`;
  return {
    version: 3,
    file,
    sources: [lexicon.fileName],
    sourcesContent: [lexicon.text],
    names: [],
    mappings,
  };
}
