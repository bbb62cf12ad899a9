import { show } from "../base/messages.js";
import type { Issue } from "./issue.js";
import { Failed, type Outcome } from "./outcome.js";

/** Why an issue with `code: "custom"` was raised. */
export type Reason =
  | "duplicate_key"
  | "inexact_name"
  | "key_conflict"
  | "proto_key"
  | "unsafe_number"
  | "invalid_json"
  | "invalid_encoding"
  | "not_json"
  | "not_patchable"
  | "one_way_transform"
  | "too_complex"
  | "too_deep"
  | "too_large"
  | "too_many_issues";

export const because = (reason: Reason, detail: string, more?: Partial<Issue>): Issue => ({
  code: "custom",
  params: { reason },
  $detail: detail,
  ...more,
});

/** An issue about the name of the member `name`. */
export const aboutName = (reason: Reason, detail: string, name: string): Issue =>
  because(reason, detail, { path: [name], input: name, $atName: true });

export const protoKey = (): Issue =>
  aboutName("proto_key", 'The name "__proto__" is not allowed', "__proto__");

/** `ends` is for input that a respelled schema accepts as it was declared, so that no other option may read it instead. */
export const keyConflict = (name: string, clash: string, ends?: boolean): Issue => ({
  ...aboutName("key_conflict", `The member ${show(name)} ${clash}`, name),
  $ends: ends,
});

export const fail = (input: unknown, issue: Issue): Failed => new Failed(input, [{ input, ...issue }]);

export const tooDeepIssue = (maxDepth: number): Issue =>
  because("too_deep", `Nested deeper than ${maxDepth} levels`, { continue: false });

export const raised = (issue: Issue, reason: Reason): boolean =>
  issue.$detail !== undefined && issue.params?.reason === reason;

const isDecisive = (issue: Issue): boolean =>
  !!(issue.$throws || issue.$ends) || raised(issue, "too_deep") || raised(issue, "too_complex");

/**
 * Whether nothing more may be tried: the input is too deep or too complex, the host will throw, or an issue says so with
 * `$ends`. This also bounds the work on a cycle.
 */
export const endsWork = (outcome: Outcome): boolean =>
  outcome instanceof Failed && outcome.issues.some(isDecisive);

/** Whether no catch may absorb it. */
export const isFinal = (outcome: Outcome): boolean =>
  outcome instanceof Failed &&
  outcome.issues.some((issue) => issue.$final || isDecisive(issue) || raised(issue, "unsafe_number"));

/** Whether it would be a match, had a number in it not been too long. */
export const isOnlyUnsafe = ({ issues }: Failed): boolean =>
  issues.every((issue) => raised(issue, "unsafe_number"));

/** Moves issues beneath `steps`. */
export function under(issues: Issue[], ...steps: PropertyKey[]): Issue[] {
  for (const issue of issues) issue.path = issue.path ? steps.concat(issue.path) : [...steps];
  return issues;
}

export const tooDeep = (input: unknown, maxDepth: number): Failed => fail(input, tooDeepIssue(maxDepth));

export const tooComplex = (input: unknown): Failed =>
  fail(input, because("too_complex", "The schema has too many ways to read this value", { continue: false }));

export const notJson = (input: unknown, what: string): Failed =>
  fail(input, because("not_json", `JSON can't hold ${what}`));

export const tooLongNumber = (limit: number): Issue =>
  because("unsafe_number", `This number is longer than ${limit} characters`);
