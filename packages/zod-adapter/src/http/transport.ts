// What reading a body needs of a message, whichever API it came through.

import { misuse } from "@wireshape/core/internal";
import { isFormType } from "./media-type.js";
import { notUtf8, type Problem, tooLarge } from "./problem.js";

/** A body that has not been read yet. */
export interface Transport {
  header(name: string): string | undefined;
  /** Absent on a response. */
  readonly method: string | undefined;
  /** Whether the message shows, without being read, that it has no body. */
  readonly isEmpty: boolean;
  /** Whether something may have undone the content coding and left its header. */
  readonly decoded: "no" | "maybe" | "yes";
  read(maxBytes: number): Promise<Uint8Array | Problem>;
  /** Gives up on the body. A request's connection stays open, so that its sender gets the answer. */
  abandon(): void;
}

/** Throws the error for a body that something else has taken. */
export function consumed(): never {
  return misuse(
    "the body has already been read. wireshape needs its bytes, since parsed JSON has lost its repeated names and long integers. " +
      "Don't read the body first, or have express.json() or express.urlencoded() keep the bytes in req.rawBody.",
  );
}

/** The same message, with a body that something else has read and kept. */
export const withBytes = (transport: Transport, kept: () => Promise<Uint8Array | Problem>): Transport => ({
  ...transport,
  abandon: () => undefined,
  async read(maxBytes) {
    const bytes = await kept();
    return "status" in bytes || bytes.length <= maxBytes ? bytes : tooLarge(maxBytes);
  },
});

/**
 * The bytes of a body that was kept as text. Decoding has put U+FFFD for what wasn't UTF-8, and the text is then
 * longer than `Content-Length`. A form may hold files, so without that header its U+FFFD aren't trusted.
 */
export function fromText(text: string, transport: Transport): Uint8Array | Problem {
  const bytes = new TextEncoder().encode(text);
  const length = transport.header("content-encoding") ? undefined : transport.header("content-length");
  const mayHaveChanged = length
    ? bytes.length > Number(length)
    : isFormType(transport.header("content-type"));
  return mayHaveChanged && text.includes("\ufffd") ? notUtf8() : bytes;
}

/** Whether a read failed because its caller called it off or ran out of time, and not because of the sender. */
export function isAbort(error: unknown): boolean {
  const { name, cause } = (error ?? {}) as { name?: string; cause?: { name?: string } };
  return /(Abort|Timeout)Error/.test(`${name} ${cause?.name}`);
}
