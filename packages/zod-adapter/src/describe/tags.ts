import { misuse } from "@wireshape/core/internal";
import { checksIn, defOf, kindOf, lazyInner, listedValuesAt, type Schema } from "../zod/internals.js";
import { isBareLazy, type State, stateOf, variantsOf, wrapsSource } from "./state.js";

/** The schema that reads the members for a wire, a lazy schema, a pipe or `.readonly()`. */
const readerIn = (option: Schema): Schema | false | undefined =>
  stateOf(option)?.source ??
  (kindOf(option) === "Lazy"
    ? lazyInner(option)
    : (defOf(option).in ?? (kindOf(option) === "Readonly" && defOf(option).innerType)));

const hasTag = (tags: unknown[]): boolean => tags.some((tag) => tag !== undefined);

/** The tags of an option, under the discriminator's decoded name however a wire spells it. */
export function tagsOf(option: Schema, key: string): unknown[] {
  const state = stateOf(option);
  const tagged = state?.settings.tagged;
  if (state && wrapsSource(state.settings)) return [];
  if (tagged?.key === key) return variantsOf(tagged).map(([tag]) => tag);
  const inner = readerIn(option);
  if (inner) return tagsOf(inner, key);
  if (kindOf(option) === "Intersection") {
    // A base often lists every tag, and the side that extends it only its own.
    const [left, right] = [tagsOf(defOf(option).left, key), tagsOf(defOf(option).right, key)];
    return hasTag(left) && hasTag(right)
      ? left.filter((tag) => right.includes(tag))
      : hasTag(left)
        ? left
        : right;
  }
  if (kindOf(option) === "DiscriminatedUnion") {
    const { options, discriminator, unionFallback } = defOf(option);
    const tags = options.flatMap((inner) => tagsOf(inner, key));
    // A union that couldn't pick an option for a missing tag doesn't claim one.
    const undecided =
      discriminator === key && !unionFallback && tags.indexOf(undefined) < tags.lastIndexOf(undefined);
    return [...new Set(tags)].filter((tag) => tag !== undefined || !undecided);
  }
  return [...(listedValuesAt(option, key) ?? [])];
}

function keysOf(option: Schema | undefined): string[] {
  if (!option) return [];
  const inner = readerIn(option);
  if (inner) return keysOf(inner);
  const { shape = {}, left, right, options } = defOf(option);
  return [...Object.keys(shape), ...[left, right, options?.[0]].flatMap(keysOf)];
}

export const isPlainUnion = (schema: Schema): boolean => ["Union", "Xor"].includes(kindOf(schema));

/** The options of a plain union, with those of the plain unions among them. */
export const optionsIn = (union: Schema): Schema[] =>
  defOf(union).options.flatMap((option) => {
    const inner = isBareLazy(option) ? lazyInner(option) : option;
    return isPlainUnion(inner) && !checksIn(inner).length ? optionsIn(inner) : option;
  });

/** Whether `.tagged()` has made a discriminated union of a plain one. */
export const isTaggedUnion = ({ source, settings }: State): boolean =>
  !!settings.tagged && isPlainUnion(source);

/** The first field for which each option lists values that no other one has. */
export function discriminatorOf(options: readonly Schema[]): string {
  const tellsApart = (key: string): boolean => {
    const lists = options.map((option) => tagsOf(option, key));
    const tags = lists.flat().filter((tag) => tag !== undefined);
    return lists.every(hasTag) && new Set(tags).size === tags.length;
  };
  return (
    keysOf(options[0]).find(tellsApart) ??
    misuse(".tagged() needs a literal or enum field that tells the options apart")
  );
}
