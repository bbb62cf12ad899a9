// What JSON text means to a leaf, where that is not what `JSON.parse` would have given it.

import { because, fail, under } from "../issues/issues.js";
import { Failed, type Outcome } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { readsIntegers } from "../plan/facts.js";
import type { LeafNode } from "../plan/node.js";
import { readDateTime } from "../policy/dates.js";
import type { Context } from "./context.js";

const INTEGER = /^-?\d+$/;

export const isLongInteger = (value: unknown): value is number =>
  Number.isInteger(value) && !Number.isSafeInteger(value);

export const unsafeNumber = (node: LeafNode, input: unknown, detail: string): Failed =>
  fail(input, because("unsafe_number", detail, { inst: node.host }));

/** Counts a refusal in `cx.unsafeNumbers`. */
export function counted(outcome: Outcome, cx: Context): Outcome {
  if (outcome instanceof Failed) cx.unsafeNumbers.count++;
  return outcome;
}

const tooLongForNumber = (node: LeafNode, integer: bigint): Failed =>
  unsafeNumber(node, integer, `The integer ${integer} can't be held exactly in a number`);

const takesNumbers = ({ type, like }: LeafNode): boolean => type === "number" || like === "number";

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

/** A bigint as a number, if that prints the same digits: 76561198000000020n becomes one, and 9007199254740993n stays. */
export const asNumber = (value: unknown): unknown =>
  typeof value === "bigint" && `${Number(value)}` === `${value}` ? Number(value) : value;

const literals = /* @__PURE__ */ new WeakMap<Place, Map<number, Set<string>>>();

/** The ways in which the text at `origin` spells a number. Once the user's code has moved a number, only this leads back to its digits. */
export function spellingsOf(number: number, origin: Place): ReadonlySet<string> {
  let known = literals.get(origin);
  if (!known) {
    known = new Map();
    literals.set(origin, known);
    // Escapes go first, so that a string is whatever stands between two quotes.
    for (const literal of origin
      .text()
      .replace(/\\./g, "")
      .match(/"[^"]*"|-?\d[\d.eE+-]*/g) ?? [])
      if (literal[0] !== '"') known.set(+literal, (known.get(+literal) ?? new Set<string>()).add(literal));
  }
  return known.get(number) ?? new Set();
}

/** The input for a leaf after a callback has changed the text's value at `origin`. A bigint may then be the callback's, and not from the text. */
function givenAgain(node: LeafNode, input: unknown, cx: Context, origin: Place): Outcome {
  const { conversions } = cx;
  const numeric = takesNumbers(node);
  const isLiteral = (): boolean =>
    isLongInteger(Number(input)) && spellingsOf(Number(input), origin).has(`${input}`);
  if (numeric && typeof input === "bigint" && isLiteral())
    return asNumber(input) === input ? tooLongForNumber(node, input) : Number(input);
  const digits = typeof input === "number" ? `${input}` : "";
  const isSent = isLongInteger(input) && !origin.source.rounds && INTEGER.test(digits) && isLiteral();
  if (readsIntegers(node) && !node.values?.has(input)) {
    if (isSent) return BigInt(digits);
    if (node.type !== "opaque" && Number.isSafeInteger(input)) {
      conversions?.convert(input, cx);
      return BigInt(digits);
    }
  }
  if (isSent && node.type === "number" && BigInt(digits) !== BigInt(input)) conversions?.rounded.push(digits);
  const overflows =
    origin.source.overflows && (numeric ? typeof input === "number" : node.type === "unknown");
  return (overflows && refuseOverflow(node, input)) || input;
}

/** What a leaf is given for a value read from text, where a bigint stands for a long integer literal. */
export const givenByText = (node: LeafNode, input: unknown, cx: Context, at?: Place): Outcome =>
  counted(convertFromText(node, input, cx, at), cx);

function convertFromText(node: LeafNode, input: unknown, cx: Context, at?: Place): Outcome {
  const { type, like } = node;
  const { conversions, rereading } = cx;
  const date = like === "date" && typeof input === "string" && readDateTime(input);
  if (date) {
    conversions?.convert(input, cx, at);
    return date;
  }
  if (rereading) return givenAgain(node, input, cx, rereading);
  if (!at) return input;
  const isNumeric = typeof input === "number" || typeof input === "bigint";
  if (isNumeric && readsIntegers(node)) {
    const literal = at.text();
    // A coercing leaf would make the same of a safe number, and has been told to round the others.
    const exact = like !== "bigint" || !(at.source.rounds || Number.isSafeInteger(input));
    if (exact && INTEGER.test(literal) && (!node.values || node.values.has(BigInt(literal))))
      return BigInt(literal);
  }
  const numeric = takesNumbers(node);
  const keeps = type === "unknown" || (like !== undefined && like !== "date");
  const value = numeric || !keeps ? asNumber(input) : input;
  if (typeof value === "bigint") {
    if (numeric || node.values?.has(Number(value))) return tooLongForNumber(node, value);
    return keeps ? value : Number(value);
  }
  if (conversions && numeric && isNumeric && isLongInteger(value) && !at.source.rounds) {
    const literal = at.text();
    if (INTEGER.test(literal) && BigInt(literal) !== BigInt(value)) conversions.rounded.push(literal);
  }
  const overflows = at.source.overflows && (numeric ? typeof value === "number" : keeps);
  return (overflows && refuseOverflow(node, value)) || value;
}
