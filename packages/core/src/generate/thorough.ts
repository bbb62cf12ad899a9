// Generated code stops at the first fault, while Zod goes on and runs the callbacks of the other fields. If a union then
// takes a later option, the user would see fewer calls. So an option with callbacks is tried by "thorough" code, which goes on too.

import type { Field, Node, ObjectNode } from "../plan/node.js";
import { isPlainlyAnother } from "./apart.js";
import { mayBacktrack } from "./choice.js";
import { isDelegated } from "./delegated.js";
import { emit, functionOf } from "./emit.js";
import { attempt, REFUSE, refuseIf } from "./phrases.js";
import { type Emitter, each, type Program } from "./program.js";
import { emitField } from "./slot.js";

const callsNobody = (node: Node): boolean => (node.checks ?? []).every((layer) => layer.effects === "none");

/** Whether the node's own emitter is thorough, if those of its children are. */
export function isThorough(node: Node): boolean {
  if (!callsNobody(node) || isDelegated(node, false)) return false;
  if (node.kind === "object") return !node.flat && mayBacktrack(node.rest);
  // The interpreter also asks for the default if what is inside fails with no value.
  if (node.kind === "default") return mayBacktrack(node.inner) || node.inner.kind === "object";
  return ["array", "union", "tagged", "optional", "nullable", "readonly", "scope", "lazy"].includes(
    node.kind,
  );
}

/** Declares a variable for each field, and refuses only once all have run. After a fault it skips those without callbacks. */
export function everyField(program: Program, fields: readonly Field[]): string {
  const decode = (field: Field, i: number): string => {
    const body = (): string => `
      function (value, depth, cx) {
        ${emitField(program, field, field.names[0] as string, "field")}
        return field;
      }`;
    return `
      const field${i} = isRefused && ${mayBacktrack(field.node)} || ${program.declare("Field", body)}(value, depth, cx);
      if (field${i} === REFUSED) isRefused = true;`;
  };
  return `
    let isRefused = false;
    ${each(fields, (field, i) => (field.tag ? "" : decode(field, i)))}
    ${refuseIf("isRefused")}`;
}

/** The function for an object whose own checks call back. Whether they run after a fault is up to the host. */
function refinedObject(program: Program, node: ObjectNode): string | undefined {
  const bare: Node = { ...node, checks: undefined };
  const skipsChecks = node.checks?.every((layer) => program.stepsOf(layer)?.every((step) => !step.when));
  if (!skipsChecks || node.table.respells || !isThorough(bare)) return undefined;
  const decoded = `${functionOf(program, bare)}(value, depth, cx)`;
  const accepted = `
    const output = ${decoded};
    if (output !== REFUSED) return ${program.ask("check", node, "output")};`;
  const body = (): string => `
    if (${isPlainlyAnother(program, node)}) {
      ${mayBacktrack(bare) ? "" : `${decoded};`}
      ${REFUSE}
    }
    ${mayBacktrack(bare) ? accepted : ""}
    return ${program.ask("interpretWhole", node, "value")};`;
  return program.function("Refined", node, body);
}

/** For a node whose own emitter is not thorough. */
export const emitThoroughly: Emitter = (program, node, target, depth) => {
  if (mayBacktrack(node)) return emit(program.as("decode"), node, target, depth);
  const own = node.kind === "object" && refinedObject(program, node);
  return attempt(
    target,
    own ? `${own}(${target}, ${depth}, cx)` : program.ask("interpretWhole", node, target, depth),
  );
};
