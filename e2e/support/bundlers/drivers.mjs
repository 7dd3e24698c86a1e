// Runs in a test's project. Each driver bundles src/main.js into out/main.mjs, and calls `done` with the
// bundler's errors and warnings after each build. It gives the function that stops it.
import { existsSync } from "node:fs";
import { resolve } from "node:path";

const input = "src/main.js";
const output = { dir: "out", entryFileNames: "main.mjs", sourcemap: true };
/** A project's own plug-ins for esbuild or Rollup, which come after lexgen's. */
const others = existsSync("plugins.mjs") ? (await import(resolve("plugins.mjs"))).default : [];

function follow(watcher, warnings, done) {
  let errors = [];
  watcher.on("event", ({ code, error, result }) => {
    result?.close();
    if (code === "ERROR") errors = error.errors ?? [error];
    if (code === "END") done({ errors: errors.splice(0), warnings: warnings.splice(0) });
  });
  return () => watcher.close();
}

const DRIVERS = {
  async esbuild(plugin, done) {
    const { context } = await import("esbuild");
    const builder = await context({
      entryPoints: [input],
      outfile: "out/main.mjs",
      bundle: true,
      format: "esm",
      platform: "node",
      target: "node20",
      sourcemap: true,
      logLevel: "silent",
      plugins: [
        plugin,
        ...others,
        { name: "done", setup: (build) => build.onEnd((result) => void done(result)) },
      ],
    });
    await builder.watch();
    return () => builder.dispose();
  },
  async rollup(plugin, done) {
    const { watch } = await import("rollup");
    const warnings = [];
    const onwarn = (warning) => warnings.push(warning);
    return follow(
      watch({ input, output, plugins: [plugin, ...others], onwarn, external: ["chevrotain"] }),
      warnings,
      done,
    );
  },
  async vite(plugin, done) {
    const { build } = await import("vite");
    const warnings = [];
    const rolldownOptions = { output, onwarn: (warning) => warnings.push(warning) };
    const settings = { ssr: input, outDir: "out", sourcemap: true, watch: {}, rolldownOptions };
    return follow(await build({ plugins: [plugin], logLevel: "silent", build: settings }), warnings, done);
  },
  async webpack(plugin, done) {
    const { default: webpack } = await import("webpack");
    const config = {
      mode: "development",
      target: "node",
      entry: `./${input}`,
      output: { path: resolve("out"), filename: "main.mjs", module: true },
      experiments: { outputModule: true },
      devtool: "source-map",
      module: {
        rules: [
          { resourceQuery: /source|own/, type: "asset/source" },
          { resourceQuery: /data/, type: "asset/inline", generator: { dataUrl: { mimetype: "text/plain" } } },
        ],
      },
      plugins: [plugin],
    };
    const watching = webpack(config).watch({}, (_, stats) => done(stats.toJson("errors-warnings")));
    return () => new Promise((closed) => watching.close(closed));
  },
};

// The test sends nothing, and hangs up to stop the build.
const [bundler, options] = process.argv.slice(2);
const { default: lexgen } = await import(`lexgen/${bundler}`);
const plain = (problem) => ({ ...problem, message: problem.message ?? problem.text, watchFiles: undefined });
const stop = await DRIVERS[bundler](
  lexgen(JSON.parse(options)),
  ({ errors, warnings }) =>
    process.connected && process.send({ errors: errors.map(plain), warnings: warnings.map(plain) }),
);
process.on("disconnect", () => Promise.resolve(stop()).then(() => process.exit()));
