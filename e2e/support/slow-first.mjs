// Jest starts with the largest files until it has timed them, and the slowest here are among the smallest.
import Sequencer from "@jest/test-sequencer";
import { readFileSync } from "node:fs";

/** What a slow test imports, slowest first. */
const SLOW_IMPORTS = [
  /support\/(targets|checkout|playground)"/,
  /support\/(generated|ada\w*-target|brute-force)"/,
];

function rank({ path }) {
  const source = readFileSync(path, "utf8");
  const found = SLOW_IMPORTS.findIndex((shape) => shape.test(source));
  return found < 0 ? SLOW_IMPORTS.length : found;
}

export default class SlowFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
}
