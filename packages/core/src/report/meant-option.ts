// Zod says only "Invalid input" of a union. Often one option is plainly the one that the sender meant.

import { getOwn } from "../base/values.js";
import type { ReportedIssue } from "./findings.js";

/** The depth of an option that doesn't take this type of value at all. */
const MISFIT = -1;

const branchesOf = (issue: ReportedIssue): ReportedIssue[][] =>
  (issue.code === "invalid_union" && (getOwn(issue, "errors") as ReportedIssue[][])) || [];

/** How far into the value an option got before its first issue. `sent` is the value's `typeof`, if that is known. */
function depthOf(branch: ReportedIssue[], sent: string | undefined): number {
  const depths = branch.map((issue) => {
    const { code, path } = issue;
    const values = getOwn(issue, "values") as unknown[] | undefined;
    // A literal that doesn't match is the best sign of another option.
    if (path.length) return path.length - (values?.length === 1 ? 0.5 : 0);
    if (code === "invalid_type") return getOwn(issue, "expected") === "int" ? 0 : MISFIT;
    if (code === "invalid_value")
      return values?.some((value) => value !== null && typeof value === sent) ? 0 : MISFIT;
    if (code === "unrecognized_keys") return 1;
    return branchesOf(issue).reduce(
      (most, inner) => Math.max(most, depthOf(inner, sent)),
      branchesOf(issue).length ? MISFIT : 0,
    );
  });
  return depths.reduce((least, depth) => Math.min(least, depth), depths[0] ?? MISFIT);
}

/** The issues of the only option of the right type, or of the one that got deepest. Their paths start at the union. */
export function causesOf(issue: ReportedIssue, sent: string | undefined): ReportedIssue[] {
  const branches = branchesOf(issue);
  const depths = branches.map((branch) => depthOf(branch, sent));
  const deepest = Math.max(...depths);
  const index = depths.indexOf(deepest);
  return deepest > MISFIT && index === depths.lastIndexOf(deepest)
    ? (branches[index] as ReportedIssue[])
    : [];
}
