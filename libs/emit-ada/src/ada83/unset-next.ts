// Other targets make a token at `return`. Here ADVANCE gives whatever the action has put into NEXT.
import { returnsOf } from "@lexgen/ada-code";
import type { Reporter, TemplateData } from "@lexgen/codegen";
import { mentions } from "@lexgen/model";

export function warnOfUnsetNext({ actions }: TemplateData, report: Reporter): void {
  const setting = actions.filter(({ ada }) => mentions(ada, "NEXT"));
  // An action that sets NEXT and scans on may leave it for a later one to return.
  if (setting.some(({ statements }) => statements.at(-1)?.op !== "return")) return;
  const returns = actions
    .filter(({ ada }) => !mentions(ada, "NEXT") && !mentions(ada, "EOS"))
    .flatMap(({ ada }) => returnsOf(ada).find(({ length }) => length === 2)?.[0]!.lexeme ?? []);
  const mend = "write `NEXT := ...;` before it";
  if (setting.length > 0)
    for (const word of returns)
      report.warning("unset-next", word, "this action returns from ADVANCE without setting NEXT", mend);
  else if (returns[0])
    report.warning(
      "unset-next",
      returns[0],
      "no action sets NEXT, so the ada target's ADVANCE never gives a token",
      `use \`-t ada2012\` or \`-t typescript\`, where \`return;\` yields one; or ${mend}`,
    );
}
