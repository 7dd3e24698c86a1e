// An action may return anything at all, and it must still come out as one line.
import { printable } from "@lexgen/source";
import { toJson } from "../io/terminal";

/** Loaded at first use, as no other command needs it. */
function inspect(value: unknown): string {
  const util = process.getBuiltinModule("node:util");
  return util.inspect(value, { depth: 4, breakLength: Infinity, compact: true });
}

export function valueText(value: unknown): string {
  try {
    return printable(inspect(value));
  } catch {
    return "[cannot be shown]";
  }
}

export function valueJson(value: unknown): string {
  try {
    return toJson(plain(value, []));
  } catch {
    // A getter has thrown, or the value is nested too deeply.
    return toJson(valueText(value));
  }
}

/** What JSON would refuse or lose becomes a string, and a Map or a Set an array. */
function plain(value: unknown, around: readonly unknown[]): unknown {
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)))
    return String(value);
  if (typeof value === "function" || typeof value === "symbol") return inspect(value);
  if (value instanceof RegExp || value instanceof Error) return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (around.includes(value)) return "[Circular]";
  const inner = (part: unknown): unknown => plain(part, [...around, value]);
  if ("toJSON" in value && typeof value.toJSON === "function") return inner(value.toJSON());
  if (Array.isArray(value) || value instanceof Map || value instanceof Set)
    return Array.from(value as Iterable<unknown>, inner);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
}
