import type { Answer, Env, Result } from "@wireshape/core";
import type { ZodType } from "zod";
import type { ParsePayload } from "zod/v4/core";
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

/** Dresses `work` as a schema, so that Zod's own `parse` and its kin shape the result and the error. */
export const asSchema = (work: (env: Env) => Answer): ZodType =>
  ({
    _zod: { run: (payload: ParsePayload, env: Env) => intoPayload(payload, work(env), env) },
  }) as unknown as ZodType;
