// Frames the elements of one array in a document of any size.
import type { Issue } from "../issues/issue.js";
import { tooLongNumber } from "../issues/issues.js";
import { MAX_NUMBER_LENGTH } from "../json/options.js";
import type { Prepared } from "../operations/prepare.js";
import { CALLS, facts } from "../plan/facts.js";
import { Boundaries } from "./boundaries.js";
import { type Entry, endInComment, type Frames, failure, fatalHere, MORE, takeDamage } from "./entries.js";
import { Envelope } from "./envelope.js";
import type { Input } from "./input.js";
import { parsePointer } from "./pointer.js";
import type { Framing } from "./records.js";

import { Values } from "./values.js";

function takeName(input: Input, envelope: Envelope): Entry | undefined {
  const text = input.take();
  const issue = envelope.name(text && JSON.parse(text));
  return issue && failure(issue, { text: text ?? "", start: input.start() }, 0, true);
}

function* frames(input: Input, values: Values, envelope: Envelope): Frames {
  const { walker } = values;
  for (;;) {
    const step = walker.next();
    let issue: Issue | undefined;
    let entry = input.damage && takeDamage(input, true);
    if (entry) yield entry;
    switch (step) {
      case "before value":
        if (envelope.isInArray) entry = values.usual() ?? (yield* values.any());
        else issue = envelope.enter();
        break;
      case "after value":
        envelope.leave(walker.open.length);
        break;
      case "before name":
        input.hold(envelope.room);
        break;
      case "after name":
        entry = takeName(input, envelope);
        break;
      case "long number":
        issue = tooLongNumber(MAX_NUMBER_LENGTH);
        break;
      case "more":
        yield MORE;
        break;
      case "broken":
        entry = yield* values.broken(false);
        break;
      case "done":
        entry = input.endedInComment ? endInComment(input) : envelope.missing();
        if (!entry) return;
    }
    if (issue) entry = fatalHere(issue, input);
    if (entry) yield entry;
  }
}

/** One entry for each element of the array at the JSON Pointer `at`. Throws if that is no pointer. */
export function frameItems(at: unknown, plan: Prepared): Framing {
  const pointer = parsePointer(at);
  const isPure = !(facts(plan.root) & CALLS);
  return (input, read, options) =>
    frames(
      input,
      new Values(input, read, options, new Boundaries(isPure)),
      new Envelope(input, pointer, options),
    );
}
