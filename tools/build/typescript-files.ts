import { copyFileSync, readdirSync } from "node:fs";

const PACKAGE = "node_modules/typescript";

/** The compiler looks for the declarations of the standard library beside itself. Its notices cover them. */
export function copyTypeScriptFiles(): void {
  for (const name of readdirSync(`${PACKAGE}/lib`).filter((file) => /^lib\..*d\.ts$/.test(file)))
    copyFileSync(`${PACKAGE}/lib/${name}`, `dist/typescript/${name}`);
  for (const name of ["LICENSE.txt", "ThirdPartyNoticeText.txt"])
    copyFileSync(`${PACKAGE}/${name}`, `dist/typescript/${name}`);
}
