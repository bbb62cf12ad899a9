import { misuse, show } from "../base/messages.js";
import { foldCase, foldCaseAndSeparators } from "./fold.js";
import type { Policy } from "./policy.js";

/** Something that travels under a name. */
export interface Named {
  /** The decoded name. */
  readonly key: string;
  /** The wire names that are read. The first is written. */
  readonly names: readonly string[];
  readonly match?: Policy["names"];
  /** A spelling that stored JSON may have. It is read, unless another entry has that name, and never shown. */
  readonly former?: string | undefined;
}

export const matchesLoosely = (entry: Named): boolean => !!entry.match?.startsWith("ignore");

/** Finds the entry that a member's name refers to, each entry under its own name rule. */
export class NameTable<Entry extends Named> {
  readonly exact = new Map<string, Entry>();
  private readonly byCase = new Map<string, Entry>();
  private readonly bySeparators = new Map<string, Entry>();
  /** Whether an entry can arrive under another name than its first. */
  readonly respells: boolean = false;

  constructor(readonly entries: readonly Entry[]) {
    for (const entry of entries) {
      this.respells ||=
        entry.names.length > 1 || entry.former !== undefined || (entry.match ?? "declared") !== "declared";
      for (const name of entry.names) {
        this.exact.set(name, entry);
        if (entry.match === "ignoreCaseAndSeparators")
          this.bySeparators.set(foldCaseAndSeparators(name), entry);
        else if (entry.match && entry.match !== "declared") this.byCase.set(foldCase(name), entry);
      }
    }
    for (const entry of entries)
      if (entry.former !== undefined && !this.exact.has(entry.former)) this.exact.set(entry.former, entry);
  }

  /** Under the `"exact"` rule this finds the near misses too, so that they can be refused. */
  find(name: string): Entry | undefined {
    return this.exact.get(name) ?? this.near(name);
  }

  /** Throws if some member could be read as two entries. */
  assertDistinct(): void {
    for (const entry of this.entries) {
      for (const name of entry.names) {
        const near = this.near(name);
        const rival = [this.exact.get(name), near && matchesLoosely(near) ? near : entry].find(
          (e) => e !== entry,
        );
        if (rival) misuse(`${show(entry.key)} and ${show(rival.key)} both take the wire name ${show(name)}`);
      }
    }
  }

  private near(name: string): Entry | undefined {
    return (
      (this.byCase.size ? this.byCase.get(foldCase(name)) : undefined) ??
      (this.bySeparators.size ? this.bySeparators.get(foldCaseAndSeparators(name)) : undefined)
    );
  }
}
