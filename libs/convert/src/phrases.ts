// Text that may be broken into lines.

export const WIDTH = 100;

/** Items between two brackets. A line may be broken between them, and then starts with the operator. */
interface Group {
  readonly open?: string;
  readonly items: readonly Phrase[];
  readonly operator?: "|" | "#" | "-";
  readonly close?: string;
}
export type Phrase = string | Group;

export function flat(phrase: Phrase): string {
  if (typeof phrase === "string") return phrase;
  const { open = "", items, operator, close = "" } = phrase;
  return open + items.map(flat).join(operator ? ` ${operator} ` : " ") + close;
}

/**
 * A phrase that starts at `column` and has `after` more characters behind it. The outermost groups are
 * broken first. An operator hangs to the left of its item, unless that would put it outside a bracket.
 */
export function wrapped(phrase: Phrase, column: number, after = 0, isInBrackets = false): string {
  const whole = flat(phrase);
  if (typeof phrase === "string" || column + whole.length + after <= WIDTH) return whole;
  const { open = "", items, operator, close = "" } = phrase;
  const lead = operator ? `${operator} ` : "";
  const start = column + open.length;
  const margin = Math.min(start, WIDTH / 2) + (isInBrackets ? lead.length : 0);
  let text = open;
  let end = start;
  items.forEach((item, at) => {
    const behind = at === items.length - 1 ? close.length + after : 0;
    const next = ` ${lead}${flat(item)}`;
    if (at > 0 && end + next.length + behind <= WIDTH) {
      text += next;
      end += next.length;
      return;
    }
    const from = at === 0 ? start : margin;
    const lines = wrapped(item, from, behind, /[([{]$/.test(open));
    text += at === 0 ? lines : `\n${lead.padStart(margin)}${lines}`;
    end = lines.includes("\n") ? Infinity : from + lines.length;
  });
  return text + close;
}
