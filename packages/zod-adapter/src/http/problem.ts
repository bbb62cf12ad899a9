import { type JsonSource, listFindings } from "@wireshape/core";
import { clip, JSONC_HINT } from "@wireshape/core/internal";
import type { $ZodIssue } from "zod/v4/core";

/** One thing that is wrong with a body. */
export interface ProblemEntry {
  /** A JSON Pointer into the body, as a URI fragment: `#/items/0/qty`. */
  pointer: string;
  /** The issue's reason, or else its Zod code. */
  code: string;
  detail: string;
  /** From 1. Absent for a form, and if the body was refused before it was text. */
  line?: number;
  column?: number;
}

/** Why a body was refused, as RFC 9457 problem details. */
export interface Problem {
  type: string;
  title: string;
  status: 400 | 413 | 415 | 422;
  detail: string;
  errors: ProblemEntry[];
  /** The headers to send it with: its `content-type`, and for a 415 what is accepted. Not a part of its JSON. */
  readonly headers?: Readonly<Record<string, string>>;
}

export const PROBLEM_TYPE = "application/problem+json";

const PROBLEM_HEADERS = { "content-type": PROBLEM_TYPE };

const TITLES = {
  400: "Bad Request",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
};

// Together these bound the size of a problem, whatever was sent.
const MAX_ENTRIES = 100;
const MAX_POINTER = 256;
export const MAX_DETAIL = 200;

const short = (text: string): string => clip(text, MAX_DETAIL);

/** RFC 6901. A pointer that would be too long stops at an enclosing value, so that it still leads somewhere. */
function pointerTo(path: readonly PropertyKey[]): string {
  let pointer = "#";
  for (const step of path) {
    const token = String(step).slice(0, MAX_POINTER).replaceAll("~", "~0").replaceAll("/", "~1");
    // A lone surrogate has no UTF-8 form, and would make the encoder throw.
    const longer = `${pointer}/${encodeURIComponent(token.replace(/\p{Cs}/gu, "\ufffd"))}`;
    if (longer.length > MAX_POINTER) break;
    pointer = longer;
  }
  return pointer;
}

function problem(
  status: Problem["status"],
  detail: string,
  errors: ProblemEntry[],
  headers?: Problem["headers"],
): Problem {
  const details = { type: "about:blank", title: TITLES[status], status, detail: short(detail), errors };
  return Object.defineProperty(details, "headers", { value: { ...PROBLEM_HEADERS, ...headers } });
}

/** A 415, with the headers that say what would be read. */
export const unsupported = (detail: string, headers?: Problem["headers"]): Problem =>
  problem(415, detail, [], headers);

/** A problem with the body as a whole. */
export const unreadable = (status: 400 | 413, code: string, detail: string): Problem =>
  problem(status, detail, [{ pointer: "#", code, detail }]);

export const tooLarge = (maxBytes: number): Problem =>
  unreadable(413, "too_large", `The body is larger than ${maxBytes} bytes`);

export const cutShort = (): Problem => unreadable(400, "invalid_json", "The body is cut short");

export const notUtf8 = (): Problem => unreadable(400, "invalid_encoding", "The body is not valid UTF-8");

function codeOf(issue: $ZodIssue): string {
  const reason: unknown = issue.code === "custom" && issue.params?.reason;
  return short(typeof reason === "string" ? reason : issue.code);
}

/** The problem for the issues of a body. `malformed` says that they are the reader's, and not the schema's. */
export function problemOf(issues: readonly $ZodIssue[], body: JsonSource, malformed: boolean): Problem {
  const { findings, total } = listFindings(issues, body, MAX_ENTRIES + 1);
  const errors = findings.map(({ issue, message, path, position }, i): ProblemEntry => {
    const place = { line: position?.line, column: position?.column };
    // Only the server can set an option, so a hint about one would mislead the client.
    const detail = short(message.replace(JSONC_HINT, ""));
    return i === MAX_ENTRIES
      ? {
          pointer: "#",
          code: "too_many_issues",
          detail: `Only the first ${MAX_ENTRIES} issues are listed`,
          ...place,
        }
      : { pointer: pointerTo(path), code: codeOf(issue), detail, ...place };
  });
  const codes = issues.map(codeOf);
  const listed = codes.filter((code) => code !== "too_many_issues");
  // A number that is too long is still well-formed JSON.
  const wellFormed = !malformed || (listed.length > 0 && listed.every((code) => code === "unsafe_number"));
  const count =
    total > MAX_ENTRIES || listed.length < codes.length ? `more than ${errors.length - 1}` : total;
  const detail = count === 1 ? errors[0]?.detail : undefined;
  return problem(
    wellFormed && !codes.includes("too_deep") ? 422 : 400,
    detail ?? `The body has ${count} issues`,
    errors,
  );
}

/** A problem as a Fetch `Response`, with its status and its headers. */
export function problemResponse(refusal: Problem): Response {
  return new Response(JSON.stringify(refusal), {
    status: refusal.status,
    headers: { ...PROBLEM_HEADERS, ...refusal.headers },
  });
}
