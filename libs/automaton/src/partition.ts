/** Blocks of the numbers 0 to n-1 that can be split in time proportional to what is marked. */
export class Partition {
  readonly blockOf: Int32Array;
  /** The members of each block lie together, the marked ones first. */
  private readonly members: Int32Array;
  private readonly places: Int32Array;
  private readonly firsts: number[] = [];
  private readonly ends: number[] = [];
  private readonly marked: number[] = [];
  private readonly touched: number[] = [];

  constructor(size: number, blocks: Iterable<readonly number[]>) {
    this.blockOf = new Int32Array(size).fill(-1);
    this.members = new Int32Array(size);
    this.places = new Int32Array(size);
    let place = 0;
    for (const block of blocks) {
      const number = this.addBlock(place, place + block.length);
      for (const member of block) {
        this.blockOf[member] = number;
        this.members[place] = member;
        this.places[member] = place++;
      }
    }
  }

  get size(): number {
    return this.firsts.length;
  }

  membersOf(block: number): Int32Array {
    return this.members.subarray(this.firsts[block], this.ends[block]);
  }

  /** Marks a member that is not yet marked. */
  mark(member: number): void {
    const block = this.blockOf[member]!;
    if (this.marked[block] === 0) this.touched.push(block);
    const place = this.firsts[block]! + this.marked[block]!++;
    const displaced = this.members[place]!;
    this.members[(this.places[displaced] = this.places[member]!)] = displaced;
    this.members[(this.places[member] = place)] = member;
  }

  /** Parts marked members from unmarked ones. The smaller half of a block gets the new number. */
  split(): void {
    for (let block = this.touched.pop(); block !== undefined; block = this.touched.pop()) {
      const first = this.firsts[block]!;
      const end = this.ends[block]!;
      const middle = first + this.marked[block]!;
      this.marked[block] = 0;
      if (middle === end) continue;
      const markedAreFewer = middle - first <= end - middle;
      const created = markedAreFewer ? this.addBlock(first, middle) : this.addBlock(middle, end);
      if (markedAreFewer) this.firsts[block] = middle;
      else this.ends[block] = middle;
      for (const member of this.membersOf(created)) this.blockOf[member] = created;
    }
  }

  private addBlock(first: number, end: number): number {
    this.ends.push(end);
    this.marked.push(0);
    return this.firsts.push(first) - 1;
  }
}
