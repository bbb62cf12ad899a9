// From text, a union's first match may not be its best. For `z.union([z.number(), z.bigint()])` and 9007199254740993,
// the first option would lose a digit and the second doesn't. So each option notes what it converted or rounded.

import type { Place } from "../json/source.js";
import type { Context } from "./context.js";

/** A value of a text, with its place unless the user's code has made or moved it. */
export interface TextValue {
  readonly value: unknown;
  readonly at: Place | undefined;
}

const textValue = (value: unknown, { rereading }: Context, at?: Place): TextValue => ({
  value,
  at: rereading ? undefined : at,
});

/** An inner union adds its own lists whole, so these nest. */
export type Nested<Item> = (Item | Nested<Item>)[];

/** What one option made of the text. */
export class Conversions {
  /** The values that became dates or bigints, though an option could also take them as they are. */
  readonly converted: Nested<TextValue> = [];
  /** The digits of the integers that a number took, though no double holds them exactly. */
  readonly rounded: Nested<string> = [];
  /** The values that reached a leaf, and so were not stripped. */
  readonly seen: Nested<TextValue> = [];

  get isInexact(): boolean {
    return this.converted.length + this.rounded.length > 0;
  }

  /** Notes a value that reached a leaf. One that a pipe made has no place, and counts only if it is treated as text again. */
  see(value: unknown, cx: Context, at?: Place): void {
    if (cx.rereading || at) this.seen.push(textValue(value, cx, at));
  }

  convert(value: unknown, cx: Context, at?: Place): void {
    this.converted.push(textValue(value, cx, at));
  }

  /** A new, empty log, to be given to `add` later. It is a method so that only the code for text imports this class. */
  fork(): Conversions {
    return new Conversions();
  }

  add(more: Conversions | undefined): void {
    for (const name of ["converted", "rounded", "seen"] as const)
      if (more?.[name].length) this[name].push(more[name] as never);
  }
}
