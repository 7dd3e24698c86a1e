import { createWebpackPlugin } from "unplugin";
import type { Compiler, WebpackPluginInstance } from "webpack";
import { textModule } from "./compile";
import { declarationFileIsFresh, declarationPathOf } from "./declaration-file";
import { AS_ASSET, AS_TEXT, LEXICON } from "./ids";
import { Lexicons } from "./lexicons";
import type { Options } from "./options";
import { webpackLoaderOf } from "./reporting";
import { stampOf } from "./settings";
import { moduleOf, NAME, pluginOf } from "./transform";

/** What webpack's caches keep with a lexicon's module, since they know nothing of a plug-in's options. */
interface Origin {
  readonly path: string;
  readonly stamp: string;
  readonly declarations?: string;
}

export function webpack(options: Options = {}): WebpackPluginInstance {
  const lexicons = new Lexicons(options);
  const plugin = pluginOf(
    (context, text, _, id) => {
      const loader = webpackLoaderOf(context)!;
      const module = loader._module!;
      // `with { type: "text" }`, `new URL(...)` and the user's own rules all ask for the file by this type.
      if (/^asset(\/|$)/.test(module.type)) return undefined;
      if (AS_TEXT.test(id) && module.loaders.length === 1) return { code: textModule(text) };
      if (AS_ASSET.test(id)) return undefined;
      // In an id, webpack escapes a path's `#` and `?`.
      const path = loader.resourcePath;
      const lexicon = lexicons.compile(text, path);
      const stamp = stampOf(lexicon.options);
      module.buildInfo![NAME] = { path, stamp, declarations: lexicon.declarations?.text } satisfies Origin;
      loader.cacheable(lexicon.isSettled);
      return moduleOf(context, lexicon);
    },
    { id: LEXICON },
  );
  return createWebpackPlugin<undefined, false>(() => ({
    ...plugin,
    webpack: (compiler) => rebuildStaleModules(compiler, lexicons),
  }))();
}

function rebuildStaleModules(compiler: Compiler, lexicons: Lexicons): void {
  const isFresh = ({ path, stamp, declarations }: Origin): boolean => {
    const options = lexicons.optionsFor(path);
    if (stamp !== stampOf(options)) return false;
    return !declarations || declarationFileIsFresh(declarationPathOf(path, options), declarations);
  };
  compiler.hooks.compilation.tap(NAME, (compilation) =>
    compiler.webpack.NormalModule.getCompilationHooks(compilation).needBuild?.tap(NAME, (module) => {
      const origin = module.buildInfo?.[NAME] as Origin | undefined;
      // A cache may be older than this record.
      const isStale = origin ? !isFresh(origin) : module.loaders.some(({ ident }) => ident === NAME);
      // Any answer but undefined keeps other plug-ins from being asked.
      return (isStale || undefined) as boolean;
    }),
  );
}
