import type { Machine } from "@lexgen/model";
import { FirstMatches, type Labelling, type Mismatch } from "./first-matches";
import { Letters, type Reach } from "./letters";
import { Meter, type Metering } from "./meter";
import type { Pair } from "./standing";
import { inOrder } from "./twins";

/** For a caller that knows each mode to be the like of the one with its number. Undefined at a limit, unless they differ by then. */
export function compareMatches(
  machines: Pair<Machine>,
  labelling: Labelling,
  reach: Reach,
  metering: Metering,
): Mismatch[] | undefined {
  const meter = new Meter(undefined, metering);
  const matches = new FirstMatches(machines, labelling, new Letters(machines, reach), meter);
  const found: Mismatch[] = [];
  const limit = meter.limitOf(() => {
    for (const it of matches.mismatches(inOrder(machines))) found.push(it);
  });
  return limit && found.length === 0 ? undefined : found;
}
