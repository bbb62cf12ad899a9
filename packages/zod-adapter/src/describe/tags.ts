import { defOf, kindOf, lazyInner, listedValuesAt, type Schema } from "../zod/internals.js";
import { isSealed, stateOf, variantsOf } from "./state.js";

/** The tags of an option, under the discriminator's decoded name however a wire spells it. */
export function tagsOf(option: Schema, key: string): unknown[] {
  const state = stateOf(option);
  const tagged = state?.settings.tagged;
  if (state && isSealed(state.settings)) return [];
  if (tagged?.key === key) return variantsOf(tagged).map(([tag]) => tag);
  const inner =
    state?.source ??
    (kindOf(option) === "Lazy"
      ? lazyInner(option)
      : (defOf(option).in ?? (kindOf(option) === "Readonly" && defOf(option).innerType)));
  if (inner) return tagsOf(inner, key);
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
