import { show } from "../base/messages.js";
import { getOwn } from "../base/values.js";
import type { Position } from "../issues/issue.js";
import { type JsonSource, toText } from "../json/encoding.js";
import { Place, Source } from "../json/source.js";

/** An issue as the host hands it to users. */
export interface ReportedIssue {
  readonly code?: string;
  readonly message: string;
  readonly path: readonly PropertyKey[];
  readonly position?: Position | undefined;
}

/** One thing to tell the sender about one place. */
export interface Finding<Reported extends ReportedIssue = ReportedIssue> extends ReportedIssue {
  readonly issue: Reported;
}

/**
 * Lists up to `limit` findings, with the text that their positions lead into. Each unknown member is
 * one finding, at its own name and with its suggestion.
 */
export function listFindings<Reported extends ReportedIssue>(
  issues: readonly Reported[],
  input: JsonSource,
  limit: number,
): { findings: Finding<Reported>[]; total: number; text: string } {
  const decoded = toText(input, Number.POSITIVE_INFINITY);
  const source = new Source(typeof decoded === "string" ? decoded : decoded.text);
  const found: (Omit<Finding<Reported>, "position"> & { offset?: number | undefined })[] = [];
  let total = 0;
  for (const issue of issues) {
    const keys = issue.code === "unrecognized_keys" ? (getOwn(issue, "keys") as string[]) : undefined;
    const room = Math.max(0, limit - found.length);
    total += keys?.length ?? 1;
    if (!keys && room)
      found.push({ issue, message: issue.message, path: issue.path, offset: issue.position?.offset });
    for (const key of keys?.slice(0, room) ?? []) {
      const path = [...issue.path, key];
      const meant = getOwn(getOwn(issue, "suggestions"), key);
      // The host's message names every key at once. A reworded one names none, and is kept.
      const shared = (keys as string[]).length > 1 && issue.message.includes(keys?.[0] as string);
      const message = shared ? `Unrecognized key: ${show(key)}` : issue.message;
      found.push({
        issue,
        message: meant === undefined ? message : `${message}. Did you mean ${show(meant)}?`,
        path,
        offset: issue.position && nameOffset(source, path, issue.position.offset),
      });
    }
  }
  const positions = source.positions(found.flatMap(({ offset }) => offset ?? []));
  const findings = found.map(({ offset, ...finding }) => ({
    ...finding,
    position: positions.get(offset ?? -1),
  }));
  return { findings, total, text: source.text };
}

function nameOffset(source: Source, path: PropertyKey[], otherwise: number): number {
  try {
    return Place.root(source).descend(path).offset(true);
  } catch {
    // The caller passed another text than the one that was read.
    return otherwise;
  }
}
