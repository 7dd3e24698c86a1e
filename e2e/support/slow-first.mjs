// Jest starts with the largest files until it has timed them, and the slowest here are among the smallest.
import Sequencer from "@jest/test-sequencer";
import { basename, dirname } from "node:path";

/** The folders of e2e/src whose tests build for every target, install the package, or drive a browser. */
const SLOW = ["bootstrap", "examples", "matching", "overrides", "package", "playground"];

const isSlow = ({ path }) => SLOW.includes(basename(dirname(path)));

export default class SlowFirst extends Sequencer {
  sort(tests) {
    const sorted = super.sort(tests);
    const isGuess = tests.some(({ duration }) => duration === undefined);
    return isGuess ? sorted.sort((a, b) => isSlow(b) - isSlow(a)) : sorted;
  }
}
