// Frames the elements of one array, or the members of one object, in a document of any size.
import type { Issue } from "../issues/issue.js";
import { raised, tooLongNumber } from "../issues/issues.js";
import { BYTE_ORDER_MARK, skipSpace } from "../json/characters.js";
import { MAX_NUMBER_LENGTH } from "../json/options.js";
import type { Prepared } from "../operations/prepare.js";
import { CALLS, facts } from "../plan/facts.js";
import { Boundaries } from "./boundaries.js";
import { type Entry, endInComment, type Frames, failure, fatalHere, MORE, takeDamage } from "./entries.js";
import { Envelope, type Opener } from "./envelope.js";
import type { Input } from "./input.js";
import { parsePointer } from "./pointer.js";
import type { Framing } from "./records.js";
import { RECORD_SEPARATOR, ValueReader } from "./values.js";
import type { Step } from "./walker.js";

/** A name that has been read, and the failure if it is refused. */
interface Name {
  readonly key?: string | undefined;
  readonly refusal?: Entry | undefined;
}

/** A record's name that repeats, or is `__proto__`, costs only that record. */
function takeName(input: Input, envelope: Envelope): Name {
  const text = input.take();
  const key: string | undefined = text && JSON.parse(text);
  const issue = envelope.name(key);
  const isFatal = !!issue && (!envelope.isAmongRecords || raised(issue, "too_large"));
  return { key, refusal: issue && failure(issue, { text: text ?? "", start: input.start() }, 0, isFatal) };
}

/** The entry for the value of a member, which is passed over if its name was refused. */
const named = (entry: Entry, { key, refusal }: Name): Entry => ({
  ...(entry.fatal ? entry : (refusal ?? entry)),
  key,
});

/** Frames one document. If `mayBeFollowed`, it stops at the document's end, and not at that of the stream. */
function* frames(input: Input, values: ValueReader, envelope: Envelope, mayBeFollowed: boolean): Frames {
  const { walker } = values;
  let name: Name | undefined;
  let isOver = false;
  for (;;) {
    const step: Step = isOver ? "done" : walker.next();
    let issue: Issue | undefined;
    let entry = input.damage && takeDamage(input, true);
    if (entry) yield entry;
    switch (step) {
      case "before value":
        if (envelope.isAmongRecords) entry = values.readQuickly() ?? (yield* values.readByWalking());
        else issue = envelope.enter();
        if (entry && name) entry = named(entry, name);
        name = undefined;
        break;
      case "after value":
        envelope.leave(walker.open.length);
        isOver = mayBeFollowed && !walker.open.length;
        break;
      case "before name":
        input.hold(envelope.room);
        break;
      case "after name":
        name = takeName(input, envelope);
        if (name.refusal?.fatal) entry = name.refusal;
        if (!envelope.isAmongRecords) name = undefined;
        break;
      case "long number":
        issue = tooLongNumber(MAX_NUMBER_LENGTH);
        break;
      case "more":
        yield MORE;
        break;
      case "broken":
        entry = yield* values.explainStop(false);
        break;
      case "done":
        entry = input.endedInComment ? endInComment(input) : envelope.missing();
        if (!entry) return;
    }
    if (issue) entry = fatalHere(issue, input);
    if (entry) yield entry;
  }
}

/** One entry for each element or member of the container at the JSON Pointer `at`. Throws if that is no pointer. */
export function frameItems(at: unknown, opener: Opener, plan: Prepared): Framing {
  const pointer = parsePointer(at);
  const isPure = !(facts(plan.root) & CALLS);
  return (input, read, options) =>
    frames(
      input,
      new ValueReader(input, read, options, new Boundaries(isPure && opener === "[")),
      new Envelope(input, pointer, opener, options),
      false,
    );
}

/** One entry for each element of the array at `at`, in each of the documents that follow one another. */
export function frameItemsOfEach(at: unknown): Framing {
  const pointer = parsePointer(at);
  return function* (input, read, options) {
    for (;;) {
      input.at = skipSpace(input.view, input.at);
      const next = input.view[input.at];
      if (next === RECORD_SEPARATOR || next?.charCodeAt(0) === BYTE_ORDER_MARK) input.at++;
      else if (next)
        yield* frames(
          input,
          new ValueReader(input, read, options),
          new Envelope(input, pointer, "[", options),
          true,
        );
      else if (input.ended) break;
      else yield MORE;
    }
    if (input.endedInComment) yield endInComment(input);
  };
}
