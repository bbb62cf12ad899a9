// Writing has two steps: `toJsonValue` refuses what JSON can't hold, while the path is still known,
// and `writeJson` can't fail.

import { type Members, setOwn } from "../base/values.js";
import { fail, notJson, tooDeep, tooLongNumber, under } from "../issues/issues.js";
import { Failed, type Outcome } from "../issues/outcome.js";
import { BACKSLASH, QUOTE, SPACE } from "./characters.js";
import { MAX_NUMBER_LENGTH, type WriteOptions } from "./options.js";
import { Verbatim } from "./verbatim.js";

/** A copy of `given` that `writeJson` takes: `toJSON` is applied, and members that are `undefined` are left out. */
export function toJsonValue(
  given: unknown,
  depth: number,
  maxDepth: number,
  key = "",
  open?: Set<unknown>,
): Outcome {
  const custom = typeof given === "object" && typeof (given as Members | null)?.toJSON === "function";
  if (given instanceof Date && Number.isNaN(+given)) return notJson(given, "an invalid Date");
  const value = custom ? (given as { toJSON(key: string): unknown }).toJSON(key) : given;
  switch (typeof value) {
    case "number":
      return Number.isFinite(value) ? value : notJson(value, `${value}`);
    case "bigint":
      if (`${value}`.length <= MAX_NUMBER_LENGTH) return value;
      return fail(value, tooLongNumber(MAX_NUMBER_LENGTH));
    case "function":
    case "symbol":
      return notJson(value, `a ${typeof value}`);
    case "object":
      return value && copyContainer(value, depth, maxDepth, open ?? new Set());
    default:
      return value;
  }
}

function copyContainer(value: object, depth: number, maxDepth: number, open: Set<unknown>): Outcome {
  const isArray = Array.isArray(value);
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (!isArray && kind !== "Object") return notJson(value, `a value of type ${kind}`);
  if (open.has(value)) return notJson(value, "a cycle");
  if (depth >= maxDepth) return tooDeep(value, maxDepth);
  open.add(value);
  const copy = isArray ? [] : {};
  for (const key of isArray ? value.keys() : Object.keys(value)) {
    let member = toJsonValue((value as Members)[key], depth + 1, maxDepth, `${key}`, open);
    if (member === undefined && isArray) member = notJson(member, "undefined");
    if (member instanceof Failed) return new Failed(value, under(member.issues, key));
    if (member !== undefined) setOwn(copy, key, member);
  }
  open.delete(value);
  return copy;
}

/** A running count of the values that generated code has encoded and `JSON.stringify` can't write, such as bigints. */
export const written = { unfit: 0 };

export function writeString(text: string): string {
  // On short text a loop beats the call.
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (
      text.length > 32 ||
      unit < SPACE ||
      unit === QUOTE ||
      unit === BACKSLASH ||
      (unit & 0xf800) === 0xd800
    )
      return JSON.stringify(text);
  }
  return `"${text}"`;
}

/** What stands between the quotes of `text` as a JSON string. */
export const escapeString = (text: string): string => writeString(text).slice(1, -1);

const HUNDREDTHS = /* @__PURE__ */ Array.from({ length: 100 }, (_, n) => `${n / 100}`.slice(1));

export function writeNumber(number: number): string {
  if (Number.isInteger(number)) return Object.is(number, -0) ? "-0" : `${number}`;
  // The engine searches for the shortest digits that read back. For an amount in hundredths they are known.
  const hundredths = Math.round(number * 100);
  if (hundredths > 0 && hundredths < 1e9 && hundredths / 100 === number)
    return `${Math.floor(number)}${HUNDREDTHS[hundredths % 100]}`;
  return `${number}`;
}

/** Whether `value` is plain data, at most `room` deep, that `JSON.stringify` writes as `writeJson` must. */
export function suitsEngine(value: unknown, room: number = Number.POSITIVE_INFINITY): boolean {
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== "object" || !value)
    return typeof value === "string" || typeof value === "boolean" || value === null;
  if (room <= 0 || "toJSON" in value) return false;
  if (Array.isArray(value)) {
    for (const element of value) if (!suitsEngine(element, room - 1)) return false;
    return true;
  }
  if (!isBare(value)) return false;
  for (const name in value) {
    const member = (value as Members)[name];
    if (member !== undefined && !suitsEngine(member, room - 1)) return false;
  }
  return true;
}

const isBare = (value: object): boolean =>
  Object.getPrototypeOf(value) === Object.prototype &&
  Object.prototype.toString.call(value) === "[object Object]";

/** `order` lists the names of any object whose own order is wrong: `{ b: 1, 7: 2 }` has 7 first. */
export function writeJson(
  root: unknown,
  space: WriteOptions["space"] = "",
  order?: Map<object, string[]>,
  isPlain: boolean = suitsEngine(root),
): string {
  const step = typeof space === "number" ? " ".repeat(Math.max(0, Math.min(10, space))) : space.slice(0, 10);
  if (!order?.size && !("toJSON" in []) && isPlain)
    // V8 has a quicker way for a call with no other argument.
    return step ? JSON.stringify(root, null, step) : JSON.stringify(root);
  const text = (value: unknown, outer: string): string => {
    if (typeof value === "string") return writeString(value);
    if (Number.isFinite(value)) return writeNumber(value as number);
    if (typeof value === "boolean" || typeof value === "bigint") return `${value}`;
    // Besides `null`, only a getter that has changed its answer since it was checked leads here. The text stays JSON.
    if (typeof value !== "object" || !value) return "null";
    if (value instanceof Verbatim) return value.text;
    const inner = outer + step;
    let body = "";
    if (Array.isArray(value)) {
      for (const element of value) body += `${body && ","}${inner}${text(element, inner)}`;
      return body ? `[${body}${outer}]` : "[]";
    }
    for (const name of order?.get(value) ?? Object.keys(value)) {
      const member = Object.hasOwn(value, name) ? (value as Members)[name] : undefined;
      if (member !== undefined)
        body += `${body && ","}${inner}${writeString(name)}:${step && " "}${text(member, inner)}`;
    }
    return body ? `{${body}${outer}}` : "{}";
  };
  return text(root, step && "\n");
}

/** `\uXXXX` for one code unit. */
export const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** In JSON these characters occur only inside strings, where an escape means the same. */
export const escapeHtml = (json: string): string => json.replace(/[<>&\u2028\u2029]/g, escapeUnit);
