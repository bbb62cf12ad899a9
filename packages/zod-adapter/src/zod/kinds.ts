// Zod's own constructors, by the names that `kindOf` gives. A subclass such as `ZodNumberEven` keeps the `def` of its
// parent and may parse in its own way, so only these are trusted to do what their `def` says.

const STRING_FORMATS: readonly string[] = /* @__PURE__ */ (
  "StringFormat GUID UUID Email URL Emoji NanoID CUID CUID2 ULID XID KSUID ISODateTime ISODate ISOTime ISODuration " +
  "IPv4 IPv6 MAC CIDRv4 CIDRv6 Base64 Base64URL E164 CreditCard IBAN JWT"
).split(" ");

/** The checks that call nothing of the user's, without their prefix `Check`. */
const CHECKS: readonly string[] = /* @__PURE__ */ (
  "LessThan GreaterThan MultipleOf NumberFormat BigIntFormat MaxSize MinSize SizeEquals MaxLength MinLength " +
  "LengthEquals Regex LowerCase UpperCase Includes StartsWith EndsWith"
).split(" ");

const PRIMITIVES: readonly string[] = [
  "String",
  "CustomStringFormat",
  "Number",
  "NumberFormat",
  "Boolean",
  "BigInt",
  "BigIntFormat",
];

export const isPrimitiveKind = (kind: string): boolean =>
  PRIMITIVES.includes(kind) || STRING_FORMATS.includes(kind);

/** A format schema such as `z.email()` is a check too. */
export const isBuiltInCheckKind = (kind: string): boolean =>
  CHECKS.includes(kind.replace("Check", "")) || STRING_FORMATS.includes(kind.replace("Check", ""));
