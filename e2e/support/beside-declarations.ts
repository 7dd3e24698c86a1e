// Holds the javascript target's declarations to those that tsc writes for the whole TypeScript module.
import { generate } from "@lexgen/lexgen";
import { join } from "node:path";
import ts from "typescript";
import { scratch } from "./machine";
import { typescriptOf } from "./typescript-module";

/** For each request, what lexgen `said`, whether it `asked` the compiler, and the shapes of `ours` and `theirs`. */
export function besideDeclarations(requests) {
  const folder = scratch();
  const theirs = declare(
    requests.map(({ lexicon, options, templates }) => typescriptOf(lexicon, options, templates)),
  );
  // The target finds the module's place as it sets the compiler up.
  const settingUp = jest.spyOn(ts.sys, "resolvePath");
  const results = requests.map(({ lexicon, ...request }, index) => {
    settingUp.mockClear();
    const { files, diagnostics } = generate(lexicon, {
      target: "javascript",
      fileName: join(folder, "l.lexicon"),
      ...request,
    });
    return {
      said: diagnostics.filter(({ severity }) => severity !== "note").map(({ code }) => code),
      asked: settingUp.mock.calls.length > 0,
      ours: files[1] && shapeOf(files[1].text),
      theirs: theirs[index] && shapeOf(theirs[index]),
    };
  });
  settingUp.mockRestore();
  return results;
}

function declare(modules) {
  const texts = new Map(modules.map((text, index) => [`/code/${index}.mts`, text]));
  const options = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    lib: ["lib.esnext.d.ts"],
    types: [],
    // It still infers whatever a declaration needs.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => texts.get(name) ?? readFile(name);
  const outputs = new Map();
  ts.createProgram([...texts.keys()], options, host).emit(undefined, (_, text, __, ___, [file]) =>
    outputs.set(file.fileName, text),
  );
  return [...texts.keys()].map((name) => outputs.get(name));
}

/** A line for each node, with its documentation, and with nothing of the layout. */
export function shapeOf(text) {
  const file = ts.createSourceFile("x.d.ts", text, ts.ScriptTarget.Latest);
  const lines = file.parseDiagnostics.map(({ messageText }) => `unreadable: ${messageText}`);
  const visit = (node, margin) => {
    const documentation = node.jsDoc?.map(({ pos, end }) => text.slice(pos, end).replace(/\s+/g, " "));
    const flavour = ts.isVariableDeclarationList(node) ? node.flags & ts.NodeFlags.BlockScoped : undefined;
    const facts = [
      node.text,
      node.operator,
      node.token,
      node.isTypeOnly,
      node.phaseModifier,
      flavour,
      documentation,
    ];
    lines.push(`${margin}${ts.SyntaxKind[node.kind]} ${facts.filter(Boolean).join(" ")}`);
    node.forEachChild((part) => visit(part, `${margin} `));
  };
  for (const statement of file.statements) visit(statement, "");
  return lines.join("\n");
}
