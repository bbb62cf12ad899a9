// From the bytes of a form to its entries. The platform's parsers put U+FFFD for what isn't UTF-8, and here that is refused.

import { mediaTypeOf, URL_ENCODED } from "./media-type.js";
import { notUtf8, type Problem, unreadable } from "./problem.js";

export type FormEntries = [name: string, value: string | File][];

/** `a+%C3%A9` gives `a é`. A `%` that starts no escape stays, and escapes that aren't UTF-8 throw. */
const percentDecode = (text: string): string =>
  text.replaceAll("+", " ").replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);

function urlEncodedEntries(bytes: Uint8Array): FormEntries | Problem {
  try {
    const pairs = new TextDecoder("utf-8", { fatal: true }).decode(bytes).split("&").filter(Boolean);
    return pairs.map((pair) => {
      const end = pair.includes("=") ? pair.indexOf("=") : pair.length;
      return [percentDecode(pair.slice(0, end)), percentDecode(pair.slice(end + 1))];
    });
  } catch {
    return notUtf8();
  }
}

/** How often these bytes spell U+FFFD. */
function countReplacements(bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(0xef); at >= 0; at = bytes.indexOf(0xef, at + 1))
    if (bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd) count++;
  return count;
}

/** Whether the parser has replaced something: the names and texts hold more U+FFFD than were sent outside of files. */
async function hasLostText(entries: FormEntries, bytes: Uint8Array): Promise<boolean> {
  const texts = entries.flat().map((part) => (typeof part === "string" ? part : part.name));
  const found = texts.join().split("\ufffd").length - 1;
  if (!found) return false;
  let sent = countReplacements(bytes);
  for (const [, value] of entries)
    if (typeof value !== "string") sent -= countReplacements(new Uint8Array(await value.arrayBuffer()));
  return found > sent;
}

async function multipartEntries(bytes: Uint8Array, contentType: string): Promise<FormEntries | Problem> {
  const entries: FormEntries = [];
  try {
    const message = new Response(bytes as BodyInit, {
      headers: { "content-type": contentType },
    });
    (await message.formData()).forEach((value, name) => void entries.push([name, value]));
  } catch {
    return unreadable(400, "invalid_encoding", "The body is not valid multipart/form-data");
  }
  return (await hasLostText(entries, bytes)) ? notUtf8() : entries;
}

/** The entries of a form in either encoding, in the order that they were sent. */
export const entriesOf = async (bytes: Uint8Array, contentType: string): Promise<FormEntries | Problem> =>
  mediaTypeOf(contentType) === URL_ENCODED ? urlEncodedEntries(bytes) : multipartEntries(bytes, contentType);
