import { getOwn } from "../base/values.js";
import type { Position } from "../issues/issue.js";
import { blankComments } from "../json/comments.js";
import { type JsonSource, toText } from "../json/encoding.js";
import { Place, Source } from "../json/source.js";
import { offsetsThrough } from "../json/string-offsets.js";
import { causesOf } from "./meant-option.js";
import { wordMissing, wordTag, wordUnknown } from "./wording.js";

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

const TYPES: Record<string, string> = {
  '"': "string",
  t: "boolean",
  f: "boolean",
  n: "null",
  "[": "array",
  "{": "object",
};

/** Where the value at `path` is, or its name. A path that goes on past a string leads into the JSON that it embeds. */
function offsetIn(place: Place, path: readonly PropertyKey[], ofName?: boolean): number {
  const [head, ...tail] = path;
  if (head === undefined) return place.offset(ofName);
  const { text } = place.source;
  if (text[place.offset()] !== '"') return offsetIn(place.child(head), tail, ofName);
  const embedded: string = JSON.parse(place.text());
  return offsetsThrough(
    text,
    place.offset(),
    embedded,
  )(offsetIn(Place.root(new Source(embedded)), path, ofName));
}

/**
 * Lists up to `limit` findings, with the text that their positions lead into. Each unknown member is
 * one finding, at its own name and with its suggestion. A union's is followed by those of the option that was meant.
 * If `input` is part of a stream, `skipped` is its offset.
 */
export function listFindings<Reported extends ReportedIssue>(
  issues: readonly Reported[],
  input: JsonSource,
  limit: number,
  skipped = 0,
): { findings: Finding<Reported>[]; total: number; text: string } {
  const decoded = toText(input, Number.POSITIVE_INFINITY);
  const text = typeof decoded === "string" ? decoded : decoded.text;
  const source = new Source(blankComments(text));
  const offsetOf = (path: readonly PropertyKey[], ofName?: boolean): number | undefined => {
    try {
      return offsetIn(Place.root(source), path, ofName);
    } catch {
      // The caller passed another text than the one that was read.
      return undefined;
    }
  };
  const messageOf = (issue: Reported, path: readonly PropertyKey[], offset: number): string => {
    const name = path.at(-1);
    const others = (getOwn(issue, "$others") ?? getOwn(issue.position, "$others")) as string[] | undefined;
    if (others && typeof name === "string" && issue.code !== "custom")
      return wordMissing(issue, name, others);
    return "discriminator" in issue ? wordTag(issue, text.slice(offset, source.end(offset))) : issue.message;
  };
  const found: (Omit<Finding<Reported>, "position"> & { offset?: number | undefined })[] = [];
  let total = 0;
  const add = (issue: Reported, base: readonly PropertyKey[]): void => {
    const path = [...base, ...issue.path];
    const offset = issue.position && issue.position.offset - skipped;
    const keys = issue.code === "unrecognized_keys" ? (getOwn(issue, "keys") as string[]) : undefined;
    const room = Math.max(0, limit - found.length);
    total += keys?.length ?? 1;
    for (const key of keys?.slice(0, room) ?? []) {
      const at = offset === undefined ? offset : (offsetOf([...path, key], true) ?? offset);
      found.push({
        issue,
        message: wordUnknown(issue, key, keys as string[]),
        path: [...path, key],
        offset: at,
      });
    }
    if (keys || !room) return;
    found.push({
      issue,
      message: offset === undefined ? issue.message : messageOf(issue, path, offset),
      path,
      offset,
    });
    const sent = offset === undefined ? undefined : (TYPES[text[offset] as string] ?? "number");
    for (const cause of causesOf(issue, sent)) add(cause as Reported, path);
  };
  for (const issue of issues) add(issue, []);
  const positions = source.positions(found.flatMap(({ offset }) => offset ?? []));
  const findings = found.map(({ offset, ...finding }) => ({
    ...finding,
    position: positions.get(offset ?? -1),
  }));
  return { findings, total, text };
}
