import type { Answer, Env, Result } from "@wireshape/core";
import type { ZodType } from "zod";
import { type ParsePayload, parse, safeParse } from "zod/v4/core";
import type { Schema } from "./internals.js";
import { toRawIssues } from "./issues.js";

/** Adds a plan's answer to Zod's payload. */
export function intoPayload(
  payload: ParsePayload,
  answer: Answer,
  env: Env,
): ParsePayload | Promise<ParsePayload> {
  if (answer instanceof Promise) return answer.then((result: Result) => intoPayload(payload, result, env));
  payload.value = answer.value;
  if (answer.issues.length) payload.issues = payload.issues.concat(toRawIssues(answer.issues, env));
  if (answer.aborted) payload.aborted = true;
  return payload;
}

/** Runs an operation under the settings of one call. */
export type Work = (env: Env) => Answer;

type Finisher = (work: Work, options: object) => unknown;
/** Zod's methods, which here take work in place of data. */
type Finishers = Record<"parse" | "safeParse", Finisher>;

const runWork = (payload: ParsePayload, env: Env): ReturnType<typeof intoPayload> =>
  intoPayload(payload, (payload.value as Work)(env), env);

const carriers = /* @__PURE__ */ new WeakMap<Schema, Finishers>();

/**
 * Has Zod shape the result and the error of an operation on `schema`. A classic schema must give a classic
 * error, and importing that class would put classic Zod into every bundle. So this makes a schema of the same flavour
 * with `.nullable()`, replaces its runner, and uses its `parse` and `safeParse`.
 */
export function finishersFor(schema: Schema): Finishers {
  let carrier = carriers.get(schema);
  if (carrier) return carrier;
  const lent = (schema as Partial<ZodType>).nullable?.();
  const host = (lent ?? { _zod: {} }) as Schema;
  Object.assign(host._zod, { run: runWork });
  const by =
    (finish: (schema: Schema, work: Work, options: object) => unknown): Finisher =>
    (work, options) =>
      finish(host, work, options);
  carrier = lent ?? {
    parse: by(parse),
    safeParse: by(safeParse),
  };
  carriers.set(schema, carrier);
  return carrier;
}
