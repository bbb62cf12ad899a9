// A leaf whose decoded value is the text of a JSON number.

import { show } from "../base/messages.js";
import { because, fail, tooLongNumber } from "../issues/issues.js";
import type { Outcome } from "../issues/outcome.js";
import { MAX_NUMBER_LENGTH } from "../json/options.js";
import type { Place } from "../json/source.js";
import { Verbatim } from "../json/verbatim.js";
import type { LeafNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { counted, spellingsOf, unsafeNumber } from "./from-text.js";
import { portable, type Runner } from "./runner.js";
import { wrongType } from "./wrong-type.js";

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** Equal for two spellings of one number, and unequal for a number and a double that only comes near it. */
const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");

function decode(node: LeafNode, input: unknown, cx: Context, at?: Place): Outcome {
  const { rereading } = cx;
  // A form has the digits, but no JSON text to find them in.
  if (input instanceof Verbatim) return input.text;
  if (typeof input === "bigint") return `${input}`;
  if (typeof input !== "number") return wrongType(node, "number", input);
  const literal = at?.text();
  if (literal && (!rereading || Number(literal) === input)) return literal;
  // The user's code has moved it, or made it.
  const [first, ...others] = rereading ? spellingsOf(input, rereading) : [];
  if (first && others.some((other) => significantDigits(other) !== significantDigits(first)))
    return counted(
      unsafeNumber(
        node,
        input,
        "After preprocessing, this number can't be told from another that is nearly the same",
      ),
      cx,
    );
  return (
    first ??
    (Number.isFinite(input) ? (Object.is(input, -0) ? "-0" : `${input}`) : wrongType(node, "number", input))
  );
}

function runNumberText(node: LeafNode, input: unknown, cx: Context, _depth: number, at?: Place): Outcome {
  if (!cx.encoding) return decode(node, input, cx, at);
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

export const NUMBER_TEXT_RUNNER: Runner = { run: /* @__PURE__ */ portable(runNumberText) };
