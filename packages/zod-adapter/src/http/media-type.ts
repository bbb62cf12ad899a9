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

/** The mark that a body of this `Content-Type` must start with, or why it can't be read. */
export function markFor(contentType: string | undefined, isPatch: boolean): number[] | Problem {
  const header = (contentType ?? "").toLowerCase();
  if (!(isPatch ? PATCH_TYPE : JSON_TYPE).test(header.split(";")[0]?.trim() ?? "")) {
    const wanted = isPatch ? "application/merge-patch+json or application/json" : "application/json";
    return unsupported(
      `Expected the content type ${wanted}, found ${contentType ? JSON.stringify(contentType) : "none"}`,
    );
  }
  const charset = [...header.matchAll(PARAMETER)]
    .find(([, name]) => name === "charset")?.[2]
    ?.trim()
    .replace(/^"|"$/g, "");
  return (
    MARKS.get(charset ?? "utf-8") ??
    unsupported(`Send UTF-8; the charset ${JSON.stringify(charset)} is not read`)
  );
}
