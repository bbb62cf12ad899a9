// Compares wire data, which unless it is to be written may hold whatever a leaf lets through.

import { getOwn, isPlainObject, type Members } from "../base/values.js";
import { Verbatim } from "../json/verbatim.js";
import { writeJson } from "../json/write.js";

type Path = (string | number)[];

/** The names of the members that either object has. One that is `undefined` is as good as missing. */
export const namesOf = (a: Members, b: Members): string[] =>
  Object.keys({ ...a, ...b }).filter(
    (name) => getOwn(a, name) !== undefined || getOwn(b, name) !== undefined,
  );

function isSameLeaf(a: unknown, b: unknown, asText: boolean): boolean {
  if (a instanceof Verbatim && b instanceof Verbatim) return a.text === b.text;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if ((a instanceof Map && b instanceof Map) || (a instanceof Set && b instanceof Set))
    return isEqual([...a], [...b], asText);
  const areNumbers = [a, b].every((number) => typeof number === "number" || typeof number === "bigint");
  return asText && areNumbers && typeof a !== typeof b && writeJson(a) === writeJson(b);
}

/** Calls `found` with each innermost place where the two differ, until it returns true. `asText` compares numbers by their digits. */
export function findDifferences(
  a: unknown,
  b: unknown,
  asText: boolean,
  found: (path: Path) => boolean,
): boolean {
  const path: Path = [];
  const differs = (left: unknown, right: unknown): boolean => {
    if (Object.is(left, right)) return false;
    let steps: Iterable<string | number>;
    if (Array.isArray(left) && Array.isArray(right) && left.length === right.length) steps = left.keys();
    else if (isPlainObject(left) && isPlainObject(right)) steps = namesOf(left, right);
    else return !isSameLeaf(left, right, asText) && found(path);
    for (const step of steps) {
      path.push(step);
      if (differs(getOwn(left, step), getOwn(right, step))) return true;
      path.pop();
    }
    return false;
  };
  return differs(a, b);
}

export const isEqual = (a: unknown, b: unknown, asText: boolean): boolean =>
  !findDifferences(a, b, asText, () => true);
