// Vite bundles workers and dependencies apart from the rest. A real browser runs what it makes of them.
import { fork } from "node:child_process";
import { once } from "node:events";
import { launchBrowser } from "../../support/browser";
import { bundlerProject, CALC, LEXICON, TYPES } from "../../support/bundlers/project";
import { ENVIRONMENT, output } from "../../support/machine";

const manifest = (name, type) => JSON.stringify({ name, version: "1.0.0", type });
const WITH_PACKAGE = CALC.replace("./units.js", "units");
const SIZE = 'tokenize("2")[0].value';

const PACKAGES = {
  // CommonJS, which a browser can load only once Vite has bundled it.
  "node_modules/units/package.json": manifest("units", "commonjs"),
  "node_modules/units/index.js": "exports.KILO = 1000;",
  "node_modules/calc/package.json": manifest("calc", "module"),
  "node_modules/calc/index.js": `export * from "./calc.lexicon"; export { default as raw } from "./calc.lexicon?raw";
    export { default as text } from "./calc.lexicon" with { type: "text" };`,
  "node_modules/calc/calc.lexicon": WITH_PACKAGE,
  "node_modules/calc/other.lexicon": WITH_PACKAGE,
  [LEXICON]: WITH_PACKAGE,
};

const PAGE = {
  ...PACKAGES,
  "index.html": '<link rel="icon" href="data:,"><script type="module" src="/src/main.js"></script>',
  "src/worker.js": `import { tokenize } from "./lexer/calc.lexicon"; postMessage(${SIZE});`,
  "src/shared.js": `import { tokenize } from "./lexer/calc.lexicon"; onconnect = ({ ports }) => ports[0].postMessage(${SIZE});`,
  "src/outer.js": `new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => postMessage(data);`,
  "src/a b/é.lexicon": WITH_PACKAGE,
  "src/text.ts": `import text from "./lexer/calc.lexicon" with { type: "text" };
    export const texts: string[] = [text, (await import("./lexer/calc.lexicon", { with: { type: "text" } })).default];`,
  "src/main.js": `import * as own from "./lexer/calc.lexicon";
    import * as awkward from "./a b/é.lexicon";
    import * as dependency from "calc";
    import * as deep from "calc/other.lexicon";
    import Imported from "./worker.js?worker";
    import Inline from "./worker.js?worker&inline";
    import Shared from "./shared.js?sharedworker";
    import { texts } from "./text.ts";
    import workerUrl from "./worker.js?worker&url";
    import url from "./lexer/calc.lexicon?url";
    const workers = [
      new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
      new Worker(new URL("./outer.js", import.meta.url), { type: "module" }),
      new SharedWorker(new URL("./shared.js", import.meta.url), { type: "module", name: "by URL" }).port,
      new Worker(workerUrl, { type: "module" }),
      new Imported(), new Inline(), new Shared().port,
    ];
    const answerOf = (worker) => new Promise((give) => (worker.onmessage = worker.onerror = (event) => give(event.data)));
    const textAt = async (url) => (await fetch(url)).text();
    window.seen = {
      sizes: [own, awkward, dependency, deep].map(({ tokenize }) => ${SIZE}),
      workers: await Promise.all(workers.map(answerOf)),
      texts: [...texts, dependency.raw, dependency.text, await textAt(url), await textAt(new URL("./lexer/calc.lexicon", import.meta.url))],
    };`,
};

const SERVE = `import lexgen from "lexgen/vite"; import { build, createServer, preview } from "vite";
  const listening = { host: "127.0.0.1", port: 0 };
  const config = { plugins: [lexgen({ declarations: false })], logLevel: "error", server: listening, preview: listening };
  const server = process.argv[2] === "dev" ? await (await createServer(config)).listen() : (await build(config), await preview(config));
  process.on("disconnect", () => server.close().then(() => process.exit()));
  process.send(server.resolvedUrls.local[0]);`;

test.each(["dev", "build"])("workers, dependencies and URLs of lexicons work in vite %s", async (command) => {
  const cwd = bundlerProject({ ...PAGE, "serve.mjs": SERVE });
  const browser = await launchBrowser();
  const server = fork("serve.mjs", [command], { cwd, env: ENVIRONMENT, execArgv: [] });
  const exit = once(server, "exit");
  try {
    const [url] = await Promise.race([once(server, "message"), exit]);
    const page = await browser.newPage();
    await page.goto(url);
    const seen = await page.waitForFunction("window.seen", undefined, { timeout: 60_000 });
    expect(await seen.jsonValue()).toEqual({
      sizes: Array(4).fill(2000),
      workers: Array(7).fill(2000),
      texts: Array(6).fill(WITH_PACKAGE),
    });
  } finally {
    await browser.close();
    if (server.connected) server.disconnect();
    await exit;
  }
});

/** What `code` prints, with a dev server that does not listen. */
function withDevServer(files, config, code) {
  const cwd = bundlerProject({
    ...files,
    "serve.mjs": `import fs from "node:fs"; import lexgen from "lexgen/vite"; import { createServer } from "vite";
      const server = await createServer({ logLevel: "silent", server: { middlewareMode: true, ws: false }, ${config} });
      ${code}
      await server.close();`,
  });
  return JSON.parse(output(process.execPath, ["serve.mjs"], { cwd }));
}

test("the dev server finds what lexicons import before any request, though one lexicon is faulty", () => {
  const files = {
    ...PACKAGES,
    "index.html": PAGE["index.html"],
    "src/main.js":
      'import { tokenize } from "./faulty.lexicon"; import "./lexer/calc.lexicon"; tokenize("");',
    "src/faulty.lexicon": "lexicon",
  };
  const code = `const { depsOptimizer } = server.environments.client;
    await depsOptimizer.scanProcessing;
    const { discovered, optimized } = depsOptimizer.metadata;
    console.log(JSON.stringify(Object.keys({ ...discovered, ...optimized }).sort()));`;
  expect(withDevServer(files, "plugins: [lexgen({ chevrotain: true })]", code)).toEqual([
    "chevrotain",
    "units",
  ]);
});

test("on the server, a dependency's lexicon loads, frames are mapped, and deleted declarations come back", () => {
  const code = `const { tokenize } = await server.ssrLoadModule("calc");
    const seen = { size: ${SIZE} };
    const load = () => server.ssrLoadModule("/${LEXICON}");
    try { (await load()).tokenize("0"); } catch (error) { seen.frames = server.ssrRewriteStacktrace(error.stack).split("\\n").slice(1, 3); }
    const pause = () => new Promise((resume) => setTimeout(resume, 200));
    await pause();
    fs.rmSync("${TYPES}");
    for (let tries = 0; tries < 100 && !fs.existsSync("${TYPES}"); tries++) await pause().then(load);
    console.log(JSON.stringify({ ...seen, types: fs.readFileSync("${TYPES}", "utf8") }));`;
  const files = { ...PACKAGES, [LEXICON]: CALC };
  expect(withDevServer(files, 'plugins: [lexgen()], ssr: { noExternal: ["calc"] }', code)).toEqual({
    size: 2000,
    frames: [expect.stringContaining(`${LEXICON}:9:`), expect.stringContaining("src/lexer/calc.lexgen.js:")],
    types: expect.stringContaining('"Size"'),
  });
});

test("a dependency is bundled again after a restart", () => {
  const config = `plugins: [lexgen()], environments: { client: {} }, optimizeDeps: { include: ["calc/other.lexicon"] }`;
  const code = `await server.restart(true);
    const { depsOptimizer } = server.environments.client;
    await depsOptimizer.scanProcessing;
    const { optimized, discovered } = depsOptimizer.metadata;
    const { file, processing } = { ...discovered, ...optimized }["calc/other.lexicon"];
    await processing;
    console.log(JSON.stringify(fs.readFileSync(file, "utf8")));`;
  expect(withDevServer(PACKAGES, config, code)).toContain("function tokenize(");
});

test("a configuration that gives workers and dependencies the plug-in itself keeps its own options", () => {
  const cwd = bundlerProject({
    ...PACKAGES,
    "src/main.js": 'new Worker(new URL("./worker.js", import.meta.url));',
    "src/worker.js": 'import * as all from "./lexer/calc.lexicon"; postMessage(Object.keys(all));',
    "index.html": PAGE["index.html"],
    "build.mjs": `import fs from "node:fs"; import lexgen from "lexgen/vite"; import { build, optimizeDeps, resolveConfig } from "vite";
      const own = () => [lexgen({ nearley: true, declarations: false })];
      const config = {
        plugins: [lexgen()], logLevel: "error", cacheDir: "cache", worker: { plugins: own },
        optimizeDeps: { include: ["calc/other.lexicon"], rolldownOptions: { plugins: own() } },
      };
      const worker = (await build(config)).output.find(({ fileName }) => fileName.includes("worker"));
      const { optimized } = await optimizeDeps(await resolveConfig(config, "serve"));
      const texts = [worker.source, fs.readFileSync(optimized["calc/other.lexicon"].file, "utf8")];
      console.log(texts.map((text) => text.includes("NearleyLexer")).join());`,
  });
  expect(output(process.execPath, ["build.mjs"], { cwd })).toBe("true,true\n");
});
