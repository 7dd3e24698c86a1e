import { isAscii } from "node:buffer";

export const TEXT_ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "utf-32le",
  "utf-32be",
  "latin-1",
  "windows-1252",
] as const;
export type TextEncoding = (typeof TEXT_ENCODINGS)[number];

/** UTF-32 first: its little-endian mark begins like that of UTF-16. */
const MARKS: readonly [TextEncoding, number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** What Windows-1252 has at 80 to 9F. Node 20's own decoder takes it for Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const REPLACEMENT = "\ufffd";

/** Turns the bytes of a file, in whatever encoding it was saved, into text, block by block. */
export class Decoder {
  /** Whether the encoding was neither given nor marked. */
  isGuessed = false;
  /** Whether some bytes were not valid, and became U+FFFD. */
  isDamaged = false;
  private isAtStart = true;
  /** Bytes that make sense only with those that follow. */
  private held: Buffer = Buffer.alloc(0);

  /** With `keepsMark`, a byte-order mark stays in the text, as U+FEFF. */
  constructor(
    /** Unknown for as long as all is ASCII. */
    public encoding?: TextEncoding,
    private readonly options: { keepsMark?: boolean } = {},
  ) {}

  decode(block: Buffer, isLast: boolean): string {
    let bytes = this.held.length > 0 ? Buffer.concat([this.held, block]) : block;
    this.held = bytes;
    if (this.isAtStart) {
      const mayBeMarked = MARKS.some(
        ([, mark]) => bytes.length < mark.length && bytes.every((byte, at) => byte === mark[at]),
      );
      if (mayBeMarked && !isLast) return "";
      bytes = this.readStart(bytes);
    }
    const whole = isLast ? bytes.length : this.wholeLength(bytes);
    this.held = bytes.subarray(whole);
    return this.convert(bytes.subarray(0, whole));
  }

  private readStart(bytes: Buffer): Buffer {
    this.isAtStart = false;
    const marked = MARKS.find(
      ([name, mark]) => name === (this.encoding ?? name) && mark.every((byte, at) => byte === bytes[at]),
    );
    if (!marked && !this.encoding) this.isGuessed = (this.encoding = unmarkedUtf16(bytes)) !== undefined;
    this.encoding = marked?.[0] ?? this.encoding;
    return marked && !this.options.keepsMark ? bytes.subarray(marked[1].length) : bytes;
  }

  /** How many bytes form whole characters. */
  private wholeLength(bytes: Buffer): number {
    const { length } = bytes;
    switch (this.encoding) {
      case "utf-32le":
      case "utf-32be":
        return length - (length % 4);
      case "utf-16le":
      case "utf-16be": {
        const even = length - (length % 2);
        const high = bytes[even - (this.encoding === "utf-16le" ? 1 : 2)] ?? 0;
        return (high & 0xfc) === 0xd8 ? even - 2 : even;
      }
      case "utf-8":
      case undefined: {
        const open = [0xc0, 0xe0, 0xf0].findIndex(
          (lead, back) =>
            bytes[length - 1 - back]! >= lead && bytes.subarray(length - back).every(isContinuation),
        );
        return length - 1 - open;
      }
      default:
        return length;
    }
  }

  private convert(bytes: Buffer): string {
    if (!this.encoding && !isAscii(bytes)) {
      this.encoding = looksLikeUtf8(bytes) ? "utf-8" : "windows-1252";
      this.isGuessed = true;
    }
    switch (this.encoding) {
      case undefined:
      case "latin-1":
        return bytes.toString("latin1");
      case "windows-1252":
        return bytes
          .toString("latin1")
          .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]!);
      case "utf-32le":
      case "utf-32be":
        return this.convertUtf32(bytes);
      default:
        try {
          return new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
        } catch {
          this.isDamaged = true;
          return new TextDecoder(this.encoding, { ignoreBOM: true }).decode(bytes);
        }
    }
  }

  private convertUtf32(bytes: Buffer): string {
    let text = "";
    for (let at = 0; at < bytes.length; at += 4) {
      const code =
        at + 4 > bytes.length
          ? Infinity
          : this.encoding === "utf-32le"
            ? bytes.readUInt32LE(at)
            : bytes.readUInt32BE(at);
      const isFaulty = code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff);
      this.isDamaged ||= isFaulty;
      text += isFaulty ? REPLACEMENT : String.fromCodePoint(code);
    }
    return text;
  }
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** Text in a code page hardly ever forms valid UTF-8 by chance, so a few faults do not rule UTF-8 out. */
function looksLikeUtf8(bytes: Buffer): boolean {
  const wide = bytes.toString("utf8").replace(/[\0-\x7f]+/g, "");
  const faults = wide.split(REPLACEMENT).length - bytes.toString("latin1").split("\xef\xbf\xbd").length;
  return 2 * faults <= wide.length;
}

/** Mostly Latin text in UTF-16 has a zero in every other byte, and none in the rest. */
function unmarkedUtf16(bytes: Buffer): TextEncoding | undefined {
  const pairs = Math.min(bytes.length, 1024) >> 1;
  const zeros = [0, 0];
  for (let at = 0; at < 2 * pairs; at++) if (bytes[at] === 0) zeros[at % 2]!++;
  if (pairs < 4 || Math.max(...zeros) < 0.8 * pairs || Math.min(...zeros) > 0.05 * pairs) return undefined;
  return zeros[1]! > zeros[0]! ? "utf-16le" : "utf-16be";
}
