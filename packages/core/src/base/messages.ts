import { getOwn, isObject } from "./values.js";

export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Users' text as it appears in a message: quoted, escaped and of bounded length. */
export function show(value: unknown): string {
  if (typeof value !== "string") return String(value);
  return JSON.stringify(clip(value, 80));
}

/** Throws the error for a schema or an option that can't work. */
export function misuse(cause: string): never {
  throw new Error(`wireshape: ${cause}`);
}

/** Throws unless each given setting is listed in `choices`, with a listed value or one that passes its test. */
export function checkSettings(
  what: string,
  given: unknown,
  choices: Record<string, readonly unknown[] | ((value: unknown) => boolean)>,
): void {
  if (!isObject(given)) misuse(`expected an object for the ${what}s`);
  for (const [name, value] of Object.entries(given)) {
    const allowed = getOwn(choices, name) as (typeof choices)[string] | undefined;
    if (!allowed) misuse(`unknown ${what} ${show(name)}; expected ${Object.keys(choices).join(", ")}`);
    if (value === undefined) continue;
    if (typeof allowed === "function" ? allowed(value) : allowed.includes(value)) continue;
    const hint = typeof allowed === "function" ? "" : `; expected ${allowed.map(show).join(", ")}`;
    misuse(`the ${what} ${name} can't be ${show(value)}${hint}`);
  }
}
