// The options for values that hold no others, and whether arrays are positional.
import { Numbers } from "../evidence/numbers.js";
import type { Summary } from "../evidence/summary.js";
import { countOfKind, kindsOf } from "../evidence/views.js";
import type { Option, Scalar } from "./shape.js";

/** How many arrays of one length make a tuple: for mixed kinds such as `["a", 1]`, and for points such as `[1, 2]`. */
const ENOUGH_MIXED = 2;
const ENOUGH_POINTS = 20;
const LONGEST_POINT = 4;

export function stringOption(summaries: readonly Summary[]): Option {
  const [format, ...others] = new Set(summaries.filter(({ strings }) => strings).map((each) => each.format));
  const isShown = format && !others.length && countOfKind(summaries, "string") >= format.enough;
  return { kind: "string", format: isShown ? format : undefined };
}

/** A whole number is no evidence against fractions, so only one that a double can't hold makes a field an integer. */
export function numberKinds(summaries: readonly Summary[]): Scalar[] {
  const all = new Numbers();
  for (const { numbers } of summaries) if (numbers) all.absorb(numbers);
  if (all.inexact) return ["numberText"];
  if (!all.bits) return ["number"];
  const integers = all.bits < 64 ? "int64" : all.bits === 64 && !all.negatives ? "uint64" : "bigint";
  return all.fractions ? ["number", integers] : [integers];
}

/** The summaries of each position, if the arrays are positional. */
export function positionsOf(summaries: readonly Summary[]): Summary[][] | undefined {
  const arrays = summaries.flatMap((summary) => summary.arrays ?? []);
  const length = arrays[0]?.length ?? 0;
  if (length < 2 || arrays.some((each) => each.length !== length)) return undefined;
  const positions = Array.from({ length }, (_, i) => arrays.map(({ elements }) => elements[i] as Summary));
  if (positions.some((position) => kindsOf(position).length > 1)) return undefined;
  const kinds = kindsOf(positions.flat());
  const count = countOfKind(summaries, "array");
  const isPoint = kinds[0] === "number" && length <= LONGEST_POINT && count >= ENOUGH_POINTS;
  return (kinds.length > 1 ? count >= ENOUGH_MIXED : isPoint) ? positions : undefined;
}
