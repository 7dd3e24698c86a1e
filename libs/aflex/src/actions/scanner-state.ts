// The scanner as an action sees it on one path, and what each of its facilities does to it.
import type { Site } from "./doubts";
import type { Facility } from "./facilities";
import { type Match, type Path, type Result, type Step, withHazard, withStep } from "./paths";
import { isSame, numbered, rangeOf, TEXT, UNKNOWN, type Value } from "./values";

/** What an action may ask of a match, and may be told if its rule is split. */
export type Fact = "mode" | "first" | "last";

const WHOLE: Value = { kind: "length", plus: 0 };

export class ScannerState {
  readonly asked = new Set<Fact>();

  constructor(readonly match: Match) {}

  mode({ steps }: Path): Value {
    const stack: (number | undefined)[] = [];
    let { mode } = this.match;
    this.asked.add("mode");
    for (const step of steps) {
      if (step.kind === "pushMode") stack.push(mode);
      if (step.kind === "pushMode" || step.kind === "setMode") mode = step.mode;
      else if (step.kind === "popMode") mode = stack.pop();
    }
    return mode === undefined ? UNKNOWN : numbered(mode);
  }

  length({ steps }: Path): Value {
    const cut = steps.findLast((step) => step.kind === "shorten");
    return steps.some(spoilsText) ? UNKNOWN : (cut?.to ?? WHOLE);
  }

  character({ steps }: Path, offset: Value): Value {
    const [least, most] = this.match.lengths;
    const cut = steps.findLast((step) => step.kind === "shorten");
    const keepsFirst = !cut || (rangeOf(cut.to, this.match.lengths)?.[0] ?? 0) > 0;
    if (steps.some(spoilsText) || !keepsFirst) return UNKNOWN;
    const [from, to] = rangeOf(offset, this.match.lengths) ?? [];
    const isFirst = from === 0 && to === 0;
    const isLast =
      !cut &&
      (isSame(offset, { kind: "length", plus: -1 }) || (least === most && from === most - 1 && to === from));
    if (!isFirst && !isLast) return UNKNOWN;
    this.asked.add(isFirst ? "first" : "last");
    const code = (isFirst ? this.match.first : undefined) ?? (isLast ? this.match.last : undefined);
    return typeof code === "number"
      ? { kind: "number", number: code, isOfText: true }
      : { kind: "character", isFirst, isLast, bounds: code };
  }

  use(
    facility: Exclude<Facility, "readFile">,
    [argument = UNKNOWN]: readonly Value[],
    site: Site,
    path: Path,
  ): Result {
    const doing = (step: Step): Result => [withStep(path, step), UNKNOWN];
    const number = argument.kind === "number" ? argument.number : undefined;
    if (facility === "unput" && this.givesBackLast(argument, path)) return doing({ kind: "unputLast", site });
    switch (facility) {
      case "setMode":
      case "pushMode":
        return doing({ kind: facility, mode: number, site });
      case "popMode":
      case "keepText":
        return doing({ kind: facility, site });
      case "shorten":
        return doing({ kind: facility, to: number === undefined ? argument : numbered(number), site });
      case "reject":
      case "stop":
        return [{ ...path, jump: { kind: facility, site } }, UNKNOWN];
      case "writeFirstArgument":
        return [argument.kind === "text" ? withHazard(path, "changesText", site) : path, UNKNOWN];
      case "mode":
      case "length":
        return [path, this[facility](path)];
      case "lengthOf":
        return [path, isSame(argument, TEXT) ? this.length(path) : UNKNOWN];
      case "text":
        return [path, TEXT];
      case "readOnly":
        return [path, UNKNOWN];
      default:
        return [withHazard(path, facility, site), UNKNOWN];
    }
  }

  private givesBackLast(value: Value, { steps }: Path): boolean {
    if (steps.some((step) => step.kind === "shorten" || step.kind === "unputLast" || step.kind === "hazard"))
      return false;
    if (value.kind === "character") return value.isLast;
    this.asked.add("last");
    return value.kind === "number" && value.number === this.match.last;
  }
}

function spoilsText(step: Step): boolean {
  return step.kind === "unputLast" || (step.kind === "hazard" && step.hazard === "changesText");
}
