import { type Answer, accept, answer } from "../run/answer.js";
import type { Context } from "../run/context.js";
import { Failed, type Outcome } from "../run/outcome.js";
import type { Undecodable } from "./encoding.js";
import { locate } from "./locate.js";
import { isStrict, type ReadOptions } from "./options.js";
import { readExactly } from "./reader.js";
import { REFUSED, scanDocument, scanValue } from "./scan-values.js";
import { Place, Source } from "./source.js";

/** Reads the whole text, has `use` work on its value, and gives any issues their positions. */
export function withDocument(
  text: string | Undecodable,
  options: ReadOptions | undefined,
  cx: Context,
  use: (value: unknown, at: Place) => Outcome,
): Answer {
  const source = new Source(typeof text === "string" ? text : text.text);
  let value: unknown = typeof text === "string" ? REFUSED : new Failed(undefined, [text.issue]);
  if (value === REFUSED && isStrict(options))
    value = scanDocument(source.text, cx.maxDepth, scanValue, () => source);
  if (value === REFUSED) value = readExactly(source, options ?? {});
  const malformed = value instanceof Failed;
  return answer(
    () => (malformed ? value : use(value, Place.root(source))),
    (settled) =>
      settled instanceof Failed
        ? { value: undefined, issues: locate(settled.issues, source, cx.maxIssues), malformed }
        : accept(settled),
  );
}
