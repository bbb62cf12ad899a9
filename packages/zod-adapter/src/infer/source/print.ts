// Lays expressions out much as the usual formatters do.
import type { Expression } from "./expression.js";

const WIDTH = 100;
const STEP = "  ";

export const isIdentifier = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

/** A literal that shows every character, so that none can hide or reorder the code around it. */
export const quote = (value: string | number | boolean): string =>
  JSON.stringify(value).replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`,
  );

export const printKey = (key: string): string => (isIdentifier(key) ? key : quote(key));

/** In a literal, a plain `__proto__` would set the prototype. */
const labelOf = (key: string): string => `${key === "__proto__" ? '["__proto__"]' : printKey(key)}: `;

/** The expression on one line. A tall object has a line break all the same, and so never fits. */
function flat(expression: Expression): string {
  const list = (items: readonly Expression[]): string => items.map(flat).join(", ");
  switch (expression.kind) {
    case "literal":
      return quote(expression.value);
    case "name":
      return expression.path;
    case "call":
      return `${expression.callee}(${list(expression.args)})`;
    case "method":
      return `${flat(expression.on)}.${expression.name}(${list(expression.args)})`;
    case "array":
      return `[${list(expression.items)}]`;
    case "thunk":
      return `() => ${flat(expression.body)}`;
    case "object": {
      const entries = expression.entries.map(([key, value]) => labelOf(key) + flat(value));
      return entries.length ? `{${expression.tall ? "\n" : " "}${entries.join(", ")} }` : "{}";
    }
  }
}

function lines(items: readonly (readonly [label: string, value: Expression])[], indent: string): string {
  const inner = indent + STEP;
  return `\n${items.map(([label, value]) => `${print(value, inner, inner + label)},\n`).join("")}${indent}`;
}

const unlabelled = (items: readonly Expression[]): [string, Expression][] => items.map((item) => ["", item]);

/** A last argument that is the only object or array opens on the line of the call. */
function printCall(start: string, args: readonly Expression[], indent: string): string {
  const oneLine = `${start}(${args.map(flat).join(", ")})`;
  if (!args.length || fits(oneLine)) return oneLine;
  const [only, ...others] = args;
  if (!others.length && (only?.kind === "object" || only?.kind === "array"))
    return `${print(only, indent, `${start}(`, true)})`;
  return `${start}(${lines(unlabelled(args), indent)})`;
}

const fits = (line: string): boolean => line.length < WIDTH && !line.includes("\n");

/** One method follows its call directly, and several get a line each. */
function printChain(expression: Expression, indent: string, start: string): string {
  const methods = [];
  let head = expression;
  for (; head.kind === "method"; head = head.on) methods.unshift(head);
  const first = print(head, indent, start);
  const [only] = methods;
  if (only && methods.length === 1 && first.includes("\n")) {
    const lastLine = first.lastIndexOf("\n") + 1;
    return first.slice(0, lastLine) + printCall(`${first.slice(lastLine)}.${only.name}`, only.args, indent);
  }
  const inner = indent + STEP;
  return [first, ...methods.map(({ name, args }) => printCall(`${inner}.${name}`, args, inner))].join("\n");
}

/** `start` and then the expression, on a line that is indented by `indent`. */
export function print(expression: Expression, indent: string, start: string, mustBreak = false): string {
  const oneLine = start + flat(expression);
  if (!mustBreak && fits(oneLine)) return oneLine;
  switch (expression.kind) {
    case "call":
      return printCall(start + expression.callee, expression.args, indent);
    case "method":
      return printChain(expression, indent, start);
    case "array":
      return `${start}[${lines(unlabelled(expression.items), indent)}]`;
    case "object": {
      const entries = expression.entries.map(([key, value]) => [labelOf(key), value] as const);
      return entries.length ? `${start}{${lines(entries, indent)}}` : oneLine;
    }
    default:
      return oneLine;
  }
}
