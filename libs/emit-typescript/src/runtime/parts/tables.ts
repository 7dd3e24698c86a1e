import { SCANNER_PART_NAMES, scannerPartNumbers } from "./module";

/** A row has a column for each class of characters, and then for an end before an LF, another character, or none. */
class ScannerPartTables {
  readonly names = new Set(SCANNER_PART_NAMES);
  /** Serves for the pass backwards over any short match. */
  readonly shortOutlooks = new Int32Array(256);
  readonly width: number;
  /** 0 if the outcome has no parts. */
  readonly entryOfOutcome: Int32Array;
  /** For each: its rows of `moves` and `outlooks`, and of `chooser` within a line and at the start of one. */
  readonly entries: Int32Array;
  /** A move is a row, or from `firstMark` on a mark, or from `firstFork` on a place in `forks`. */
  readonly moves: Int32Array;
  readonly firstMark: number;
  readonly firstFork: number;
  /** Pairs: the part to open or 0 to close one, and the move that follows. */
  readonly marks: Int32Array;
  readonly forks: Int32Array;
  readonly outlooks: Int32Array;
  readonly chooser: Int32Array;
  readonly asciiClasses: Int32Array;
  /** Beyond ASCII: where each stretch of one class starts, and that class. */
  private readonly stretches: Int32Array;
  private readonly stretchClasses: Int32Array;

  /** Each table is its length and its cells. A cell is doubled; an odd one is followed by how often it stands. */
  constructor() {
    const numbers = scannerPartNumbers();
    let at = 0;
    const nextTable = (): Int32Array => {
      const table = new Int32Array(numbers[at++]!);
      for (let filled = 0; filled < table.length;) {
        const cell = numbers[at++]!;
        table.fill(cell >> 1, filled, (filled += cell & 1 ? numbers[at++]! : 1));
      }
      return table;
    };
    this.width = numbers[at++]!;
    this.entryOfOutcome = nextTable();
    this.entries = nextTable();
    this.moves = nextTable();
    this.marks = nextTable();
    this.forks = nextTable();
    this.outlooks = nextTable();
    this.chooser = nextTable();
    this.asciiClasses = nextTable();
    let first = 0;
    this.stretches = nextTable().map((step) => (first += step));
    this.stretchClasses = nextTable();
    this.firstMark = this.moves.length / this.width;
    this.firstFork = this.firstMark + this.marks.length / 2;
  }

  classOf(code: number): number {
    return code < 128 ? this.asciiClasses[code]! : this.wideClassOf(code);
  }

  private wideClassOf(code: number): number {
    let low = 0;
    for (let high = this.stretches.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.stretches[middle]! <= code) low = middle;
      else high = middle - 1;
    }
    return this.stretchClasses[low]!;
  }
}

let scannerPartTablesInUse: ScannerPartTables | undefined;

/** They are unpacked when they are first needed. */
export function scannerPartTables(): ScannerPartTables {
  return (scannerPartTablesInUse ??= new ScannerPartTables());
}
