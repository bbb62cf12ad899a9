// Framing is finding where the records of a stream start and end. It yields entries: a record that has been read,
// or a failure of the stream itself.
import type { Answer } from "../issues/answer.js";
import type { Issue, Position } from "../issues/issue.js";
import { because, raised } from "../issues/issues.js";
import { Failed } from "../issues/outcome.js";
import { blankComments } from "../json/comments.js";
import { DEFAULT_MAX_BYTES, type ReadOptions } from "../json/options.js";
import { readExactly } from "../json/reader.js";
import { Source } from "../json/source.js";
import type { Excerpt, Input } from "./input.js";

export interface Entry {
  /** The positions of its issues count from the start of `text`. */
  readonly answer: Answer;
  readonly text: string;
  /** Left out for a record that is known to be accepted. */
  readonly start: Position | undefined;
  /** Whether the stream ends with it. */
  readonly fatal: boolean;
  /** The name of a record that is a member of an object. */
  readonly key?: string | undefined;
}

/** What framing yields when it has used up the window. */
export const MORE: unique symbol = /* @__PURE__ */ Symbol();

/** Finds the records of a stream. It is not resumed after a fatal entry. */
export type Frames<Return = void> = Generator<Entry | typeof MORE, Return, undefined>;

/** Reads the text of one record. */
export type ReadRecord = (text: string) => Answer;

export const maxBytesOf = (options: ReadOptions): number => options.maxBytes ?? DEFAULT_MAX_BYTES;

/** An entry for an issue that is `offset` into the part. */
export function failure(issue: Issue, { text, start }: Excerpt, offset: number, fatal: boolean): Entry {
  const position = new Source(text).positions([offset]).get(offset);
  return { answer: { value: undefined, issues: [{ path: [], ...issue, position }] }, text, start, fatal };
}

/** A fatal entry for an issue at a place whose text is gone. */
export const fatalAt = (issue: Issue, start: Position): Entry => failure(issue, { text: "", start }, 0, true);

/** A fatal entry for an issue at the next character. */
export function fatalHere(issue: Issue, input: Input): Entry {
  const part = input.context();
  return failure(issue, part, input.offset - part.start.offset, true);
}

export const endInComment = (input: Input): Entry =>
  fatalHere(because("invalid_json", "The text is cut short inside a comment"), input);

/** An entry for invalid bytes that have been passed, if there are any. They are in `part`, if that is given. */
export function takeDamage(input: Input, fatal: boolean, part?: Excerpt): Entry | undefined {
  const { damage } = input;
  if (!damage || damage.position.offset >= input.offset) return undefined;
  input.damage = undefined;
  const where = part ?? { text: "", start: damage.position };
  const offset = damage.position.offset - where.start.offset;
  return failure(because("invalid_encoding", damage.detail), where, offset, fatal);
}

/** Reads the held text as a record. */
export function takeRecord(input: Input, read: ReadRecord, options: ReadOptions): Entry {
  const text = input.take();
  const damaged = input.damage && takeDamage(input, false, text ? { text, start: input.start() } : undefined);
  if (text === undefined) {
    const issue = because("too_large", `The text is larger than ${maxBytesOf(options)} bytes`);
    return failure(issue, { text: "", start: input.start() }, 0, false);
  }
  if (damaged) return damaged;
  const answer = read(text);
  const isAccepted = !(answer instanceof Promise) && !answer.issues.length;
  return { answer, text, start: isAccepted ? undefined : input.start(), fatal: false };
}

/** The reader's issue about the syntax of `text`, whatever else is wrong with it. */
export function syntaxIssue(text: string, options: ReadOptions): Issue | undefined {
  const unlimited = Number.POSITIVE_INFINITY;
  const lenient = {
    duplicateKeys: "last",
    protoKeys: "keep",
    maxDepth: unlimited,
    maxIssues: unlimited,
  } as const;
  const outcome = readExactly(new Source(options.syntax === "jsonc" ? blankComments(text) : text), lenient);
  return outcome instanceof Failed
    ? outcome.issues.find((issue) => raised(issue, "invalid_json"))
    : undefined;
}
