import type { PartName } from "./module";

/** Where a helper or a group that `pragma Parts` names lies in a token. */
export interface Part {
  name: PartName;
  text: string;
  /** The part is `input.slice(start, end)`. */
  start: number;
  end: number;
}
