// A preprocess function from elsewhere knows nothing of a `casing`. If it makes `{ pageSize: 10 }` where the schema
// inside now reads `page_size`, that member would be dropped as unknown. Which of the two it meant can't be known.

import { show } from "../base/messages.js";
import { isPlainObject } from "../base/values.js";
import type { Payload } from "../issues/issue.js";
import { because } from "../issues/issues.js";
import { spell } from "../policy/casing.js";
import type { Callback } from "./host.js";
import { children, inside, isChoice, type Node } from "./node.js";

/** `roots` and the nodes beneath them that may get the same input. */
function readersOf(roots: readonly Node[]): Node[] {
  const nodes = new Set(roots);
  for (const node of nodes) {
    const flat = (node.kind === "object" && node.flat?.map((field) => field.node)) || [];
    for (const next of isChoice(node) ? children(node) : [inside(node) ?? node, ...flat]) nodes.add(next);
  }
  return [...nodes];
}

/** What a reader has for its member or element `name`. */
function nodeAt(reader: Node, name: string): Node | undefined {
  if (reader.kind === "object") return reader.table.find(name)?.node ?? reader.rest;
  if (reader.kind === "tuple") return reader.items[+name]?.node ?? reader.rest;
  return reader.kind === "array" || reader.kind === "record" ? children(reader).at(-1) : undefined;
}

/** The wire name of the field that `name` would be without the casing, unless a reader declares `name` itself. */
function wireNameFor(readers: readonly Node[], name: string): string | undefined {
  const objects = readers.filter((reader) => reader.kind === "object");
  if (objects.some(({ table }) => table.find(name))) return undefined;
  for (const { table, inherited } of objects) {
    const spelled = spell(name, inherited.casing);
    if (table.find(spelled)) return spelled;
  }
  return undefined;
}

/**
 * The members of `root` that have a field's name in another spelling, by path.
 * Where `inner` recurs, a part that `isLeft` is not looked into.
 */
function misnamedIn(root: unknown, inner: Node, isLeft: (part: object) => unknown): Map<string, string> {
  const found = new Map<string, string>();
  const parts = new Map<unknown, [nodes: Node[], path: string]>([[root, [[inner], ""]]]);
  for (const [part, [nodes, path]] of parts) {
    const isList = Array.isArray(part);
    if (!isList && !isPlainObject(part)) continue;
    const readers = readersOf(nodes);
    if (!nodes.length || (path && readers.includes(inner) && isLeft(part))) continue;
    for (const [name, member] of Object.entries(part)) {
      const spelled = !isList && wireNameFor(readers, name);
      if (spelled) found.set(`${path}/${name}`, `${show(name)}, which travels as ${show(spelled)}`);
      if (typeof member === "object" && !parts.has(member))
        parts.set(member, [readers.flatMap((reader) => nodeAt(reader, name) ?? []), `${path}/${name}`]);
    }
  }
  return found;
}

/** `convert`, but refusing a name that it makes up and that the casing of `inner` spells otherwise. */
export function wireNamesOnly(convert: Callback, inner: Node): Callback {
  if ((inner.inherited.casing ?? "declared") === "declared") return convert;
  // The function may change its input, which the interpreter reads again once generated code has refused it.
  const sentInRefused = new WeakMap<object, Map<string, string>>();
  return (payload, env) => {
    const input = Object(payload.value);
    // The function is called again for each of these, so a recursive document isn't searched once per level.
    const nested = new Set<object>();
    const sent = sentInRefused.get(input) ?? misnamedIn(input, inner, (part) => nested.add(part));
    const check = (result: Payload): Payload => {
      for (const [path, names] of misnamedIn(result.value, inner, (part) => nested.has(part))) {
        if (sent.has(path)) continue;
        sentInRefused.set(input, sent);
        result.issues.push(because("inexact_name", `A preprocess function makes ${names}`, { $ends: true }));
      }
      return result;
    };
    const result = convert(payload, env);
    return result instanceof Promise ? result.then(check) : check(result);
  };
}
