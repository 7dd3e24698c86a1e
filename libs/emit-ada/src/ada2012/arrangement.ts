// Settles the place of each declaration, and reports what cannot work there.
import type { Declaration } from "@lexgen/ada-code";
import type { Reporter } from "@lexgen/codegen";
import { checkDeclarations } from "./declaration-checks";
import { asConstant, earlyCalls } from "./early-calls";
import { Elaboration } from "./elaboration";
import { checkLocals } from "./local-checks";
import { place, type Places } from "./placement";
import type { Service } from "./services";

export function arrange(written: readonly Declaration[], used: readonly Service[], report: Reporter): Places {
  const services = used.map(({ name }) => name);
  const elaboration = new Elaboration(written);
  const declarations = written.map((it) => asConstant(it, elaboration));
  // Programs name what is in `Declarations`, so only what cannot work there leaves it.
  const moved = place(declarations, services, new Set(earlyCalls(declarations, elaboration, "sure").keys()));
  // A call may lie in a branch that is not taken, so it is no ground for refusing a lexicon.
  const places = fits(moved) ? moved : [place(written, services, new Set())].find(fits);

  checkDeclarations(places ?? moved, report);
  if (!places) return moved;
  checkLocals(places, services, elaboration, report);
  for (const [declaration, { lexeme }] of earlyCalls([...places.keys()], elaboration, "likely")) {
    const [name] = declaration.names;
    if (!name || places.get(declaration) !== "shared") continue;
    report.warning(
      "early-call",
      name,
      `${name.text} is elaborated before the lexicon's bodies: if ${lexeme.text} calls one, the program raises Program_Error as it starts`,
      "write that function as an expression function, or move it to a package of your own",
    );
  }
  return places;
}

function fits(places: Places): boolean {
  let isRefused = false;
  checkDeclarations(places, { error: () => void (isRefused = true), warning: () => undefined });
  return !isRefused;
}
