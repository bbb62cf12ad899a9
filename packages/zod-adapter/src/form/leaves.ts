// What the text of one input means to a leaf of a plan.

import type { Issue } from "@wireshape/core";
import {
  because,
  type LeafNode,
  MAX_NUMBER_LENGTH,
  type Node,
  readDateTime,
  tooLongNumber,
  Verbatim,
  writeDate,
} from "@wireshape/core/internal";

/** Text that isn't what the leaf takes. */
export class Misread {
  constructor(readonly issue: Issue) {}
}

const DECIMAL = /^(-?)(?=\.?\d)(\d*)(\.\d+)?$/;
const INTEGER = /^-?\d+$/;
const DAY = /^\d{4}-\d\d-\d\d$/;
const BOOLEANS = /* @__PURE__ */ new Map([
  ["on", true],
  ["true", true],
  ["false", false],
]);

const misspelt = (format: string, expected: string): Misread =>
  new Misread({ code: "invalid_format", format, origin: "string", $detail: `Expected ${expected}` });

/** A JSON number without its exponent: `1.5e-7` is `0.00000015`. Past the length that is read, it stays as it is. */
export function plainDecimal(literal: string): string {
  const [, sign, whole, fraction = "", exponent] = /^(-?)(\d+)(?:\.(\d+))?e([+-]?\d+)$/i.exec(literal) ?? [];
  if (!whole || Math.abs(Number(exponent)) > MAX_NUMBER_LENGTH) return literal;
  const [digits, point] = [whole + fraction, whole.length + Number(exponent)];
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  const rest = digits.slice(point);
  return sign + digits.slice(0, point).padEnd(point, "0") + (rest && `.${rest}`);
}

/** The text as JSON spells that number: `007` is `7`, and `.5` is `0.5`. */
function readDecimal(text: string): string | Misread {
  if (text.length > MAX_NUMBER_LENGTH) return new Misread(tooLongNumber(MAX_NUMBER_LENGTH));
  const [, sign, whole, fraction = ""] = DECIMAL.exec(text) ?? [];
  return whole === undefined
    ? misspelt("number", "a number such as 12 or 1.5")
    : `${sign}${BigInt(whole)}${fraction}`;
}

function readNumber(text: string): number | Misread {
  const literal = readDecimal(text);
  if (literal instanceof Misread) return literal;
  const number = Number(literal);
  // As in JSON text, a fraction is rounded, and an integer must print as it was sent.
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER || plainDecimal(`${number}`) === literal.split(".")[0]
    ? number
    : new Misread(because("unsafe_number", "This number has more digits than can be held exactly"));
}

function readBigInt(text: string): bigint | Misread {
  if (text.length > MAX_NUMBER_LENGTH) return new Misread(tooLongNumber(MAX_NUMBER_LENGTH));
  return INTEGER.test(text) ? BigInt(text) : misspelt("bigint", "a whole number such as 12");
}

/** The one of `values` that the text spells, or else the text. */
export function readListed(values: Iterable<unknown>, text: string): unknown {
  const listed = new Set(values);
  const readings = [text, BOOLEANS.get(text) ?? text, readNumber(text), readBigInt(text)];
  return readings.find((reading) => listed.has(reading)) ?? text;
}

/** The name of a leaf's type, under any policy and with or without `z.coerce`. */
export const typeOf = (leaf: LeafNode): string =>
  leaf.type === "string" ? "string" : (leaf.expected ?? leaf.type);

/** The values that a literal or an enum lists. */
const valuesOf = (leaf: LeafNode): ReadonlySet<unknown> | undefined => (leaf.plain ?? leaf).values;

/** The wire value for the text. */
export function readLeaf(leaf: LeafNode, text: string): unknown {
  const { form } = leaf;
  const values = valuesOf(leaf);
  if (values) return readListed(values, text);
  if (form === "numberText") {
    const literal = readDecimal(text);
    return literal instanceof Misread ? literal : new Verbatim(literal);
  }
  switch (typeOf(leaf)) {
    case "number":
      return readNumber(text);
    case "bigint":
      return readBigInt(text);
    case "boolean":
      return BOOLEANS.get(text) ?? misspelt("boolean", '"true", "false" or "on"');
    case "date": {
      const date = readDateTime(DAY.test(text) ? `${text}T00:00:00Z` : text);
      if (!date) return misspelt("datetime", "a day such as 2024-05-31, or a date and time with an offset");
      return form && form !== "digits" ? writeDate(date, form) : date;
    }
    default:
      return text;
  }
}

/** Whether an empty input is a value to this node, where it is required. */
export const takesEmptyText = (node: Node): boolean =>
  node.kind === "leaf" &&
  (valuesOf(node)?.has("") ?? typeOf(node) === "string") &&
  node.form !== "numberText";

/** Whether the node is `false` when it is absent, since a checkbox that is not ticked sends nothing. */
export const isCheckbox = (node: Node): boolean =>
  node.kind === "leaf" && (valuesOf(node)?.has(false) ?? typeOf(node) === "boolean");
