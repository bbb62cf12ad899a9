import { causesOf } from "@wireshape/core/internal";

interface ReportedIssue {
  readonly code?: string;
  readonly message: string;
  readonly path: readonly PropertyKey[];
}

/** A `ZodError`, or problem details from `wireshape/http`. */
export type Refusal =
  | { readonly issues: readonly ReportedIssue[] }
  | {
      readonly detail: string;
      readonly errors: readonly { readonly pointer: string; readonly detail: string }[];
    };

type Entry = readonly [path: readonly PropertyKey[], message: string];

/** As in a problem, an unknown member is reported at its own name, and a union's issue is followed by its cause. */
function entriesOf(issue: ReportedIssue, base: readonly PropertyKey[] = []): Entry[] {
  const path = [...base, ...issue.path];
  if (issue.code === "unrecognized_keys" && "keys" in issue)
    return (issue.keys as string[]).map((key) => [[...path, key], issue.message]);
  return [[path, issue.message], ...causesOf(issue, undefined).flatMap((cause) => entriesOf(cause, path))];
}

function decoded(token: string): string {
  try {
    return decodeURIComponent(token);
  } catch {
    // Another server's pointer may have a bare "%".
    return token;
  }
}

/** RFC 6901, as a URI fragment or not: `#/a~1b/0` is `["a/b", "0"]`. */
const pathOf = (pointer: string): string[] =>
  pointer
    .split("/")
    .slice(1)
    .map((token) =>
      (pointer[0] === "#" ? decoded(token) : token).replaceAll("~1", "/").replaceAll("~0", "~"),
    );

/**
 * The messages of a `ZodError` or a problem, by the dotted wire path of their field. Those about the whole value
 * are under `""`.
 *
 * @example
 * fieldErrors(result.problem); // { "items.0.unit_price": ["Too small: expected number to be >0"] }
 */
export function fieldErrors(refusal: Refusal): Record<string, string[]> {
  const entries: Entry[] =
    "issues" in refusal
      ? refusal.issues.flatMap((issue) => entriesOf(issue))
      : // A server's own problem, as it came from `response.json()`, may have no `errors`.
        (refusal.errors ?? []).map(({ pointer, detail }) => [pathOf(pointer), detail]);
  if (!entries.length && "detail" in refusal) entries.push([[], refusal.detail]);
  const messages = new Map<string, Set<string>>();
  for (const [path, message] of entries) {
    const name = path.map(String).join(".");
    messages.set(name, (messages.get(name) ?? new Set<string>()).add(message));
  }
  return Object.fromEntries([...messages].map(([name, said]) => [name, [...said]]));
}
