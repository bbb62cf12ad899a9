// What a `Content-Type` says about a body, and whether that is read.

import { misuse } from "@wireshape/core/internal";
import { type Problem, unsupported } from "./problem.js";

const JSON_TYPE = /^(application\/json|[\w.+-]+\/[\w.+-]+\+json)$/;
/** Other `+json` types, such as JSON Patch, would mean something else than a merge. */
const PATCH_TYPE = /^application\/(merge-patch\+)?json$/;
const MEDIA_TYPE = /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+$/;
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*("(?:\\.|[^"\\])*"|[^;]*)/g;

export const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

/** The byte-order mark that tells the reader each charset. UTF-8 needs none, and plain UTF-16 brings its own. */
const BYTE_ORDER_MARKS = new Map<string, number[]>([
  ["utf-8", []],
  ["utf8", []],
  ["us-ascii", []],
  ["utf-16", []],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
]);

/** The type without its parameters: `Text/Plain; charset=utf-8` gives `text/plain`. */
export const mediaTypeOf = (contentType: string | undefined): string =>
  contentType?.split(";", 1)[0]?.trim().toLowerCase() ?? "";

/** Whether a `Content-Type` is `application/json` or ends in `+json`. */
export const isJsonType = (contentType: string | undefined): boolean =>
  JSON_TYPE.test(mediaTypeOf(contentType));

export const isFormType = (contentType: string | undefined): boolean =>
  [URL_ENCODED, MULTIPART].includes(mediaTypeOf(contentType));

/** The charset that a `Content-Type` names, in lower case, or else UTF-8. */
export const charsetOf = (contentType: string | undefined): string =>
  [...`${contentType}`.toLowerCase().matchAll(PARAMETER)]
    .find(([, name]) => name === "charset")?.[2]
    ?.trim()
    .replace(/^"|"$/g, "") ?? "utf-8";

/** The option `types` as a list of media types. Throws on an entry that no request could match, such as `text/*`. */
export function listedTypes(types: readonly string[] = []): string[] {
  const isValid = (type: unknown): boolean => typeof type === "string" && MEDIA_TYPE.test(mediaTypeOf(type));
  return Array.isArray(types) && types.every(isValid)
    ? types.map(mediaTypeOf)
    : misuse('the option types must be a list of media types without wildcards, such as ["text/plain"]');
}

/** Which bodies are read. */
export interface Accepted {
  /** The media types that are read besides JSON's. */
  readonly types: readonly string[];
  readonly isPatch: boolean;
}

/** The listed types that are read. A form is no patch: it sends nothing for an unchecked box, which would mean "unchanged". */
export const furtherTypes = ({ types, isPatch }: Accepted): readonly string[] =>
  isPatch ? types.filter((type) => !isFormType(type)) : types;

/** How a body is read. */
export interface Format {
  readonly isForm: boolean;
  /** What has to stand before JSON text for the reader to know its charset. */
  readonly byteOrderMark: readonly number[];
}

/** How a body of this `Content-Type` is read, or the 415 that says why it isn't. */
export function formatOf(
  contentType: string | undefined,
  { types, isPatch }: Accepted,
  method: string | undefined,
): Format | Problem {
  const type = mediaTypeOf(contentType);
  const isForm = isFormType(type);
  const further = furtherTypes({ types, isPatch });
  const wanted = [...(isPatch ? ["application/merge-patch+json"] : []), "application/json", ...further];
  // RFC 5789, section 2.2.
  const headers = isPatch || method === "PATCH" ? { "accept-patch": wanted.join(", ") } : undefined;
  if (isPatch && isForm && types.includes(type))
    return unsupported(
      "A patch must be JSON, because a form can't tell a field that was cleared from one that was left alone",
      headers,
    );
  if (!(isPatch ? PATCH_TYPE : JSON_TYPE).test(type) && !further.includes(type)) {
    const found = contentType ? JSON.stringify(contentType) : "none";
    return unsupported(`Expected the content type ${wanted.join(" or ")}, found ${found}`, headers);
  }
  const charset = charsetOf(contentType);
  const byteOrderMark = isForm && charset.startsWith("utf-16") ? undefined : BYTE_ORDER_MARKS.get(charset);
  return byteOrderMark
    ? { isForm, byteOrderMark }
    : unsupported(`Send UTF-8; the charset ${JSON.stringify(charset)} is not read`, headers);
}
