// The little of JavaScript that a schema is written in. One expression is both printed and evaluated, so
// that the source and the schema can't differ, and names and tags are never anything but literals.

export type Expression =
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  /** An import, one of its functions such as `z.iso.date`, or a constant. */
  | { readonly kind: "name"; readonly path: string }
  | { readonly kind: "call"; readonly callee: string; readonly args: readonly Expression[] }
  | {
      readonly kind: "method";
      readonly on: Expression;
      readonly name: string;
      readonly args: readonly Expression[];
    }
  | { readonly kind: "array"; readonly items: readonly Expression[] }
  /** A `tall` one has a line for each entry, even if it would fit on one. */
  | { readonly kind: "object"; readonly entries: readonly Entry[]; readonly tall: boolean }
  | { readonly kind: "thunk"; readonly body: Expression };

export type Entry = readonly [key: string, value: Expression];

export const literal = (value: string | number | boolean): Expression => ({ kind: "literal", value });

export const call = (callee: string, ...args: Expression[]): Expression => ({ kind: "call", callee, args });

export const method = (on: Expression, name: string, ...args: Expression[]): Expression => ({
  kind: "method",
  on,
  name,
  args,
});

export const array = (items: readonly Expression[]): Expression => ({ kind: "array", items });

export const object = (entries: readonly Entry[], tall = false): Expression => ({
  kind: "object",
  entries,
  tall,
});

/** An object of literals, without those that are `undefined`. */
export const settings = (values: Readonly<Record<string, string | boolean | undefined>>): Expression =>
  object(
    Object.entries(values).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, literal(value)] as const],
    ),
  );

type Callable = (...args: unknown[]) => unknown;

const memberOf = (holder: unknown, key: string): unknown => (holder as Record<string, unknown>)[key];

/** The value of an expression, where `scope` has the imports and the constants. */
export function evaluate(expression: Expression, scope: ReadonlyMap<string, unknown>): unknown {
  const value = (part: Expression): unknown => evaluate(part, scope);
  const lookUp = (path: string): unknown => {
    const [first = "", ...rest] = path.split(".");
    return rest.reduce(memberOf, scope.get(first));
  };
  switch (expression.kind) {
    case "literal":
      return expression.value;
    case "name":
      return lookUp(expression.path);
    case "call":
      return (lookUp(expression.callee) as Callable)(...expression.args.map(value));
    case "method": {
      const on = value(expression.on);
      return (memberOf(on, expression.name) as Callable).apply(on, expression.args.map(value));
    }
    case "array":
      return expression.items.map(value);
    case "object":
      return Object.fromEntries(expression.entries.map(([key, part]) => [key, value(part)]));
    case "thunk":
      return () => value(expression.body);
  }
}
