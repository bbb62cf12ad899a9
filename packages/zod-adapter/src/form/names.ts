// The syntax of a form's names, which knows no schema: `a.b`, `a[b]`, `a[0].b`, `a.0.b` and `a[]`.

import type { Issue } from "@wireshape/core";
import { because, protoKey, tooDeepIssue, under } from "@wireshape/core/internal";

/** One entry of a `FormData` or a `URLSearchParams`. */
export type FormEntry = readonly [name: string, value: string | Blob];

/** An entry whose name has been split into its steps. */
export type SplitEntry = readonly [steps: string[], value: string | Blob];

/** How much of a form is read. */
export interface FormLimits {
  /** The most steps in one name: `a.0.b` has three. Default 32. */
  readonly maxDepth?: number | undefined;
  /** The most entries. Default 1,000. */
  readonly maxEntries?: number | undefined;
}

export const DEFAULT_MAX_DEPTH = 32;
const DEFAULT_MAX_ENTRIES = 1000;

export type Path = readonly (string | number)[];

/** What was sent under one name: `a=1&a=2` gives `a` two values, and `a.b=1` gives it a child. */
export interface Sent {
  readonly values: (string | Blob)[];
  readonly children: Map<string, Sent>;
  /** The name ended in `[]`. */
  isList: boolean;
}

export const nothingSent = (): Sent => ({ values: [], children: new Map(), isList: false });

/** A file input in which nothing was chosen sends a file with no name and no content. */
export const isEmptyFile = (value: string | Blob): boolean =>
  typeof value !== "string" && !value.size && (value as File).name === "";

export const isEmptyValue = (value: string | Blob): boolean => value === "" || isEmptyFile(value);

/** Whether every input under the name was left empty. */
export const isBlank = (sent: Sent | undefined): boolean =>
  !sent || (sent.values.every(isEmptyValue) && [...sent.children.values()].every(isBlank));

/** An issue for a reason that only forms have. */
export const formIssue = (reason: "invalid_name" | "not_form", detail: string, path: Path): Issue => ({
  code: "custom",
  params: { reason },
  $detail: detail,
  path: [...path],
});

/** The steps of a name, with `""` for `[]`. A name in no known syntax, such as `a[` or `a..b`, is one step. */
export function stepsOf(name: string): string[] {
  const step = /^([^.[\]]+)|(?!^)\.([^.[\]]+)|\[([^[\]]*)\]/y;
  const steps: string[] = [];
  do {
    const match = step.exec(name);
    if (!match) return [name];
    steps.push((match[1] ?? match[2] ?? match[3]) as string);
  } while (step.lastIndex < name.length);
  return steps;
}

/** The name of the member `step` of `parent`. Brackets keep a dot from being read as syntax. */
export const nameWithin = (parent: string, step: string): string =>
  step.includes(".") ? `${parent}[${step}]` : parent ? `${parent}.${step}` : step;

/** Adds one value to the tree, or gives the reason not to. */
function place(root: Sent, steps: string[], value: string | Blob, maxDepth: number): Issue | undefined {
  const isList = steps.length > 1 && steps.at(-1) === "";
  if (steps.length > maxDepth) return { ...tooDeepIssue(maxDepth), path: steps.slice(0, 1) };
  const path = isList ? steps.slice(0, -1) : steps;
  const conflict = (length: number): Issue =>
    because("key_conflict", "This name is used both for a value and for an object", {
      path: path.slice(0, length),
    });
  let sent = root;
  for (const [i, step] of path.entries()) {
    if (step === "__proto__") return under([protoKey()], ...path.slice(0, i))[0];
    // `a[].x=1&a[].y=2` is one element to Rails, and two to PHP.
    if (i && !step)
      return formIssue("invalid_name", '"[]" can only end a name; number the elements', path.slice(0, i));
    if (sent.values.length) return conflict(i);
    const child = sent.children.get(step) ?? nothingSent();
    sent.children.set(step, child);
    sent = child;
  }
  if (sent.children.size) return conflict(path.length);
  sent.values.push(value);
  sent.isList ||= isList;
  return undefined;
}

/** Sorts entries into a tree by their names. It stops at the first name that is at fault. */
export function sortEntries(entries: Iterable<SplitEntry | Issue>, limits: FormLimits = {}): Sent | Issue {
  const { maxDepth = DEFAULT_MAX_DEPTH, maxEntries = DEFAULT_MAX_ENTRIES } = limits;
  const root = nothingSent();
  let count = 0;
  for (const entry of entries) {
    if (++count > maxEntries) return because("too_large", `The form has more than ${maxEntries} entries`);
    const issue = "code" in entry ? entry : place(root, ...entry, maxDepth);
    if (issue) return issue;
  }
  return root;
}

/** A copy of `children` without what lies at `steps`, and that part. */
function detach(children: Map<string, Sent>, steps: string[]): [Map<string, Sent>, Sent] | undefined {
  const [step = "", ...deeper] = steps;
  const child = children.get(step);
  if (!child) return undefined;
  const others = new Map(children);
  others.delete(step);
  if (!deeper[0]) return [others, child];
  const found = detach(child.children, deeper);
  if (found?.[0].size) others.set(step, { ...child, children: found[0] });
  return found && [others, found[1]];
}

/** Puts together again each declared name that looks like several steps, such as `hub.mode` or `page[size]`. */
export function withDeclaredNames(children: Map<string, Sent>, names: Iterable<string>): Map<string, Sent> {
  let members = children;
  for (const name of names) {
    const found = /[.[]/.test(name) && !members.has(name) && detach(members, stepsOf(name));
    if (found) members = found[0].set(name, found[1]);
  }
  return members;
}
