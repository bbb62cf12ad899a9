// From text, a union's first match may not be its best: a later option may take as it is a string that the
// first made a date of, or keep the digits of an integer that the first rounded.

/** What one option made of the text. An inner union adds its own lists whole, so these nest. */
export class Doubts {
  /** The values that became dates or bigints, though an option could also take them as they are. */
  readonly converted: unknown[] = [];
  /** The digits of the integers that a number took, though no double holds them exactly. */
  readonly rounded: unknown[] = [];
  /** The values that reached a leaf, and so were not stripped. */
  readonly seen: unknown[] = [];

  get isDoubted(): boolean {
    return this.converted.length + this.rounded.length > 0;
  }

  /** Empty lists for a part whose outcome is remembered, since other options will need its doubts too. */
  fork(): Doubts {
    return new Doubts();
  }

  add(more: Doubts | undefined): void {
    for (const name of ["converted", "rounded", "seen"] as const)
      if (more?.[name].length) this[name].push(more[name]);
  }
}
