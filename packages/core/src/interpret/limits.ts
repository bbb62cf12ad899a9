import type { Limits } from "../plan/host.js";

const SURROGATE = /[\ud800-\udbff]/;

/** Whether `value` is at least `min` long however the host counts: in code units or in code points. */
export const isLongEnough = (value: string | unknown[], min: number): boolean =>
  value.length >= 2 * min - 1 ||
  (value.length >= min && !(typeof value === "string" && SURROGATE.test(value)));

/** `value` has the type that the limits are for. */
export function isWithinLimits(limits: Limits, value: unknown): boolean {
  const number = value as number;
  const text = value as string;
  if (limits.integer && !Number.isSafeInteger(value)) return false;
  if (limits.min !== undefined && number < limits.min) return false;
  if (limits.max !== undefined && number > limits.max) return false;
  if (limits.above !== undefined && number <= limits.above) return false;
  if (limits.below !== undefined && number >= limits.below) return false;
  if (limits.minLength !== undefined && !isLongEnough(text, limits.minLength)) return false;
  if (limits.maxLength !== undefined && text.length > limits.maxLength) return false;
  return !limits.patterns || limits.patterns.every((pattern) => pattern.test(text));
}
