// What every random test draws with.
import type { Random } from "@lexgen/tools/random";

/** LEXGEN_SEED draws other cases than the usual ones. */
export const SEED = Number(process.env.LEXGEN_SEED ?? 1989);

export const pick = (random: Random, items) => items[random(items.length)];

export const several = (random: Random, least, most, make) =>
  Array.from({ length: least + random(most - least + 1) }, (_, index) => make(index));

/** A tag for a list of words, in which a backslash is itself. */
export const words = (text) => text.raw[0].trim().split(/\s+/);
