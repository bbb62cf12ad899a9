// A union gives a value to the first option that takes it, in both directions. With new names, that may be one option
// for the wire data and another for the decoded value: `{ userId: 1 }` is a record's on the wire, and once decoded looks
// like the object `{ user_id }`. Such a value would be written or read back as something else, so it is refused.

import type { Issue, Policy, Shape } from "@wireshape/core";
import { because, isPlainObject, show } from "@wireshape/core/internal";
import { fits } from "./fits.js";
import type { Respell } from "./names.js";
import { areRivals } from "./rivals.js";
import { beside, keysIn, optionsOf, type Site } from "./sites.js";
import { firstUnmatched, respell, respellPath, Walk } from "./values.js";

type ObjectionUnder = NonNullable<Extract<Shape, { kind: "union" }>["objectionUnder"]>;

const conflict = (path: PropertyKey[], ends: boolean): Issue =>
  because("key_conflict", `The member ${show(path.join("."))} would be taken for one of another option`, {
    $ends: ends,
  });

/** The options of one union under one policy. */
class Options {
  /** For each option, the earlier ones that are its rivals. */
  readonly rivals: Site[][];

  /** `foreign` are the new keys that the other sides of an intersection declare. */
  constructor(
    private readonly sites: Site[],
    private readonly name: Respell,
    private readonly foreign: readonly string[],
    private readonly isShared: boolean,
  ) {
    this.rivals = sites.map((site, i) => sites.slice(0, i).filter((other) => areRivals(other, site, name)));
  }

  private walk(start: (name: Respell) => Walk, whole: unknown): Walk {
    const mayLack = (value: object, key: string): boolean =>
      value === whole && this.foreign.includes(this.name(key));
    return Object.assign(start(this.name), { strips: true, mayLack });
  }

  /** Refuses a value if an earlier option would write a member of it under another name. */
  whenDecoding(index: number, value: unknown): Issue | undefined {
    const toOld = this.walk(Walk.toOld, value);
    const writer = this.rivals[index]?.find((rival) => fits(rival, value, toOld));
    if (!writer) return undefined;
    const written = respell([writer], value, toOld);
    const path = firstUnmatched(written, respell(this.sites.slice(index, index + 1), value, toOld));
    return path && conflict(respellPath([writer], written, path, Walk.toNew(this.name)), true);
  }

  whenEncoding(index: number, value: unknown): Issue | undefined {
    const own = this.sites[index] as Site;
    const toOld = this.walk(Walk.toOld, value);
    const later = this.sites.find((site, i) => this.rivals[i]?.includes(own) && fits(site, value, toOld));
    // This option would strip a key that has the old name of its field, so the later one is to have the value.
    if (later && !fits(own, value, toOld)) return conflict([], false);
    if (!later && !this.rivals[index]?.length) return undefined;
    const written = respell([own], value, toOld);
    // What an option strips may be the other side's in an intersection, and is no data in an instance of a class.
    const mayBeLaters = later && !this.isShared && (isPlainObject(value) || Array.isArray(value));
    const path = (mayBeLaters && this.takenFrom(later, own, value, written)) || this.misread(index, written);
    return path && conflict(path, true);
  }

  /** The key that `own` takes for a field, if the value may be meant for `later`, which would write more of it. */
  private takenFrom(later: Site, own: Site, value: unknown, written: unknown): PropertyKey[] | undefined {
    const toNew = this.walk(Walk.toNew, written);
    const kept = respell([own], written, toNew);
    if (!firstUnmatched(value, kept)) return undefined;
    const theirs = respell([later], value, this.walk(Walk.toOld, value));
    const path = firstUnmatched(respell([later], theirs, toNew), kept) && firstUnmatched(written, theirs);
    return path && respellPath([own], written, path, toNew);
  }

  /** The key that an earlier option would read back as another, or not at all. */
  private misread(index: number, written: unknown): PropertyKey[] | undefined {
    const toNew = this.walk(Walk.toNew, written);
    const reader = this.rivals[index]?.find((rival) => fits(rival, written, toNew));
    if (!reader) return undefined;
    const [meant, read] = [this.sites[index] as Site, reader].map((site) => respell([site], written, toNew));
    const renamed = firstUnmatched(read, meant);
    return renamed
      ? respellPath([reader], read, renamed, Walk.toOld(this.name))
      : firstUnmatched(meant, read);
  }
}

export const objectionsTo =
  (union: Shape, name: Respell): ObjectionUnder =>
  (policy: Policy, others) => {
    const sites = optionsOf({ shape: union, policy: others.length ? beside(policy) : policy }) ?? [];
    const options = new Options(
      sites,
      name,
      others.flatMap(({ shape }) => keysIn({ shape, policy })),
      others.length > 0,
    );
    if (!options.rivals.some((rivals) => rivals.length)) return undefined;
    return (index, value, { direction, skipChecks }) => {
      // Without its checks, an option may take a value that it won't in the end.
      if (skipChecks || typeof value !== "object" || !value) return undefined;
      return direction === "backward"
        ? options.whenEncoding(index, value)
        : options.whenDecoding(index, value);
    };
  };
