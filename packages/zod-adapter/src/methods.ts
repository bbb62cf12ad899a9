import type { Answer, Env, JsonSource, Plan, Result } from "@wireshape/core";
import { parse, parseAsync, safeParse, safeParseAsync } from "zod";
import type { $ZodIssue, ParseContext } from "zod/v4/core";
import { asSchema } from "./zod/run.js";

type Options = ParseContext<$ZodIssue> | undefined;

/** Works on one argument, or on two. */
type Operation = (
  plan: Plan,
  env: Env,
  options: object | undefined,
  first: unknown,
  second: unknown,
) => Answer;

export type Method = (plan: () => Plan) => (first: unknown, second?: unknown, third?: unknown) => unknown;

/** `texts.map(Schema.parseJson)` passes an index where the options go. */
const optionsIn = (argument: unknown): Options =>
  typeof argument === "number" ? undefined : (argument as Options);

const syncEnv = (options: Options): Env => (options ? { async: false, ...options } : { async: false });

/** Only a refusal takes the way through Zod, which makes the error. Early releases write to the options they get. */
const refuse = (finish: typeof parse, result: Result, options: Options): unknown =>
  finish(
    asSchema(() => result),
    undefined,
    { ...options },
  );

const unsafely = (result: Result, options: Options): unknown =>
  result.issues.length ? refuse(parse, result, options) : result.value;

const safely = (result: Result, options: Options): unknown =>
  result.issues.length ? refuse(safeParse as never, result, options) : { success: true, data: result.value };

const PARSERS = [
  ["parse", (value: unknown): unknown => value, unsafely],
  ["safeParse", (data: unknown): unknown => ({ success: true, data }), safely],
] as const;

/** An operation in Zod's four forms, by method name. The options follow its `arity` arguments. */
function forms(name: string, arity: 1 | 2, operation: Operation): [string, Method][] {
  const now =
    (finish: typeof safely): Method =>
    (plan) =>
    (first, second, third) => {
      const options = optionsIn(arity === 1 ? second : third);
      return finish(operation(plan(), syncEnv(options), options, first, second) as Result, options);
    };
  const later =
    (finish: typeof parseAsync): Method =>
    (plan) =>
    (first, second, third) => {
      const options = optionsIn(arity === 1 ? second : third);
      return finish(
        asSchema((env) => operation(plan(), env, options, first, second)),
        undefined,
        { ...options },
      );
    };
  const safe = `safe${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  return [
    [name, now(unsafely)],
    [safe, now(safely)],
    [`${name}Async`, later(parseAsync)],
    [`${safe}Async`, later(safeParseAsync as never)],
  ];
}

export const methods = (): [string, Method][] => [
  // Zod's own, which Zod 4.1.0 has only as functions.
  ...forms("encode", 1, (plan, env, _options, value) => plan.encode(value, env)),
  ...forms("parseJson", 1, (plan, env, options, source) => plan.read(source as JsonSource, options, env)),
  ...forms("stringify", 1, (plan, env, options, value) => plan.write(value, options, env)),
  ...forms("merge", 2, (plan, env, options, current, patch) => plan.merge(current, patch, options, env)),
  ...forms("mergeJson", 2, (plan, env, options, current, source) =>
    plan.mergeText(current, source as JsonSource, options, env),
  ),
];

/** Replaces Zod's `parse` and `safeParse` with methods that generated code replaces in its turn. */
export function installParsers(schema: Record<"parse" | "safeParse", unknown>, plan: () => Plan): void {
  for (const [name, accepted, finish] of PARSERS) {
    // Without options, generated code has been tried already.
    const otherwise = (input: unknown, options?: Options): unknown =>
      finish(plan().decode(input, syncEnv(options ?? { jitless: true })) as Result, options);
    let generated: typeof otherwise | undefined;
    const first = (input: unknown, options?: Options): unknown => {
      if (!options) generated ??= plan().method(accepted, otherwise);
      if (generated && schema[name] === first) Reflect.set(schema, name, generated);
      return (generated ?? otherwise)(input, options);
    };
    schema[name] = first;
  }
}
