import type { Env, Issue } from "@wireshape/core";
import { _safeParse, type $ZodRawIssue, config } from "zod/v4/core";
import { defOf, type Schema } from "./internals.js";

type ErrorMap = ((issue: unknown) => unknown) | undefined;

/** Zod asks an issue's `inst` for a message first, and its locale knows none of ours. This asks the user's maps, then answers itself. */
function messenger(fallback: string, schema: Schema | undefined, env: Env): unknown {
  const maps = [schema && defOf(schema).error, (env as { error?: ErrorMap }).error];
  const error = (issue: unknown): unknown =>
    maps[0]?.(issue) ?? maps[1]?.(issue) ?? (config().customError as ErrorMap)?.(issue) ?? fallback;
  return { _zod: { def: { error } } };
}

/** Core's issues as Zod's raw ones. */
export function toRawIssues(
  issues: Issue[],
  env: Env,
  done: Map<Issue[][], unknown[]> = new Map(),
): $ZodRawIssue[] {
  return issues.map(({ $branches, $detail, $atName, $offset, $settled, $final, $others, ...issue }) => {
    // The error must stay as Zod's, so this rides out of sight on the one member that is ours.
    if ($others && issue.position)
      issue.position = Object.defineProperty({ ...issue.position }, "$others", { value: $others });
    if ($detail) issue.inst = messenger($detail, issue.inst as Schema | undefined, env);
    if ($branches) {
      // Recursive unions share branches, and would take exponential time to convert one by one.
      const branches =
        done.get($branches) ?? $branches.map((branch) => finalize(toRawIssues(branch, env, done), env));
      done.set($branches, branches);
      if (issue.code === "invalid_key") issue.issues = branches[0];
      else issue.errors = branches;
    }
    return issue as unknown as $ZodRawIssue;
  });
}

/** Stands in for Zod's error, of which only the issues are wanted. */
class Finalized {
  constructor(readonly issues: unknown[]) {}
}

/** Has Zod give issues their messages. Its `util.finalizeIssue` does the same, but a bundler keeps all of `util` or none. */
export function finalize(issues: $ZodRawIssue[], env: Env): unknown[] {
  const failing = { _zod: { run: () => ({ issues }) } };
  return _safeParse(Finalized as never)(failing as never, undefined, { ...env }).error?.issues ?? [];
}
