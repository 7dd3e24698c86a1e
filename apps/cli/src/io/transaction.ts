import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { codeOf, trying } from "../failure";
import { writeAll } from "./descriptors";

/** Changes to files that can be taken back until they are committed. */
export class Transaction {
  private readonly undoings: (() => void)[] = [];
  private readonly renamings: { temporary: string; path: string }[] = [];

  /** Commits what `work` changes, or takes it back if it throws. */
  static run(work: (transaction: Transaction) => void): void {
    const transaction = new Transaction();
    try {
      work(transaction);
      for (const { temporary, path } of transaction.renamings)
        trying(`write ${path}`, () => fs.renameSync(temporary, path));
    } catch (error) {
      transaction.takeBack();
      throw error;
    }
  }

  makeFolder(path: string): void {
    if (fs.mkdirSync(path, { recursive: true }) !== undefined) this.undoings.push(() => fs.rmdirSync(path));
  }

  /** `path` leads through no link. The file is replaced in one step, unless a new one could not pass for it. */
  write(path: string, bytes: Buffer): void {
    const old = fs.lstatSync(path, { throwIfNoEntry: false });
    if (old && (!old.isFile() || old.nlink > 1)) return this.writeInPlace(path, bytes);
    try {
      this.writeBeside(path, bytes, old);
    } catch (error) {
      // The folder is closed to us, or the file's owner is not ours to give.
      if (!old || !["EACCES", "EPERM", "EINVAL"].includes(codeOf(error) ?? "")) throw error;
      this.writeInPlace(path, bytes);
    }
  }

  private writeBeside(path: string, bytes: Buffer, old?: fs.Stats): void {
    const name = `.${basename(path).slice(0, 50)}.${Math.random().toString(36).slice(2)}.tmp`;
    const temporary = join(dirname(path), name);
    const remove = (): void => fs.rmSync(temporary, { force: true });
    const descriptor = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
    try {
      const fresh = fs.fstatSync(descriptor);
      if (old && (old.uid !== fresh.uid || old.gid !== fresh.gid))
        fs.fchownSync(descriptor, old.uid, old.gid);
      writeAll(descriptor, bytes);
      // Last, because the other two clear the set-ID bits.
      if (old) fs.fchmodSync(descriptor, old.mode);
      fs.fsyncSync(descriptor);
    } catch (error) {
      remove();
      throw error;
    } finally {
      fs.closeSync(descriptor);
    }
    this.undoings.push(remove);
    // A later renaming may fail, when this one is done.
    if (!old) this.undoings.push(() => fs.unlinkSync(path));
    this.renamings.push({ temporary, path });
  }

  private writeInPlace(path: string, bytes: Buffer): void {
    const before = fs.readFileSync(path);
    this.undoings.push(() => overwrite(path, before));
    overwrite(path, bytes);
  }

  private takeBack(): void {
    for (const undo of this.undoings.reverse()) {
      try {
        undo();
      } catch {
        // The failure to report is the first one, and the other changes must still be taken back.
      }
    }
  }
}

/** Cuts the file only afterwards, so that on a full disk the old contents still have their room. */
function overwrite(path: string, bytes: Buffer): void {
  fs.writeFileSync(path, bytes, { flag: "r+", flush: true });
  fs.truncateSync(path, bytes.length);
}
