import { writeString } from "../json/write.js";
import type { Field, Node, ObjectNode } from "../plan/node.js";
import { partIn, spread } from "./flatten.js";
import { isShadowed } from "./inherited.js";
import { copyMember } from "./object-decode.js";
import { enter, handOver, IS_NO_OBJECT, IS_UNUSUAL, isOneOf, refuseIf } from "./phrases.js";
import { each, type Program } from "./program.js";
import { build, emitField, partOf } from "./slot.js";

/** Hands over unless reading `keys` from `value` is certain not to reach `Object.prototype`: see `hasField`. */
export const unshadowed = (program: Program, node: Node, keys: Iterable<string>): string =>
  handOver(
    program,
    node,
    isShadowed(program, keys, (key) => `&& !Object.hasOwn(value, ${key})`),
  );

/** Declares `text`, which has the fields and lacks its closing brace. */
function writeFields(program: Program, fields: readonly Field[]): string {
  // Until a member is certain to have been written, a comma depends on what has.
  let begun = false;
  const append = ({ tag, missing, names, preset, omitsNull }: Field, i: number): string => {
    const certain = !!tag || (missing === "required" && !preset && !omitsNull);
    const name = `${writeString(names[0] as string)}:`;
    const [later, first] = [program.literal(`,${name}`), program.literal(`{${name}`)];
    const member = tag ? program.literal(JSON.stringify(tag.value)) : `field${i}`;
    const before = begun ? `text + ${later}` : `(text.length > 1 ? text + ${later} : ${first})`;
    begun ||= certain;
    return `if (${certain || `${member} !== undefined`}) text = ${before} + ${member};`;
  };
  return `let text = "{"; ${each(fields, append)}`;
}

export function encodeObject(program: Program, node: ObjectNode): string {
  const { fields, unknown, keys } = spread(node);
  const isDeclared = isOneOf(program, keys, "key");
  let code = enter(IS_NO_OBJECT) + unshadowed(program, node, keys);
  if (unknown === "reject" || unknown === "keep") code += handOver(program, node, IS_UNUSUAL);
  if (unknown === "reject") code += `for (const key in value) ${handOver(program, node, `!${isDeclared}`)}`;
  const holds = unknown === "keep" || unknown === "capture";
  if (holds) {
    code += `
      const others = ${unknown === "keep" ? "value" : `value[${program.literal(node.bags[0])}]`};
      ${handOver(program, node, `!isPlainObject(others) || Object.hasOwn(others, "__proto__")`)}`;
  }
  // An object lists names that look like indexes first, and the interpreter knows how to keep their order.
  if (program.mode === "assemble") {
    const isDeclaredIndex = fields.some((field) => /^\d/.test(field.names[0] as string));
    code += handOver(program, node, isDeclaredIndex || (holds && `Object.keys(others)[0] >= 0`));
  }
  const holders = node.fields.flatMap((field, i) => {
    if (!field.flat) return "value";
    const part = partIn(field.node);
    code += `
      const part${i} = value[${program.literal(field.key)}];
      ${handOver(program, node, `!isObject(part${i}) || ${isShadowed(program, part.keys)}`)}`;
    return part.fields.map(() => `part${i}`);
  });
  code += each(fields, (field, i) =>
    field.tag ? "" : emitField(program, field, field.key, `field${i}`, holders[i]),
  );
  code += program.joins
    ? writeFields(program, fields)
    : build(
        program,
        fields.map((field, i) => partOf(program, field, field.names[0] as string, `field${i}`)),
      );
  if (holds) {
    code += `
      for (const key of Object.keys(others)) {
        if (${unknown === "keep" && isDeclared}) continue;
        ${refuseIf(`!isUnknown(${program.use(node)}, key)`)}
        ${copyMember(program, node.rest, "output", "others[key]")}
      }`;
  }
  return code + (program.joins ? `return text + "}";` : `return output;`);
}
