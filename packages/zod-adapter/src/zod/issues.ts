import type { Env, Issue } from "@wireshape/core";
import { show } from "@wireshape/core/internal";
import { _safeParse, $ZodEncodeError, type $ZodRawIssue, config } from "zod/v4/core";
import { defOf, type Schema } from "./internals.js";

type ErrorMap = ((issue: unknown) => unknown) | undefined;

/** Zod asks an issue's `inst` for a message first, and its locale knows none of ours. This asks the user's maps, then answers itself. */
function messenger(fallback: string, schema: Schema | undefined, env: Env): unknown {
  const maps = [schema && defOf(schema).error, (env as { error?: ErrorMap }).error];
  const error = (issue: unknown): unknown =>
    maps[0]?.(issue) ?? maps[1]?.(issue) ?? (config().customError as ErrorMap)?.(issue) ?? fallback;
  return { _zod: { def: { error } } };
}

/** Zod's own error for a transform that is asked to encode, with its place and the ways out. */
function oneWayError({ inst, path = [] }: Pick<Issue, "inst" | "path">): Error {
  const error = new $ZodEncodeError((inst as Schema).constructor.name);
  const place = path.length ? show(path.map(String).join(".")) : "the root";
  error.message += ` at ${place}. Use z.codec() there, or .policy({ transforms: "transparent" })`;
  return error;
}

/**
 * Recursive unions share the issues of their options, and an error that lists them all is exponential in size. So the
 * unions inside a union keep their `errors` only within this allowance, in which an issue counts once for each union
 * around it, as it does in the indented message.
 */
const NESTED_PER_ERROR = 1000;
const NESTED_PER_ISSUE = 50;

/** Core's issues as Zod's raw ones. `nesting` counts the unions around them. */
export function toRawIssues(
  issues: Issue[],
  env: Env,
  nesting = 0,
  allowance: { left: number } = { left: NESTED_PER_ERROR + NESTED_PER_ISSUE * issues.length },
): $ZodRawIssue[] {
  return issues.map(
    ({ $branches, $detail, $atName, $offset, $settled, $final, $ends, $others, ...issue }) => {
      if (issue.$throws) throw oneWayError(issue);
      // An issue must have just the members that Zod gives it, so this is hidden on `position`, which is ours.
      if ($others && issue.position)
        issue.position = Object.defineProperty({ ...issue.position }, "$others", { value: $others });
      if ($detail) issue.inst = messenger($detail, issue.inst as Schema | undefined, env);
      if ($branches) {
        allowance.left -= nesting * $branches.flat().length;
        const kept = nesting && allowance.left < 0 && issue.code !== "invalid_key" ? [] : $branches;
        const branches = kept.map((branch) =>
          finalize(toRawIssues(branch, env, nesting + 1, allowance), env),
        );
        if (issue.code === "invalid_key") issue.issues = branches[0];
        else issue.errors = branches;
      }
      return issue as unknown as $ZodRawIssue;
    },
  );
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
