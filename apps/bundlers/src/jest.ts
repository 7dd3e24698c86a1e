import { includedTexts, type Script, scriptOf } from "./compile";
import type { Options } from "./options";
import { checkOptions, hashOf, stampOf } from "./settings";
import { besideSources, withInlineMap, withScannerSource } from "./source-map";

interface Request {
  readonly supportsStaticESM: boolean;
  readonly instrument: boolean;
  readonly configString: string;
}

interface Transformer {
  process(text: string, path: string, request: Request): Script;
  getCacheKey(text: string, path: string, request: Request): string;
}

export const jest = {
  createTransformer(options: Options = {}): Transformer {
    checkOptions(options);
    return {
      process(text, path, request) {
        const script = scriptOf(text, path, options, request.supportsStaticESM ? "esm" : "commonjs");
        const map = besideSources(script.map, [path]);
        if (!request.instrument) return { code: script.code, map };
        // For coverage, Jest puts the code through Babel, which maps stack traces only by an inline map.
        return { code: withInlineMap(script.code, besideSources(withScannerSource(script, path).map)), map };
      },
      // Jest caches a module with the counters for coverage that it has added.
      getCacheKey: (text, path, { supportsStaticESM, instrument, configString }) =>
        hashOf(
          stampOf(options),
          text,
          path,
          `${supportsStaticESM}`,
          `${instrument}`,
          configString,
          JSON.stringify([...includedTexts(text, path)]),
        ),
    };
  },
  /** As Jest's `dependencyExtractor`, it tells `--watch` and `--onlyChanged` which tests an included file bears on. */
  extract(text: string, path: string, importsIn: (text: string) => Iterable<string>): Set<string> {
    return new Set([
      ...importsIn(text),
      ...(path.endsWith(".lexicon") ? includedTexts(text, path).keys() : []),
    ]);
  },
};
