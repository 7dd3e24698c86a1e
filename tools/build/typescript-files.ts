import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const PACKAGE = "node_modules/typescript";

/** The compiler looks for the declarations of the standard library beside itself. Its notices cover them. */
export function copyTypeScriptFiles(): void {
  for (const name of readdirSync(`${PACKAGE}/lib`).filter((file) => /^lib\..*d\.ts$/.test(file)))
    writeFileSync(
      `dist/typescript/${name}`,
      withoutDocumentation(readFileSync(`${PACKAGE}/lib/${name}`, "utf8")),
    );
  for (const name of ["LICENSE.txt", "ThirdPartyNoticeText.txt"])
    copyFileSync(`${PACKAGE}/${name}`, `dist/typescript/${name}`);
}

/** It is most of the text, and only an editor would show it. Licences and references are comments of other kinds. */
function withoutDocumentation(text: string): string {
  const file = ts.createSourceFile("lib.d.ts", text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  let kept = "";
  let done = 0;
  const visit = (node: ts.Node): void => {
    ts.forEachLeadingCommentRange(text, node.pos, (start, end) => {
      if (start < done || !text.startsWith("/**", start)) return;
      kept += text.slice(done, start).replace(/ +$/, "");
      done = end;
    });
    node.forEachChild(visit);
  };
  visit(file);
  return kept + text.slice(done);
}
