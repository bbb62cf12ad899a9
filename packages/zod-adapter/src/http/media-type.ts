import { type Problem, unsupported } from "./problem.js";

const JSON_TYPE = /^(application\/json|[\w.+-]+\/[\w.+-]+\+json)$/;
/** Other `+json` types, such as JSON Patch, would mean something else than a merge. */
const PATCH_TYPE = /^application\/(merge-patch\+)?json$/;
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*("(?:\\.|[^"\\])*"|[^;]*)/g;

/** The byte-order mark that tells the reader each charset. UTF-8 needs none, and plain UTF-16 brings its own. */
const MARKS = new Map<string, number[]>([
  ["utf-8", []],
  ["utf8", []],
  ["us-ascii", []],
  ["utf-16", []],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
]);

const essenceOf = (contentType: string | undefined): string =>
  contentType?.split(";", 1)[0]?.trim().toLowerCase() ?? "";

/** Whether a `Content-Type` is `application/json` or ends in `+json`. */
export const isJsonType = (contentType: string | undefined): boolean =>
  JSON_TYPE.test(essenceOf(contentType));

/** Whether two `Content-Type`s are the same apart from their parameters. */
export const isSameType = (one: string, other: string | undefined): boolean =>
  essenceOf(one) === essenceOf(other);

/** The mark that a body of this `Content-Type` must start with, or why it can't be read. */
export function markFor(
  contentType: string | undefined,
  isPatch: boolean,
  method: string | undefined,
): number[] | Problem {
  const wanted = isPatch ? ["application/merge-patch+json", "application/json"] : ["application/json"];
  // RFC 5789, section 2.2.
  const headers = isPatch || method === "PATCH" ? { "accept-patch": wanted.join(", ") } : undefined;
  if (!(isPatch ? PATCH_TYPE : JSON_TYPE).test(essenceOf(contentType))) {
    const found = contentType ? JSON.stringify(contentType) : "none";
    return unsupported(`Expected the content type ${wanted.join(" or ")}, found ${found}`, headers);
  }
  const charset = [...`${contentType}`.toLowerCase().matchAll(PARAMETER)]
    .find(([, name]) => name === "charset")?.[2]
    ?.trim()
    .replace(/^"|"$/g, "");
  return (
    MARKS.get(charset ?? "utf-8") ??
    unsupported(`Send UTF-8; the charset ${JSON.stringify(charset)} is not read`, headers)
  );
}
