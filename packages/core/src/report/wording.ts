// Says what the text shows and the host's message doesn't. A message that was reworded or translated is kept.

import { show } from "../base/messages.js";
import { getOwn } from "../base/values.js";
import { suggest } from "../policy/suggest.js";
import type { ReportedIssue } from "./findings.js";

const isStock = (issue: ReportedIssue): boolean =>
  /^Invalid (input|option|discriminator)/.test(issue.message);

/** `others` are the unknown members that were sent beside it. */
export function wordMissing(issue: ReportedIssue, name: string, others: string[]): string {
  const near = getOwn(suggest([name], others), name);
  const hint = near === undefined ? "" : `. ${show(near)} was sent: did you mean ${show(name)}?`;
  return (isStock(issue) ? `The member ${show(name)} is missing` : issue.message) + hint;
}

/** `token` is the text of the tag that was sent. */
export function wordTag(issue: ReportedIssue, token: string): string {
  const options = (getOwn(issue, "options") ?? []) as unknown[];
  const isString = token.startsWith('"');
  const twin = options.find(
    (option) => (typeof option === "string") !== isString && token === (isString ? `"${option}"` : option),
  );
  if (twin === undefined || !isStock(issue)) return issue.message;
  return `Expected a ${typeof twin} as the tag, ${show(twin)}, but found ${token}`;
}

/** The host's message names every key at once. A reworded one names none, and is kept. */
export function wordUnknown(issue: ReportedIssue, key: string, keys: string[]): string {
  const meant = getOwn(getOwn(issue, "suggestions"), key);
  const shared = keys.length > 1 && issue.message.includes(keys[0] as string);
  const message = shared ? `Unrecognized key: ${show(key)}` : issue.message;
  return meant === undefined ? message : `${message}. Did you mean ${show(meant)}?`;
}
