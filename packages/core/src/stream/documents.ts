// Frames documents that follow one another, on one line or on many, as `cat` and `jq` leave them.
import { skipSpace } from "../json/characters.js";
import type { ReadOptions } from "../json/options.js";
import { endInComment, type Frames, MORE, type ReadRecord, takeDamage } from "./entries.js";
import type { Input } from "./input.js";
import { Values } from "./values.js";

/** One entry for each document. Broken syntax ends them, since nothing shows where the next one starts. */
export function* frameDocuments(input: Input, read: ReadRecord, options: ReadOptions): Frames {
  for (;;) {
    input.at = skipSpace(input.view, input.at);
    const damagedComment = takeDamage(input, true);
    if (damagedComment) yield damagedComment;
    if (input.at < input.view.length) {
      const values = new Values(input, read, options);
      yield values.usual() ?? (yield* values.any());
    } else if (input.ended) break;
    else yield MORE;
  }
  if (input.endedInComment) yield endInComment(input);
}
