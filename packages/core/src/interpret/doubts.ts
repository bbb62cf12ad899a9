// From text, a union's first match may not be its best: a later option may take as it is a string that the
// first made a date of, or keep the digits of an integer that the first rounded.

import type { Place } from "../json/source.js";
import type { Context } from "./context.js";

/** A value of a text, with its place unless the user's code has made or moved it. */
export interface Sighting {
  readonly value: unknown;
  readonly at: Place | undefined;
}

const sighting = (value: unknown, { rereading }: Context, at?: Place): Sighting => ({
  value,
  at: rereading ? undefined : at,
});

/** An inner union adds its own lists whole, so these nest. */
export type Nested<Item> = (Item | Nested<Item>)[];

/** What one option made of the text. */
export class Doubts {
  /** The values that became dates or bigints, though an option could also take them as they are. */
  readonly converted: Nested<Sighting> = [];
  /** The digits of the integers that a number took, though no double holds them exactly. */
  readonly rounded: Nested<string> = [];
  /** The values that reached a leaf, and so were not stripped. */
  readonly seen: Nested<Sighting> = [];

  get isDoubted(): boolean {
    return this.converted.length + this.rounded.length > 0;
  }

  /** What a pipe passes on is no part of the text, unless it is read again. */
  see(value: unknown, cx: Context, at?: Place): void {
    if (cx.rereading || at) this.seen.push(sighting(value, cx, at));
  }

  convert(value: unknown, cx: Context, at?: Place): void {
    this.converted.push(sighting(value, cx, at));
  }

  /** Empty lists for a part that may come to nothing, or that other options will need too. */
  fork(): Doubts {
    return new Doubts();
  }

  add(more: Doubts | undefined): void {
    for (const name of ["converted", "rounded", "seen"] as const)
      if (more?.[name].length) this[name].push(more[name] as never);
  }
}
