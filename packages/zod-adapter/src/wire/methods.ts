// The methods that only a wire of the main entry has.

import {
  decode,
  encode,
  mergeText,
  mergeValue,
  type Prepared,
  parsingMethod,
  read,
  write,
} from "@wireshape/core/internal";
import { fastPlanOf } from "../operations/fast-plans.js";
import {
  type Binary,
  binary,
  type Form,
  type Options,
  optionsIn,
  safe,
  safeAsync,
  throwing,
  throwingAsync,
  type Unary,
} from "../operations/forms.js";
import type { Schema } from "../zod/internals.js";
import { once } from "../zod/lazily.js";
import type { Member } from "./make.js";

/** An operation in Zod's four forms, by method name. */
function inFourForms(
  name: string,
  bind: (self: Schema, form: Form, plan: () => Prepared) => ReturnType<Member>,
): [string, Member][] {
  const safeName = `safe${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const forms = {
    [name]: throwing,
    [safeName]: safe,
    [`${name}Async`]: throwingAsync,
    [`${safeName}Async`]: safeAsync,
  };
  return Object.entries(forms).map(([method, form]) => [
    method,
    (self) =>
      bind(
        self,
        form,
        once(() => fastPlanOf(self)),
      ),
  ]);
}

const onOne = (name: string, operation: Unary): [string, Member][] =>
  inFourForms(name, (self, form, plan) => (first: never, given: unknown) => {
    const options = optionsIn(given);
    return form(self, (env) => operation(plan(), first, options as never, env), options);
  });

const onTwo = (name: string, operation: Binary): [string, Member][] =>
  inFourForms(
    name,
    (self, form, plan) => (first: unknown, second: unknown, given: unknown) =>
      binary(operation, form, self, first, second, given, plan),
  );

export const methods = (): [string, Member][] => [
  // Zod's own, which Zod 4.1.0 has only as functions.
  ...onOne("encode", (plan, value, _options, env) => encode(plan, value, env)),
  ...onOne("parseJson", read),
  ...onOne("stringify", write),
  ...onTwo("merge", mergeValue),
  ...onTwo("mergeJson", mergeText),
];

const PARSERS = [
  ["parse", (value: unknown): unknown => value, throwing],
  ["safeParse", (data: unknown): unknown => ({ success: true, data }), safe],
] as const;

/** Replaces Zod's `parse` and `safeParse` with methods that generated code replaces in its turn. */
export function installParsers(
  schema: Schema & Record<"parse" | "safeParse", unknown>,
  plan: () => Prepared,
): void {
  for (const [name, accepted, form] of PARSERS) {
    // Without options, generated code has been tried already.
    const otherwise = (input: unknown, options?: Options): unknown =>
      form(schema, (env) => decode(plan(), input, options ? env : { async: false, jitless: true }), options);
    let generated: typeof otherwise | undefined;
    const first = (input: unknown, options?: Options): unknown => {
      if (!options) generated ??= parsingMethod(plan(), accepted, otherwise);
      if (generated && schema[name] === first) Reflect.set(schema, name, generated);
      return (generated ?? otherwise)(input, options);
    };
    schema[name] = first;
  }
}
