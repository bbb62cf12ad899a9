// What JSON text means to a leaf, where that is not what `JSON.parse` would have given it.

import { because, fail, under } from "../issues/issues.js";
import { Failed, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { readsIntegers } from "../plan/facts.js";
import type { LeafNode } from "../plan/node.js";
import { readDateTime } from "../policy/dates.js";
import type { Context } from "./context.js";

/** Readings of text that an enclosing union would rather avoid, if a later option lets it. */
export interface Doubts {
  /** How many values were converted that an option could also take as they are: strings to dates, mostly. */
  conversions: number;
  /** The digits of the integers that a number took, though no double holds them exactly. */
  readonly rounded: string[];
}

export const noDoubts = (): Doubts => ({ conversions: 0, rounded: [] });

export function addDoubts({ doubts }: Context, more: Doubts | undefined): void {
  if (!doubts || !more) return;
  doubts.conversions += more.conversions;
  for (const digits of more.rounded) doubts.rounded.push(digits);
}

const INTEGER = /^-?\d+$/;

export const isLongInteger = (value: unknown): value is number =>
  Number.isInteger(value) && !Number.isSafeInteger(value);

export const unsafeNumber = (node: LeafNode, input: unknown, detail: string): Failed =>
  fail(input, because("unsafe_number", detail, { inst: node.host }));

/** Refuses the first number in `value` that overflowed while it was read. */
export function refuseOverflow(node: LeafNode, value: unknown): Failed | undefined {
  if (typeof value === "number" && !Number.isFinite(value)) {
    return unsafeNumber(node, value, "This number is beyond the range of a double");
  }
  if (typeof value !== "object" || !value) return undefined;
  for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const failed = refuseOverflow(node, member);
    if (failed) return new Failed(value, under(failed.issues, key));
  }
  return undefined;
}

/** The number for a bigint that stands for a safe literal, which is one whose double prints the same. */
export const asNumber = (value: unknown): unknown =>
  typeof value === "bigint" && `${Number(value)}` === `${value}` ? Number(value) : value;

/** The place of `input`, unless it is a number that the user's code has put where the text has another. */
export function placeOf(input: unknown, cx: Context, at: Place | undefined): Place | undefined {
  const mayHaveMoved = at && cx.rereading && (typeof input === "number" || typeof input === "bigint");
  return mayHaveMoved && Number(at.text()) !== Number(input) ? undefined : at;
}

/**
 * What a leaf is given for a value read from text, where a bigint stands for a long integer literal.
 * A value that has passed through the user's code may have no place.
 */
export function givenByText(node: LeafNode, input: unknown, cx: Context, given?: Place): Outcome {
  const at = placeOf(input, cx, given);
  const { type, like } = node;
  const { doubts } = cx;
  let converted: unknown = like === "date" && typeof input === "string" ? readDateTime(input) : undefined;
  if (
    !at &&
    type !== "opaque" &&
    Number.isSafeInteger(input) &&
    readsIntegers(node) &&
    !node.values?.has(input)
  )
    converted = BigInt(input as number);
  if (converted !== undefined) {
    if (doubts) doubts.conversions++;
    return converted;
  }
  if (!at) return input;
  const isNumeric = typeof input === "number" || typeof input === "bigint";
  if (isNumeric && readsIntegers(node)) {
    const literal = at.text();
    // A coercing leaf would make the same of a safe number, and has been told to round the others.
    const exact = like !== "bigint" || !(at.source.rounds || Number.isSafeInteger(input));
    if (exact && INTEGER.test(literal) && (!node.values || node.values.has(BigInt(literal))))
      return BigInt(literal);
  }
  const numeric = type === "number" || like === "number";
  const keeps = type === "unknown" || (like !== undefined && like !== "date");
  const value = numeric || !keeps ? asNumber(input) : input;
  if (typeof value === "bigint") {
    if (numeric || node.values?.has(Number(value))) {
      return unsafeNumber(node, value, `The integer ${value} can't be held exactly in a number`);
    }
    return keeps ? value : Number(value);
  }
  if (doubts && numeric && isNumeric && isLongInteger(value) && !at.source.rounds) {
    const literal = at.text();
    if (INTEGER.test(literal) && BigInt(literal) !== BigInt(value)) doubts.rounded.push(literal);
  }
  const overflows = at.source.overflows && (numeric ? typeof value === "number" : keeps);
  return (overflows && refuseOverflow(node, value)) || value;
}
