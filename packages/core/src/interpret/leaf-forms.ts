// Leaves under the `bigints` and `dates` policies: the wire form is converted, and the leaf as declared checks the value.

import { fail, notJson, tooLongNumber } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { MAX_NUMBER_LENGTH } from "../json/options.js";
import type { Place } from "../json/source.js";
import type { LeafNode } from "../plan/node.js";
import { type DateForm, readDateTime, readUnixTime, writeDate } from "../policy/dates.js";
import type { Context } from "./context.js";
import { isLongInteger, unsafeNumber } from "./from-text.js";
import { validate } from "./leaf.js";
import { wrongType } from "./wrong-type.js";

const DIGITS = /^-?(0|[1-9]\d*)$/;

const misspelt = (node: LeafNode, input: unknown, format: string, expected: string): Failed =>
  fail(input, {
    code: "invalid_format",
    format,
    origin: "string",
    inst: node.host,
    $detail: `Expected ${expected}`,
  });

const tooLong = (input: unknown): Failed => fail(input, tooLongNumber(MAX_NUMBER_LENGTH));

function readBigInt(node: LeafNode, plain: LeafNode, given: unknown, cx: Context, at?: Place): Outcome {
  const input = cx.fromText ? cx.fromText.givenByText(plain, given, cx, at) : given;
  if (plain.values?.has(input)) return input;
  if (typeof input === "string") {
    if (input.length > MAX_NUMBER_LENGTH) return tooLong(input);
    if (DIGITS.test(input)) return BigInt(input);
    return plain.values ? input : misspelt(node, input, "bigint", "an integer, or a string of its digits");
  }
  if (isLongInteger(input)) {
    // Text has lost nothing: it has a fraction or an exponent there, which is how a union writes a number.
    return cx.fromText
      ? wrongType(node, "bigint", input)
      : unsafeNumber(node, input, "This integer may have lost digits; send it as a string");
  }
  return Number.isInteger(input) ? BigInt(input as number) : input;
}

function readDate(node: LeafNode, form: DateForm, input: unknown): Outcome {
  // A preprocess from elsewhere may have made the date already.
  if (input instanceof Date && node.inherited.transforms === "transparent") return input;
  if (form === "iso") {
    if (typeof input !== "string") return wrongType(node, "string", input, true);
    return (
      readDateTime(input) ??
      misspelt(node, input, "datetime", "an RFC 3339 date and time with an offset, on a day that exists")
    );
  }
  if (typeof input !== "number" && typeof input !== "bigint") return wrongType(node, "number", input);
  const count = Number(input);
  return form === "unixMillis" && count % 1 ? wrongType(node, "int", count) : readUnixTime(count, form);
}

export function runInForm(node: LeafNode, input: unknown, cx: Context, at?: Place): Outcome {
  const plain = node.plain as LeafNode;
  const form = node.form as DateForm | "digits";
  if (!cx.encoding) {
    const value = form === "digits" ? readBigInt(node, plain, input, cx, at) : readDate(node, form, input);
    return value instanceof Failed ? value : validate(plain, value, cx);
  }
  return after(validate(plain, input, cx), (value) => {
    if (typeof value === "bigint") return `${value}`.length > MAX_NUMBER_LENGTH ? tooLong(value) : `${value}`;
    if (!(value instanceof Date)) return value;
    return Number.isNaN(+value) ? notJson(value, "an invalid Date") : writeDate(value, form as DateForm);
  });
}
