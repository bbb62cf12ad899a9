// Between the entries of a form and the object that a framework makes of a query or a path.

import type { Issue } from "@wireshape/core";
import { isPlainObject, setOwn, tooDeepIssue } from "@wireshape/core/internal";
import { DEFAULT_MAX_DEPTH, type FormLimits, type Path, type SplitEntry, stepsOf } from "./names.js";

const isValue = (value: unknown): value is string | Blob =>
  typeof value === "string" || (typeof Blob === "function" && value instanceof Blob);

/** The entries for one member. Express 4 has made objects and lists of `a[b]` and `a[0][b]` already. */
function* entriesIn(value: unknown, steps: string[], maxDepth: number): Generator<SplitEntry | Issue> {
  if (isValue(value)) yield [steps, value];
  else if (steps.length > maxDepth) yield { ...tooDeepIssue(maxDepth), path: steps.slice(0, 1) };
  else if (Array.isArray(value) && value.every(isValue)) for (const each of value) yield [steps, each];
  else if (Array.isArray(value) || isPlainObject(value)) {
    for (const [key, member] of Object.entries(value)) yield* entriesIn(member, [...steps, key], maxDepth);
  } else if (value !== undefined) yield wrongType("string", value, steps);
}

const wrongType = (expected: string, input: unknown, path: Path): Issue => ({
  code: "invalid_type",
  expected,
  input,
  path: [...path],
});

/** The entries that a query object stands for, or an issue where it holds something else than text. */
export function* entriesOfQuery(
  query: unknown,
  limits: FormLimits | undefined,
): Generator<SplitEntry | Issue> {
  const members = query instanceof URLSearchParams ? query : isPlainObject(query) && Object.entries(query);
  if (!members) return yield wrongType("object", query, []);
  for (const [name, value] of members)
    yield* entriesIn(value, stepsOf(name), limits?.maxDepth ?? DEFAULT_MAX_DEPTH);
}

/** The object that a framework would make of `params`. */
export function queryOf(params: URLSearchParams): object {
  const query = {};
  for (const name of new Set(params.keys())) {
    const values = params.getAll(name);
    setOwn(query, name, values.length > 1 ? values : values[0]);
  }
  return query;
}
