import { checkSettings } from "../base/messages.js";
import { pick } from "../base/values.js";

/** How members are matched and what happens to the odd ones. The first value of each is its default. */
export interface Policy {
  /** Members that an object doesn't declare are dropped, refused or left in place. */
  readonly unknownKeys?: "strip" | "reject" | "keep" | undefined;
  /** What a name that differs from a declared one by case, or by `_` and `-`, means. */
  readonly names?: "declared" | "exact" | "ignoreCase" | "ignoreCaseAndSeparators" | undefined;
  /**
   * What `null` means where the schema doesn't ask for it. `"omit"` is about the fields that do ask for it:
   * they are left out when `null`, and read as `null` when missing.
   */
  readonly nulls?: "declared" | "reject" | "absent" | "omit" | undefined;
  /** The wire spelling of declared field, tag and content names. */
  readonly casing?:
    | "declared"
    | "snake_case"
    | "kebab-case"
    | "camelCase"
    | "PascalCase"
    | "SCREAMING_SNAKE_CASE"
    | undefined;
  /** `"string"` writes a declared bigint as a string of digits, and reads it from one or from an integer. */
  readonly bigints?: "declared" | "string" | undefined;
  /** How a date travels: as RFC 3339 text, or as the seconds or milliseconds since 1970. */
  readonly dates?: "declared" | "iso" | "unixSeconds" | "unixMillis" | undefined;
  /** `"omit"` leaves out a field that equals its default, and the tag of the default variant. */
  readonly defaults?: "write" | "omit" | undefined;
  /** `"transparent"` lets policies through `z.preprocess`, and writes a value that a one-way transform reads back. */
  readonly transforms?: "declared" | "transparent" | undefined;
}

const CHOICES = {
  unknownKeys: ["strip", "reject", "keep"],
  names: ["declared", "exact", "ignoreCase", "ignoreCaseAndSeparators"],
  nulls: ["declared", "reject", "absent", "omit"],
  casing: ["declared", "snake_case", "kebab-case", "camelCase", "PascalCase", "SCREAMING_SNAKE_CASE"],
  bigints: ["declared", "string"],
  dates: ["declared", "iso", "unixSeconds", "unixMillis"],
  defaults: ["write", "omit"],
  transforms: ["declared", "transparent"],
};

/** Lays `near` over `far`, setting by setting. Throws if `near` is not a policy. */
export function inherit(far: Policy, near: Policy): Policy {
  checkSettings("policy setting", near, CHOICES);
  return { ...far, ...pick({ ...near }, (name) => near[name as keyof Policy] !== undefined) };
}

/** Whether it has any of the settings that users state. */
export const statesAny = (policy: Policy): boolean => Object.keys(policy).some((name) => name in CHOICES);

/** Equal for policies that are the same. */
export const policyKey = (policy: Policy): string => `${Object.entries(policy).sort()}`;
