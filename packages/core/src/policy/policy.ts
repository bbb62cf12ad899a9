import { checkSettings } from "../base/messages.js";
import { pick } from "../base/values.js";

/** How members are matched and what happens to the odd ones. The first value of each is its default. */
export interface Policy {
  /** Members that an object doesn't declare are dropped, refused or left in place. */
  readonly unknownKeys?: "strip" | "reject" | "keep" | undefined;
  /** What a name that differs from a declared one by case, or by `_` and `-`, means. */
  readonly names?: "declared" | "exact" | "ignoreCase" | "ignoreCaseAndSeparators" | undefined;
  /** What `null` means where the schema doesn't name it. */
  readonly nulls?: "declared" | "reject" | "absent" | undefined;
  /** The wire spelling of declared field, tag and content names. */
  readonly casing?:
    | "declared"
    | "snake_case"
    | "kebab-case"
    | "camelCase"
    | "PascalCase"
    | "SCREAMING_SNAKE_CASE"
    | undefined;
}

const CHOICES = {
  unknownKeys: ["strip", "reject", "keep"],
  names: ["declared", "exact", "ignoreCase", "ignoreCaseAndSeparators"],
  nulls: ["declared", "reject", "absent"],
  casing: ["declared", "snake_case", "kebab-case", "camelCase", "PascalCase", "SCREAMING_SNAKE_CASE"],
};

/** Lays `near` over `far`, setting by setting. Throws if `near` is not a policy. */
export function inherit(far: Policy, near: Policy): Policy {
  checkSettings("policy setting", near, CHOICES);
  return { ...far, ...pick({ ...near }, (name) => near[name as keyof Policy] !== undefined) };
}

/** Equal for policies that state the same, and empty for one that states nothing. */
export const policyKey = ({
  unknownKeys = "",
  names = "",
  nulls = "",
  casing = "",
}: Partial<Record<keyof Policy, string>>): string =>
  (unknownKeys || names || nulls || casing) && `${unknownKeys},${names},${nulls},${casing}`;
