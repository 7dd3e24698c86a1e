// What the parts of tokens cost in JavaScript: beside regular expressions, in a long token, and when nobody asks.
import { join } from "node:path";
import { randomFrom } from "../random";
import { seconds } from "./race";
import { loadScanner, type ScannerModule } from "./scanner-module";
import { folderWith } from "./shell";

interface PartsScanner {
  advance(): boolean;
  part(name: string): string | undefined;
  parts(): { text: string; start: number }[];
}

/** Gives a checksum of what it found. */
type Work = () => number;

const PRAGMA = "pragma Parts (Whole, Fraction, Exponent, Escape);";
const LEXICON = String.raw`lexicon Values is patterns ${PRAGMA}
  Number ::= ['-'] Whole ['.' Fraction] [/[eE]/ Exponent];
  Whole ::= /\d+/; Fraction ::= /\d+/; Exponent ::= /[+-]?\d+/;
  Text ::= '"' {/[^"\\]/ | Escape} '"'; Escape ::= /\\./;
actions when Number | Text => return; when others => null; end;`;
const SHAPED = LEXICON.replace(PRAGMA, `${PRAGMA} pragma Shape_Tokens;`);
const NUMBER = String.raw`-?(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?`;

function scannerOf(name: string, lexicon: string): ScannerModule["Scanner"] {
  return loadScanner(join(folderWith(`parts-${name}`, { "values.lexicon": lexicon }), "values.lexicon"))
    .Scanner;
}

function numbers(count: number): string {
  const random = randomFrom(1989);
  const digits = (): number => random(10 ** (1 + random(5)));
  const number = (): string =>
    `${random(4) ? "" : "-"}${digits()}${random(3) ? `.${digits()}` : ""}${random(3) ? "" : `e-${random(99)}`}`;
  return Array.from({ length: count }, number).join(" ");
}

/** The best times of two pieces of work that find the same. Medians move by more than the differences that are looked for. */
function timesOf(ours: Work, peer: Work, rounds = 501): [number, number] {
  const [found, expected] = [ours(), peer()];
  if (found !== expected || !(found > 0)) throw new Error(`the checksums are ${found} and ${expected}`);
  const times = Array.from({ length: rounds }, () => [seconds(ours), seconds(peer)] as const);
  return [Math.min(...times.map(([time]) => time)), Math.min(...times.map(([, time]) => time))];
}

function row(title: string, peer: string, count: number, [ours, theirs]: [number, number]): string[] {
  const each = (time: number): string => `${((time * 1e9) / count).toFixed(0)} ns`;
  return [title, each(ours), peer, each(theirs), `${(theirs / ours).toFixed(2)}x`];
}

export function raceParts(): string[][] {
  const Scanner = scannerOf("asked", LEXICON) as unknown as new (text: string) => PartsScanner;
  const count = 2_000;
  const text = numbers(count);

  const allParts = (input: string) => (): number => {
    let sum = 0;
    for (const scanner = new Scanner(input); scanner.advance();)
      for (const part of scanner.parts()) sum += part.start + part.text.length;
    return sum;
  };
  const threeParts = (): number => {
    let sum = 0;
    for (const scanner = new Scanner(text); scanner.advance();) {
      sum += scanner.part("Whole")!.length;
      sum += (scanner.part("Fraction")?.length ?? 0) + (scanner.part("Exponent")?.length ?? 0);
    }
    return sum;
  };
  const groups = (flags: string, withPlaces: boolean) => (): number => {
    const pattern = new RegExp(NUMBER, flags);
    let sum = 0;
    for (let match; (match = pattern.exec(text));) {
      for (let group = 1; group <= 3; group++)
        if (match[group]) sum += (withPlaces ? match.indices![group]![0] : 0) + match[group]!.length;
    }
    return sum;
  };
  const escapes = (length: number): string[] => {
    const input = `"${Array.from({ length }, () => "a\\n").join("")}"`;
    const matchAll = (): number => {
      let sum = 0;
      for (const match of [...input.matchAll(/\\./g)]) sum += match.index + match[0].length;
      return sum;
    };
    const title = `\`parts()\`, ${length.toLocaleString("en")} escapes`;
    return row(title, "`matchAll`", length, timesOf(allParts(input), matchAll, length < 1e6 ? 21 : 5));
  };
  const unasked = (name: string, lexicon: string): string[] => {
    const input = numbers(3 * count);
    // Each has a loop of its own, as V8 would tune a shared one to the first.
    const scanning = (title: string, source: string): Work =>
      new Function(
        "Scanner",
        "text",
        `return () => { // ${title}
        let sum = 0;
        for (const scanner = new Scanner(text); scanner.advance(); ) sum += scanner.end - scanner.start;
        return sum;
      };`,
      )(scannerOf(title, source), input) as Work;
    const withPragma = scanning(name, lexicon);
    const without = scanning(`${name}-without`, lexicon.replace(PRAGMA, ""));
    return row(`nobody asks, ${name}`, "no pragma", 3 * count, timesOf(withPragma, without));
  };

  return [
    ["Work", "Each", "Peer", "Each", "Our speed"],
    row("`parts()` of a number", "`exec`, flag `d`", count, timesOf(allParts(text), groups("dg", true))),
    row("`part` three times", "`exec`, flag `d`", count, timesOf(threeParts, groups("dg", false))),
    row("`part` three times", "`exec`, no flag `d`", count, timesOf(threeParts, groups("g", false))),
    escapes(100_000),
    escapes(1_000_000),
    unasked("plain", LEXICON),
    unasked("shaping", SHAPED),
  ];
}
