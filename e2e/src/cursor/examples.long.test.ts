// On the example lexicons, a cursor that looks ahead and goes back still finds the tokens of `tokenize`.
import { randomFrom } from "@lexgen/tools/random";
import { loadScanner } from "../../support/generated";
import { read } from "../../support/machine";
import { SEED } from "../../support/random";

const NAMES = ["ada2012", "c", "fortran-do", "interpolation", "javascript", "json", "lua", "python", "sql"];

/** Cuts that fall anywhere leave strings and comments open, as a file that is being typed does. */
function shuffled(text, random) {
  return Array.from({ length: 12 }, () => text.substr(random(text.length), random(600))).join("");
}

function wander(scanner, feed, random) {
  const tokens = [];
  let mark;
  for (let hasMore = true; hasMore;) {
    const choice = random(8);
    if (choice === 0) mark = { state: scanner.save(), count: tokens.length };
    else if (choice === 1 && mark && mark.state.offset >= scanner.sourceOffset) {
      scanner.restore(mark.state);
      tokens.length = mark.count;
      mark = undefined;
    } else if ((choice > 4 || scanner.peek() !== undefined) && scanner.advance())
      tokens.push(scanner.token());
    else hasMore = feed();
  }
  return tokens;
}

test.each(NAMES.flatMap((name) => ["code", "tables"].map((engine) => [name, engine])))(
  "%s, with the engine %s",
  (name, engine) => {
    const { ChunkScanner, Scanner, tokenize } = loadScanner(read("examples", `${name}.lexicon`), { engine });
    const random = randomFrom(SEED);
    for (let run = 0; run < 10; run++) {
      const text = shuffled(read("examples/inputs", `${name}.txt`), random);
      const stream = new ChunkScanner();
      let written = 0;
      const feed = () => {
        if (written === Infinity) return false;
        if (written < text.length)
          stream.write(text.slice(written, (written += 1 + random(10 ** (run % 4)))));
        else {
          stream.close();
          written = Infinity;
        }
        return true;
      };
      const wanted = tokenize(text);
      expect(wander(new Scanner(text), () => false, random)).toEqual(wanted);
      expect(wander(stream, feed, random)).toEqual(wanted);
    }
  },
);
