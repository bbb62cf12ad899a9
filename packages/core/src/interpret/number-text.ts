// A leaf whose decoded value is the text of a JSON number.

import { show } from "../base/messages.js";
import { because, fail, tooLongNumber } from "../issues/issues.js";
import type { Outcome } from "../issues/outcome.js";
import { MAX_NUMBER_LENGTH } from "../json/options.js";
import type { Place } from "../json/source.js";
import { Verbatim } from "../json/verbatim.js";
import type { LeafNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { placeOf, unsafeNumber } from "./from-text.js";
import { enable } from "./optional-parts.js";
import { wrongType } from "./wrong-type.js";

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** Equal for two spellings of one number, and unequal for a number and a double that only comes near it. */
const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");

function runNumberText(node: LeafNode, input: unknown, cx: Context, _depth: number, given?: Place): Outcome {
  if (!cx.encoding) {
    const at = placeOf(input, cx, given);
    const isNumber = typeof input === "bigint" || (at ? typeof input === "number" : Number.isFinite(input));
    if (!isNumber) return wrongType(node, "number", input);
    return at?.text() ?? (Object.is(input, -0) ? "-0" : `${input}`);
  }
  if (typeof input !== "string") return wrongType(node, "string", input);
  if (input.length > MAX_NUMBER_LENGTH) return fail(input, tooLongNumber(MAX_NUMBER_LENGTH));
  if (!NUMBER.test(input))
    return fail(input, because("not_json", `${show(input)} is not a JSON number`, { inst: node.host }));
  if (cx.writing) return new Verbatim(input);
  const number = Number(input);
  if (
    cx.env.skipChecks ||
    (Number.isFinite(number) && significantDigits(`${number}`) === significantDigits(input))
  )
    return number;
  return /[.eE]/.test(input)
    ? unsafeNumber(node, input, `No number holds ${show(input)} exactly; stringify writes it as it is`)
    : BigInt(input);
}

export const enableNumberText = (): void => enable("numberText", runNumberText);
