const LINE_WIDTH = 72;

/** Handlebars passes its own options last. */
type WithOptions<Value> = [...Value[], { hash: Record<string, unknown> }];
type Margin = { indent?: number; prefix?: string };

function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

/** Joins items, and starts a new line with `prefix` where one would grow too long. */
function fill(items: readonly unknown[], separator: string, { hash }: { hash: Margin }): string {
  const prefix = hash.prefix ?? " ".repeat(hash.indent ?? 0);
  const lines = [""];
  items.forEach((item, index) => {
    const text = String(item) + (index < items.length - 1 ? separator : "");
    const line = lines.pop()!;
    if (line && line.length + text.length > LINE_WIDTH) lines.push(line.trimEnd(), text);
    else lines.push(line + text);
  });
  return lines.join(`\n${prefix}`);
}

/** The helpers that every template has. */
export const STANDARD_HELPERS = {
  eq: (a: unknown, b: unknown) => a === b,
  gt: (a: number, b: number) => a > b,
  not: (value: unknown) => !isTruthy(value),
  and: (...values: WithOptions<unknown>) => values.slice(0, -1).every(isTruthy),
  or: (...values: WithOptions<unknown>) => values.slice(0, -1).some(isTruthy),
  defined: (value: unknown) => value !== undefined,
  add: (a: number, b: number) => a + b,
  lower: (text: string) => text.toLowerCase(),
  upper: (text: string) => text.toUpperCase(),
  hex: (number: number) => number.toString(16).toUpperCase().padStart(2, "0"),
  /** A string literal in ASCII, as JSON, JavaScript and Python all read it. */
  json: (value: unknown) =>
    JSON.stringify(value).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    ),
  pluck: (items: readonly Record<string, unknown>[], key: string) => items.map((item) => item[key]),
  join: (items: readonly unknown[], separator: string) => items.join(separator),
  fill,
};
