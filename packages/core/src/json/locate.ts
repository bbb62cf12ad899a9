import type { Issue } from "../issues/issue.js";
import { because } from "../issues/issues.js";
import { Place, type Source } from "./source.js";

/** The options of nested unions can multiply; this many of their issues are kept for each one at the top. */
const NESTED_PER_ISSUE = 100;

/** Applies `maxIssues`, and gives each issue its position: by its `$offset` if it has one, else by its path. */
export function locate(
  issues: Issue[],
  source: Source,
  maxIssues: number,
  root: Place = Place.root(source),
): Issue[] {
  const located: Issue[] = [];
  let budget = 0;
  const visit = (issue: Issue, base: Place): Issue => {
    const copy: Issue = Object.assign({}, issue);
    located.push(copy);
    const place = base.descend(issue.path ?? []);
    const unknown = issue.code === "unrecognized_keys" ? (issue.keys as string[])[0] : undefined;
    copy.$offset ??= unknown === undefined ? place.offset(issue.$atName) : place.child(unknown).offset(true);
    if (issue.$branches) {
      const aboutKey = issue.code === "invalid_key";
      budget -= issue.$branches.flat().length;
      const branches = budget < 0 && base !== root ? [] : issue.$branches;
      copy.$branches = branches.map((branch) =>
        branch
          .slice(0, maxIssues)
          .map((nested) => visit(aboutKey ? { ...nested, $atName: true } : nested, place)),
      );
    }
    return copy;
  };
  const overflow = because("too_many_issues", `More than ${maxIssues} issues; the rest are not reported`);
  const kept = issues.slice(0, maxIssues + 1).map((issue, i) => {
    budget = NESTED_PER_ISSUE;
    const placed = visit(issue, root);
    return i < maxIssues ? placed : visit({ ...overflow, $offset: placed.$offset }, root);
  });
  const positions = source.positions(located.map((issue) => issue.$offset as number));
  for (const issue of located) {
    issue.position = positions.get(issue.$offset as number);
  }
  return kept;
}
