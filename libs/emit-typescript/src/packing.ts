// Numbers as text, which is smaller than an array and quicker to load. unpack.hbs reads it.

/** A last digit is one of the 32 characters from `0` on, and any other is one of the 32 from `]` on. */
const [LAST_DIGITS, OTHER_DIGITS] = [48, 93];
const LINE_LENGTH = 96;

/** Whole numbers from 0 up, in base 32, as lines of characters that a string literal holds as they are. */
export function packed(numbers: readonly number[]): string[] {
  const text = numbers.map(digitsOf).join("");
  return text.match(new RegExp(`.{1,${LINE_LENGTH}}`, "g")) ?? [""];
}

function digitsOf(number: number): string {
  let digits = String.fromCharCode(LAST_DIGITS + (number & 31));
  for (let rest = number >> 5; rest > 0; rest >>= 5)
    digits = String.fromCharCode(OTHER_DIGITS + (rest & 31)) + digits;
  return digits;
}
