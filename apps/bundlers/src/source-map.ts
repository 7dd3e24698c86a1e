// Source maps that keep their meaning on the way through a bundler.
import {
  decodedMappings,
  encodedMappings,
  presortedDecodedMap,
  type SourceMapSegment,
  TraceMap,
} from "@jridgewell/trace-mapping";
import type { SourceMap } from "@lexgen/lexgen";
import { basename } from "node:path";
import type { Script } from "./compile";

type Segment = [column: number, source: number, sourceLine: number, sourceColumn: number];

/** The ending of the source that holds the scanner's own code. There is no such file. */
const SCANNER = ".lexgen.js";

/**
 * Bundlers drop the mappings that say "this has no source", and Node then gives the scanner's own code the
 * nearest place in a lexicon. So that code is mapped to itself, as a second source.
 */
export function withScannerSource({ code, map }: Script, path: string): Script {
  const given = segmentsOf(map);
  const lines = code.split(/[\n\u2028\u2029]/).map((text, line) => {
    const segments = given[line] ?? [];
    let next = 0;
    return [...text.matchAll(/[\w$]+|\S/g)].map(({ index }): Segment => {
      while (next < segments.length && segments[next]![0] <= index) next++;
      const segment = segments[next - 1];
      return segment && segment.length !== 1 ? [index, 0, segment[2], segment[3]] : [index, 1, line, index];
    });
  });
  const sources = [path, path.replace(/\.lexicon$/, SCANNER)];
  return {
    code,
    map: withSegments({ ...map, sources, sourcesContent: [map.sourcesContent[0]!, code] }, lines),
  };
}

/**
 * Rollup lets a transform's map lead only to what was loaded, but that may have a map of many sources.
 * These two maps lead through a text that has the lines of the scanner after those of the lexicon.
 */
export function inTwoSteps(map: SourceMap): { ofLoad: SourceMap; ofTransform: SourceMap } {
  const [lexiconLines, scannerLines] = map.sourcesContent.map(
    (text) => text.split(/[\r\n\u2028\u2029]/).length,
  );
  const loaded = Array.from({ length: lexiconLines! + scannerLines! }, (): Segment[] => []);
  const transformed = (segmentsOf(map) as Segment[][]).map((segments) =>
    segments.map(([column, source, sourceLine, sourceColumn]): Segment => {
      const line = sourceLine + source * lexiconLines!;
      loaded[line]!.push([sourceColumn, source, sourceLine, sourceColumn]);
      return [column, 0, line, sourceColumn];
    }),
  );
  for (const segments of loaded) segments.sort(([a], [b]) => a - b);
  return { ofLoad: withSegments(map, loaded), ofTransform: withSegments(map, transformed) };
}

export function isOwnSource(path: string): boolean {
  return path.endsWith(".lexicon") || path.endsWith(SCANNER);
}

/** Those who read a map take its sources for URLs. */
export function asRelativeUrl(path: string): string {
  return path.replace(/[%#?]/g, encodeURIComponent);
}

/** The same map, for a place beside its sources. */
export function besideSources(map: SourceMap, paths = map.sources): SourceMap {
  return { ...map, sources: paths.map((path) => asRelativeUrl(basename(path))) };
}

export function withInlineMap(code: string, map: SourceMap): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  // In pieces, or tools would take this line for the map of lexgen's own bundle.
  return [code, "//# source", "MappingURL=data:application/json;base64,", data].join("");
}

function segmentsOf(map: SourceMap): readonly SourceMapSegment[][] {
  return decodedMappings(new TraceMap(map));
}

function withSegments(map: SourceMap, mappings: Segment[][]): SourceMap {
  return { ...map, mappings: encodedMappings(presortedDecodedMap({ ...map, mappings })) };
}
