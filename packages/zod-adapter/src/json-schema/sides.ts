// Decides, for each node of a plan, whether its own schema describes it or a form has to be built.

import { type Node, type Policy, type Result, readsText } from "@wireshape/core";
import { decode, inside, type Prepared, write } from "@wireshape/core/internal";
import { clone, globalRegistry } from "zod/v4/core";
import { type State, stateOf } from "../describe/state.js";
import { planOf } from "../operations/plans.js";
import { defOf, type Schema } from "../zod/internals.js";
import { described } from "./form.js";
import {
  type Forms,
  isClassic,
  type Kit,
  lazy,
  make,
  metaOf,
  nullable,
  reaches,
  recurs,
  type Side,
} from "./parts.js";

const stateIn = ({ host }: Node): State | undefined => (host ? stateOf(host as Schema) : undefined);

/** Of a wire, whether it is one of the small entry, which can't describe itself. */
const isMiniWire = (node: Node): boolean | undefined => stateIn(node) && !isClassic(node.host as Schema);

/** Of a wire, whether Zod takes it for optional only because its function may supply a value. */
const isPreprocess = (node: Node): boolean | undefined =>
  stateIn(node) && !!stateIn(node)?.settings.preprocess;

/** Whether the wire around a node shows in its form. A nested wire inherits only what it doesn't state. */
function isReached(node: Node, side: Side): boolean {
  const stated = node.kind === "scope" ? node.policy : undefined;
  const inherits = (name: keyof Policy, shows = /^(?!declared)./): boolean =>
    !stated?.[name] && shows.test(node.inherited[name] ?? "");
  if (side === "output") return inherits("unknownKeys", /keep/);
  const changesMembers =
    inherits("unknownKeys", /keep|reject/) || inherits("nulls", /absent/) || inherits("casing");
  // Even with no policy, a bigint or a date is something else on the wire.
  const changesLeaves = inherits("bigints") || inherits("dates") || (side === "input" && !stated);
  if (changesMembers || (changesLeaves && readsText(node))) return true;
  return side === "wire" ? inherits("defaults", /omit/) : (isPreprocess(node) ?? reaches(node, isPreprocess));
}

let recursions = 0;

/**
 * OpenAPI generators follow a cycle for ever unless a schema on it has a name. They give every schema the
 * method that names it, which changes nothing for other tools.
 */
function nameIfRecursive(node: Node, forms: Forms, form: Schema): Schema {
  const reference = lazy(forms, () => form) as Schema & { openapi?(name: string): unknown };
  const isNameless = form !== node.host && !metaOf(form).id && !inside(node) && node.kind !== "array";
  if (!reference.openapi || !isNameless || !recurs(node)) return form;
  reference.openapi(`${metaOf(node.host as Schema).id ?? "Recursive"}${++recursions}`);
  return reference;
}

/** One side of a plan. */
export function formsFor(plan: Prepared, kit: Kit, side: Side): Forms {
  const built = new Map<Node, Schema>();
  const formFor = (node: Node): Schema => {
    const host = node.host as Schema | undefined;
    if (!host) return make(forms, "unknown");
    // A field that was put off because it might recur, and doesn't.
    if (node.kind === "lazy" && node.explored && node.get().host === host && !recurs(node))
      return forms.child(node.get());
    if (isReached(node, side)) return described(node, forms);
    if (side !== "wire" && !(isMiniWire(node) ?? reaches(node, isMiniWire))) return host;
    if (!metaOf(host).id) return described(node, forms);
    const named = (): Schema => formOf(host, kit, side);
    return node.kind === "lazy" ? lazy(forms, named) : named();
  };
  const forms: Forms = {
    kit,
    side,
    mayKeep: (host) =>
      side !== "wire" ||
      !kit.makers[defOf(host).type] ||
      isClassic(host) === isClassic(make(forms, "unknown")),
    child(node) {
      const form = built.get(node) ?? nameIfRecursive(node, forms, formFor(node));
      built.set(node, form);
      return form;
    },
    entry: (node) =>
      side !== "output" && node.nulls === "absent" ? nullable(forms, forms.child(node)) : forms.child(node),
    preset(node) {
      const at = (root: Node): Prepared => ({ ...plan, root, code: undefined });
      try {
        const { value } = decode(at(node), undefined, { async: false }) as Result;
        const { value: text, issues } = write(at(node.inner), value, undefined, { async: false }) as Result;
        const json = JSON.parse(text as string);
        // A long integer would be shown as another.
        return !issues.length && JSON.stringify(json) === text ? json : undefined;
      } catch {
        // The value can't be written, as behind a transform.
        return undefined;
      }
    },
  };
  return forms;
}

const known = /* @__PURE__ */ new WeakMap<Schema, Map<unknown, Schema>>();

/** One side of a schema where no policy reaches it. There is one for each schema, so it can have that schema's id. */
export function formOf(schema: Schema, kit: Kit, side: Side): Schema {
  const sides = known.get(schema) ?? new Map<unknown, Schema>();
  const key = side === "wire" ? kit.makers : side;
  let form = sides.get(key);
  if (form) return form;
  const plan = planOf(schema);
  form = described(plan.root, formsFor(plan, kit, side));
  if (form !== schema) {
    form = kit.unchanging?.(form) ?? clone(form);
    // The id goes in afterwards, since the registry would refuse it, or forget the schema that it names.
    const [meta, { id }] = [{}, metaOf(schema)];
    globalRegistry.add(form, meta);
    Object.assign(meta, id && { id });
  }
  known.set(schema, sides.set(key, form));
  return form;
}
