import { misuse, show } from "../base/messages.js";

/** The steps of a JSON Pointer (RFC 6901). Throws if it is none. */
export function parsePointer(pointer: unknown): string[] {
  if (typeof pointer !== "string" || !/^(\/|$)/.test(pointer) || /~(?![01])/.test(pointer))
    misuse(`the option at can't be ${show(pointer)}; expected a JSON Pointer, such as "/data/orders"`);
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

export const toPointer = (steps: readonly (string | number)[]): string =>
  steps.map((step) => `/${`${step}`.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
