import type { Answer, Env, JsonSource, Plan } from "@wireshape/core";
import { parse, parseAsync, safeParse, safeParseAsync } from "zod";
import { asSchema } from "./zod/run.js";

type Options = object | undefined;
type Operation = (plan: Plan, env: Env, ...args: never[]) => Answer;

/** Each operation, with the position of its options among the arguments. */
const OPERATIONS: Record<string, readonly [Operation, number]> = {
  parseJson: [(plan, env, source: JsonSource, options: Options) => plan.read(source, options, env), 1],
  stringify: [(plan, env, value: unknown, options: Options) => plan.write(value, options, env), 1],
  merge: [
    (plan, env, current: unknown, patch: unknown, options: Options) =>
      plan.merge(current, patch, options, env),
    2,
  ],
  mergeJson: [
    (plan, env, current: unknown, source: JsonSource, options: Options) =>
      plan.mergeText(current, source, options, env),
    2,
  ],
};

export type Method = (plan: () => Plan, args: unknown[]) => unknown;

/** The operations in Zod's four forms, by method name. */
export function methods(): [string, Method][] {
  return Object.entries(OPERATIONS).flatMap(([name, [operation, optionsAt]]) => {
    const safe = `safe${name.charAt(0).toUpperCase()}${name.slice(1)}`;
    const forms = {
      [name]: parse,
      [safe]: safeParse,
      [`${name}Async`]: parseAsync,
      [`${safe}Async`]: safeParseAsync,
    };
    return Object.entries(forms).map(([method, form]): [string, Method] => [
      method,
      (plan, args) => {
        // `texts.map(Schema.parseJson)` passes an index where the options go.
        if (typeof args[optionsAt] === "number") args[optionsAt] = undefined;
        const schema = asSchema((env) => operation(plan(), env, ...(args as never[])));
        return (form as (...given: unknown[]) => unknown)(schema, undefined, args[optionsAt]);
      },
    ]);
  });
}
