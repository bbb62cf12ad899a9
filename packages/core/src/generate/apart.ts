// Tells the options of a union apart without descending into them.

import { facts, LAZY } from "../plan/facts.js";
import { literalsOf, neededIn, objectIn } from "../plan/guards.js";
import { disjointKinds } from "../plan/kinds.js";
import type { Field, Node, ObjectNode } from "../plan/node.js";
import { IS_NO_OBJECT, isOneOf } from "./phrases.js";
import { each, type Program } from "./program.js";

/** The test that an object lacks a member or has the wrong literal, after which the host runs none of its checks. */
export function isPlainlyAnother(program: Program, node: ObjectNode): string {
  const isWrong = (field: Field): string => {
    const [member, literals] = [`value[${program.literal(field.names[0])}]`, literalsOf(field)];
    return literals ? `|| !${isOneOf(program, literals, member)}` : `|| ${member} === undefined`;
  };
  return IS_NO_OBJECT + each(neededIn(node), isWrong);
}

const recurs = (node: Node): boolean => !!(facts(node) & LAZY);

function areApart(one: Node, other: Node, isGuarded: boolean): boolean {
  if (!recurs(one) || !recurs(other) || disjointKinds([one, other], false)) return true;
  const [a, b] = [objectIn(one), objectIn(other)];
  if (!a || !b) return false;
  const namesake = (field: Field): Field | undefined => b.table.exact.get(field.names[0] as string);
  const excludes = (field: Field): boolean => {
    const rival = namesake(field);
    const [own, theirs] = [literalsOf(field), rival && neededIn(b).includes(rival) && literalsOf(rival)];
    return !!own && !!theirs && ![...own].some((literal) => theirs.has(literal));
  };
  const isShared = (field: Field): boolean => recurs(field.node) && recurs(namesake(field)?.node ?? b.rest);
  return (
    (isGuarded && neededIn(a).some(excludes)) ||
    !(recurs(a.rest) || recurs(b.rest) || a.fields.some(isShared))
  );
}

/**
 * Whether no two options recur into the same part of a value, which would take exponential time.
 * If `isGuarded`, an option for which `isPlainlyAnother` holds is not run.
 */
export const recurApart = (options: readonly Node[], isGuarded: boolean): boolean =>
  options.every((one, i) => options.slice(0, i).every((other) => areApart(one, other, isGuarded)));
