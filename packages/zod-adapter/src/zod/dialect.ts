// Zod 4's releases differ in how containers treat odd input. A wire does as the installed release does.
import type { Dialect, Missing } from "@wireshape/core";
import { defOf, kindOf, release, type Schema } from "./internals.js";

export const dialect = (): Dialect => ({
  stringKeys: release() < 300,
  sidesRefuseAlone: release() < 302,
  bluntTuples: release() < 400,
  unlistedTags: release() < 400,
  encodesByTag: release() < 400,
  keysRefuseAlone: release() < 500,
  unknownAborts: release() < 500,
});

/** Whether an array that is too long is refused before its elements are looked at. */
export const capsArrays = (): boolean => release() >= 606;

/** Whether a partial record calls a name that is no key unrecognized, and not invalid. */
export const knowsPartialRecords = (): boolean => release() >= 500;

/** Whether `.optional()` lets `inner` supply a value for `undefined`. */
export function substitutes(inner: Schema): boolean {
  if (release() >= 500) return inner._zod.optin === "defaulted";
  return (kindOf(inner) === "Catch" ? defOf(inner).innerType : inner)._zod.optin === "optional";
}

export function missingMember(field: Schema): Missing {
  const { optin, optout } = field._zod;
  if (!optin) return release() >= 400 ? "required" : "expected";
  if (!optout || release() < 300) return optin === "defaulted" && release() >= 602 ? "fill" : "run";
  return optin === "optional" && release() >= 500 ? "omit" : "try";
}

export function missingElements(items: Schema[]): { minLength: number; missing: Missing[] } {
  const required = items.findLastIndex((item) => !item._zod.optin) + 1;
  if (release() < 400) {
    const skipped = required || items.length + 1;
    return { minLength: skipped - 1, missing: items.map((_, i) => (i < skipped ? "fill" : "skip")) };
  }
  const filled = items.findLastIndex((item) => !item._zod.optout) + 1;
  const rule = (item: Schema): Missing => (missingMember(item) === "omit" ? "omit" : "try");
  return { minLength: required, missing: items.map((item, i) => (i < filled ? "fill" : rule(item))) };
}
