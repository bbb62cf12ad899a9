// The first half of reading a body: from a message to its bytes. No schema takes part.

import { misuse } from "@wireshape/core/internal";
import { codingsOf, decompress } from "./decompress.js";
import { type Accepted, formatOf } from "./media-type.js";
import { type Problem, tooLarge } from "./problem.js";
import type { Transport } from "./transport.js";

const DEFAULT_MAX_BYTES = 1 << 20;

/** A body that has been taken from its message. */
export interface Received {
  /** The decompressed bytes, or the problem with the message. */
  readonly content: Uint8Array | Problem;
  /** There was no body at all. Then `content` counts only if the schema needs one. */
  readonly isEmpty?: boolean;
  /** The `Content-Type`, if the body is a form. */
  readonly formType?: string | undefined;
}

/** The option `maxBytes`, checked. */
export const sizeLimit = (maxBytes: number = DEFAULT_MAX_BYTES): number =>
  typeof maxBytes === "number" && maxBytes >= 0
    ? maxBytes
    : misuse("the option maxBytes must be a number of bytes");

function startingWith(prefix: readonly number[], bytes: Uint8Array): Uint8Array {
  if (prefix.every((byte, i) => bytes[i] === byte)) return bytes;
  const joined = new Uint8Array(prefix.length + bytes.length);
  joined.set(prefix);
  joined.set(bytes, prefix.length);
  return joined;
}

/** Gives up on a body because of its headers. */
async function refuse(transport: Transport, content: Problem): Promise<Received> {
  const length = Number(transport.header("content-length"));
  const isEmpty = transport.isEmpty || length === 0;
  // With neither a type nor a length, only the stream can say whether there is a body.
  if (!isEmpty && !length && !transport.header("content-type"))
    return { content, isEmpty: !("status" in (await transport.read(0))) };
  transport.abandon();
  return { content, isEmpty };
}

/** Reads and decompresses a body of any type. */
export async function receiveBytes(transport: Transport, maxBytes: number): Promise<Received> {
  const codings = codingsOf(transport);
  if ("status" in codings) return refuse(transport, codings);
  if (Number(transport.header("content-length")) > maxBytes) return refuse(transport, tooLarge(maxBytes));
  const sent = await transport.read(maxBytes);
  if ("status" in sent) return { content: sent };
  if (!sent.length) return { content: sent, isEmpty: true };
  return { content: await decompress(sent, codings, transport.decoded === "maybe", maxBytes) };
}

/** Reads and decompresses a body, if its type is accepted. */
export async function receive(transport: Transport, accepted: Accepted, maxBytes: number): Promise<Received> {
  const type = transport.header("content-type");
  const format = formatOf(type, accepted, transport.method);
  if ("status" in format) return refuse(transport, format);
  const received = await receiveBytes(transport, maxBytes);
  const { content, isEmpty } = received;
  if ("status" in content) return received;
  // A form whose boxes are all unchecked has no bytes, and is still a form.
  if (format.isForm) return { content, formType: type };
  return isEmpty ? received : { content: startingWith(format.byteOrderMark, content) };
}
