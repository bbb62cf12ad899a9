import { expect } from "vitest";
import * as z from "zod";

/** Each issue of a result as `code@path`, with the reason in place of `custom`. */
export const issuesOf = (result) =>
  (result.error?.issues ?? []).map(
    (issue) => `${issue.params?.reason ?? issue.code}@${issue.path.join(".")}`,
  );

/** Whether the installed Zod is at least 4.`minor`. */
export const zodHas = (minor) => z.core.version.minor >= minor;

/** The kinds of union that the installed Zod has, by name. */
export const UNIONS = Object.entries({ union: z.union, xor: z.xor }).filter(([, make]) => make);

/** What a call came to, in a form that can be compared. */
export async function attempt(call) {
  try {
    const result = await call();
    return result.success ? { data: result.data } : { issues: result.error.issues };
  } catch (error) {
    return { thrown: error.message.replace(/Error path.*| at .*Use z.codec.*/, "") };
  }
}

/** `text` and `value` are each other's form, as text and as values. */
export function expectTravels(schema, text, value) {
  expect(schema.parseJson(text)).toStrictEqual(value);
  expect(schema.parse(JSON.parse(text))).toStrictEqual(value);
  expect(schema.stringify(value)).toBe(text);
  expect(schema.encode(value)).toEqual(JSON.parse(text));
}
