// Holds the scanner's fractions against the engine's, bit for bit, for the property test and the fuzzer.
import { deepStrictEqual } from "node:assert/strict";
import fc from "fast-check";
import { leaf, planOf } from "./support.js";

const numbers = planOf({ kind: "array", element: leaf("number") });

/** The exact decimal halfway between two neighbouring doubles, whose first digits are the hardest to round. */
function halfway(mantissa, shift) {
  const digits = `${(2n * mantissa + 1n) * 5n ** BigInt(shift)}`.padStart(shift + 1, "0");
  return `${digits.slice(0, -shift)}.${digits.slice(-shift)}`;
}

/** Literals on both sides of a tie, and on it, at each length; and a double's own digits. */
export const fractions = fc
  .tuple(fc.bigInt(2n ** 52n, 2n ** 53n - 1n), fc.integer({ min: 1, max: 75 }))
  .map(([mantissa, shift]) => {
    const tie = halfway(mantissa, shift);
    const literals = [`${Number(tie)}`];
    for (let end = tie.indexOf(".") + 1; end < Math.min(tie.length, 28); end++)
      for (const digit of "0123456789") literals.push(`${end % 2 ? "-" : ""}${tie.slice(0, end)}${digit}`);
    return literals;
  });

export function checkFractions(literals) {
  const text = `[${literals}]`;
  deepStrictEqual(numbers.read(text, undefined, { async: false }).value, JSON.parse(text));
}
