// What a call gave, as `{ data }`, `{ issues }` or `{ thrown }`, and when two of these are the same.
import { isDeepStrictEqual } from "node:util";

/** Whether JSON text can stand for `value` with nothing lost. */
export function isJson(value) {
  try {
    return isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

/** Only an issue from text has a position. */
const withoutPositions = (issues) =>
  issues.map(({ position: _, ...issue }) => ({
    ...issue,
    ...(Array.isArray(issue.errors) && { errors: issue.errors.map(withoutPositions) }),
    ...(Array.isArray(issue.issues) && { issues: withoutPositions(issue.issues) }),
  }));

/** The outcome of a safe call. What `stringify` wrote is compared as the value it stands for. */
export async function outcomeOf(run, operation = "") {
  try {
    const result = await run();
    if (!result.success) return { issues: withoutPositions(result.error.issues) };
    return { data: operation === "safeStringify" ? JSON.parse(result.data) : result.data };
  } catch (error) {
    return { thrown: error instanceof Error ? `${error.name}: ${error.message}` : error };
  }
}

function keyOrder(value) {
  try {
    return JSON.stringify(value, (_, member) => (typeof member === "bigint" ? 0 : member));
  } catch {
    return undefined;
  }
}

/** In an async call Zod orders keys by when they settle, so their order is compared only in a sync one. */
export function isSame(a, b, async) {
  try {
    return isDeepStrictEqual(a, b) && (async || keyOrder(a.data) === keyOrder(b.data));
  } catch {
    // A value too deep to compare, or one whose getter throws, is the same only as itself.
    return "data" in a && "data" in b && a.data === b.data;
  }
}
