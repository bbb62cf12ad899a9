// Which values may be tags. These are the only values that are kept, and the only ones that can reach the source.

export type Tag = string | number | boolean;

const USUAL =
  /^[_@$]*(?:type|kind|tag|event|action|op|method|cmd|command|object|typename|variant|ok|success|(?:event|message|msg|record|resource|node|object)[_-]?(?:type|kind)|event[_-]?name)$/i;

/** Names of secrets and identities. Their values can predict a shape by chance, and are not taken for tags. */
const PERSONAL =
  /name|login|user|owner|author|id$|key|token|secret|pass|pwd|auth|credential|session|cookie|sign|salt/i;
const WORDS = /^[A-Za-z][A-Za-z_.:-]{0,31}$/;
const LONGEST_TAG = 100;

/** Whether APIs use this name for a tag, which is some evidence by itself. */
export const isUsualTagName = (name: string): boolean => USUAL.test(name);

export function isTagLike(name: string, value: unknown): value is Tag {
  if (!isUsualTagName(name)) return typeof value === "string" && WORDS.test(value) && !PERSONAL.test(name);
  if (typeof value === "string") return value.length <= LONGEST_TAG;
  // A tag is written as it is listed, which would lose the sign of -0.
  return typeof value === "boolean" || (Number.isSafeInteger(value) && !Object.is(value, -0));
}

const IDENTIFIER = /^(?:.{0,2}|(?!(?:\D*\d){3})[A-Za-z][\w.:-]{0,63}|[a-z]+\/[A-Za-z_]+)$/;
const ENOUGH_OF_AN_ODD_TAG = 5;

/** A command line or a path may stand under a usual name too, so what is no identifier must have recurred. */
export const isProvenTag = (tag: Tag, count: number): boolean =>
  typeof tag !== "string" || count >= ENOUGH_OF_AN_ODD_TAG || IDENTIFIER.test(tag);
