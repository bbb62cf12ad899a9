/** JSON text for wire data, with bigints as bare digits and `-0` kept. */
export const toText = (value, space = undefined) =>
  JSON.stringify(
    value,
    (_, part) => (typeof part === "bigint" ? `#${part}#` : Object.is(part, -0) ? "#-0#" : part),
    space,
  ).replace(/"#(-?\d+)#"/g, "$1");
