import type { Field, Node, ObjectNode } from "../plan/node.js";
import { emit } from "./emit.js";
import { partIn, spread } from "./flatten.js";
import { isAnyShadowed } from "./inherited.js";
import { enter, handOver, IS_NO_OBJECT, IS_UNUSUAL, isOneOf, REFUSE, refuseIf, settled } from "./phrases.js";
import { DEEPER, each, type Program } from "./program.js";
import { build, emitField, type Part, partOf } from "./slot.js";
import { everyField } from "./thorough.js";

/**
 * Makes `value` an object whose properties called `names` are its own. An ordinary one is left as it is.
 * Refuses it if one of `tags`, which picked this variant, was inherited. The `in` whose result is unused makes
 * V8 check the object's hidden class, from which it then knows the prototype without a call.
 */
export const ownOnly = (program: Program, names: readonly string[], tags: readonly string[] = []): string => `
  ${program.literal(names[0] ?? "")} in value;
  if (${IS_UNUSUAL} || ${isAnyShadowed(program, names)}) {
    value = ownMembers(value);
    ${each(tags, (name) => refuseIf(`!(${program.literal(name)} in value)`))}
  }`;

/** Declares `output`, the decoded object, from the variables of its fields and from `captured`. */
export function buildDecoded(
  program: Program,
  node: ObjectNode,
  variable: (i: number) => string,
  make: typeof build = build,
): string {
  let count = 0;
  const buildPart = (object: ObjectNode): string => {
    const filled = object.unknown === "capture" && object.bags.at(-1);
    let flattened = "";
    const parts = object.fields.map((field, i): Part => {
      if (!field.flat) return partOf(program, field, field.key, variable(count++));
      flattened += `
        let part${i};
        { ${buildPart(partIn(field.node))} part${i} = ${settled(program, field.node, "output")}; }`;
      return { key: field.key, code: `part${i}` };
    });
    const bags = object.bags.map((key) => ({
      key,
      code: key === filled ? settled(program, node, "captured") : "{}",
    }));
    return flattened + make(program, [...parts, ...bags]);
  };
  return buildPart(node);
}

/** A kept member may not take the place of a decoded field. */
export const refuseTaken = (program: Program, node: ObjectNode): string =>
  node.unknown === "keep"
    ? `if (${isOneOf(program, node.keys, "key")}) ${node.isRecased ? "leaveToInterpreter();" : REFUSE}`
    : "";

const APPEND: string = `
  if (member !== undefined) text += (text.length > 1 ? "," : "") + writeString(key) + ":" + member;`;

/** Turns `member` into `into[key]`, or into more of `text`. */
export function copyMember(program: Program, node: Node, into: string, member = "value[key]"): string {
  const store = `${into}[key] = member;`;
  return `
    let member = ${member};
    if (${node.nulls === "absent" && !program.encodes} && member === null) continue;
    ${emit(program, node, "member", DEEPER)}
    ${program.joins ? APPEND : store}`;
}

const firstNames = (fields: readonly Field[]): string[] => fields.flatMap((field) => field.names.slice(0, 1));

export function decodeObject(program: Program, node: ObjectNode): string {
  const { fields, unknown } = spread(node);
  const names = firstNames(fields);
  // A polluted prototype adds to `for in`.
  const eachOther = (known: string[], body: string): string => `
    for (const key in value) {
      if (${isOneOf(program, known, "key")}) continue;
      if ((${node.ownOnly} || cx.fromText) && !Object.prototype.hasOwnProperty.call(value, key)) continue;
      ${body}
    }`;
  const hold = (into: string): string =>
    eachOther(
      firstNames(fields.filter((field) => field !== node.rawTag)),
      `
        if (key === "__proto__") ${node.stated ? REFUSE : "continue;"}
        ${refuseTaken(program, node)}
        ${copyMember(program, node.rest, into)}`,
    );

  let code = enter(IS_NO_OBJECT);
  if (node.ownOnly) code += ownOnly(program, names, firstNames(fields.filter((field) => field.tag)));
  else code += `if (cx.fromText && (${isAnyShadowed(program, names)})) value = ownMembers(value);`;
  if (node.table.respells)
    code += eachOther(names, handOver(program, node, `${program.use(node.table)}.find(key)`));
  code +=
    program.mode === "thorough"
      ? everyField(program, fields)
      : each(fields, (field, i) =>
          field.tag ? "" : emitField(program, field, field.names[0] as string, `field${i}`),
        );
  if (unknown === "reject") code += eachOther(names, REFUSE);
  if (unknown === "capture") code += `const captured = {}; ${hold("captured")}`;
  code += buildDecoded(program, node, (i) => `field${i}`);
  if (unknown === "keep") code += hold("output");
  return `${code} return ${settled(program, node, "output")};`;
}
