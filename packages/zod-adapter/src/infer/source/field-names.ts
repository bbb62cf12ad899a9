// The decoded names: camelCase fields, and the casing that turns most of them back into their wire names.
import type { Policy } from "@wireshape/core";
import { spell } from "@wireshape/core/internal";
import { allFields, type Model } from "../shapes/shape.js";

export type Casing = Policy["casing"];

const CASINGS: readonly Casing[] = [
  undefined,
  "snake_case",
  "PascalCase",
  "kebab-case",
  "SCREAMING_SNAKE_CASE",
];

/** The words of a name with hyphens between them, if it has any that TypeScript can respell. */
export function wordsOf(name: string): string | undefined {
  const words = name.replace(/[^A-Za-z\d]+/g, "-").replace(/^-|-$/g, "");
  return /^[A-Za-z]/.test(words) && !/[^ -~]/.test(name) ? words : undefined;
}

function fieldName(name: string): string {
  // One that is camelCase already stays as its author wrote it, as do `_id` and `__typename`.
  if (/^_*[a-z][A-Za-z\d]*$/.test(name)) return name;
  const words = wordsOf(name);
  return words ? (/^_*/.exec(name)?.[0] ?? "") + spell(words, "camelCase") : name;
}

const namesOf = (model: Model): string[] => [
  ...new Set([...(model.tagged ? [model.tagged.name] : []), ...allFields(model).map(({ name }) => name)]),
];

/** The casing that leaves the fewest names to be renamed. */
export function casingOf(models: readonly Model[]): Casing {
  const names = [...new Set(models.flatMap(namesOf))];
  const scores = CASINGS.map(
    (casing) => names.filter((name) => spell(fieldName(name), casing) === name).length,
  );
  return CASINGS[scores.indexOf(Math.max(...scores))];
}

/** The first of `name`, `name2` and so on that is free. */
export function unused(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}${number}`;
  return candidate;
}

/** The decoded names in the objects of one model. */
export class FieldNames {
  /** Where unknown members are captured. */
  readonly extra: string;
  /** The tag of the variant for unlisted tags. */
  readonly fallback: string;
  private readonly keys = new Map<string, string>();

  constructor(
    model: Model,
    private readonly casing: Casing,
  ) {
    // The fallback variant has its own member `raw`.
    const taken = new Set(model.tagged ? ["raw"] : []);
    const isTaken = (key: string): boolean => taken.has(key);
    const names = new Set(namesOf(model));
    for (const name of names) {
      // `wire()` checks for clashing names before `.rename()` and `.policy()` apply, so no key may equal another wire name.
      const isUnfit = (key: string): boolean => isTaken(key) || (key !== name && names.has(key));
      const key = isUnfit(fieldName(name)) ? unused(name, isUnfit) : fieldName(name);
      this.keys.set(name, key);
      taken.add(key);
    }
    this.extra = unused(isTaken("extra") ? "unknownMembers" : "extra", isTaken);
    const tags = new Set(model.tagged?.variants.map(({ tag }) => tag));
    this.fallback = unused(tags.has("other") ? "unlisted" : "other", (tag) => tags.has(tag));
  }

  keyOf(name: string): string {
    return this.keys.get(name) as string;
  }

  /** The key and the wire name of each of `names` that the casing doesn't give. */
  renames(names: readonly string[]): [string, string][] {
    return names.flatMap((name) =>
      spell(this.keyOf(name), this.casing) === name ? [] : [[this.keyOf(name), name]],
    );
  }
}
