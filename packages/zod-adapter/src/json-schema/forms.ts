// Decides, for each node of a plan, whether its own schema describes it or a form has to be built, and keeps the forms.

import type { Node } from "@wireshape/core";
import { inside, type Prepared } from "@wireshape/core/internal";
import { clone, globalRegistry } from "zod/v4/core";
import { stateOf } from "../describe/state.js";
import { planOf } from "../operations/plans.js";
import { defOf, type Schema } from "../zod/internals.js";
import { setParent } from "../zod/structure.js";
import { cached } from "./cached.js";
import { described } from "./form.js";
import { define, nameFor, names } from "./names.js";
import { type Forms, generated, type Kit, lazy, make, metaOf, type Side } from "./parts.js";
import { isSameObject, repeats } from "./repeats.js";
import { recurs } from "./search.js";
import { showId } from "./shown-ids.js";
import { holdsOuterWire, isReached, needsForm } from "./sides.js";

let recursions = 0;

/**
 * OpenAPI generators follow a cycle for ever unless a schema on it has a name. They give every schema the
 * method that names it, which changes nothing for other tools.
 */
function nameIfRecursive(node: Node, forms: Forms, form: Schema): Schema {
  const isContainer = !inside(node) && node.kind !== "array" && defOf(form).type !== "lazy";
  const isNameless = isContainer && form !== node.host && !metaOf(form).id;
  if (!isNameless || !(forms.standalone || "openapi" in form) || !recurs(node)) return form;
  if (!names.has(form)) names.set(form, nameFor(node.host, forms.side) ?? "Recursive");
  const reference = lazy(forms, () => form) as Schema & { openapi?(name: string): unknown };
  const name = names.get(form);
  reference.openapi?.(`${name === "Recursive" ? name : `${name}-`}${++recursions}`);
  return reference.openapi ? reference : form;
}

/**
 * A wire is a lazy schema, and tools such as oRPC follow only two of those. So on the way to a third they
 * get a pipe with the form inside. Its parent is the user's schema, so that it has that one's id.
 */
function withoutLazy(node: Node, forms: Forms): Schema {
  const form = described(node, forms);
  if (form === node.host) return form;
  const { examples, example } = metaOf(form);
  const pipe = make(forms, "pipe", { in: form, out: make(forms, "unknown") }, { examples, example });
  setParent(pipe, node.host as Schema);
  showId(pipe, metaOf(node.host as Schema).id);
  return pipe;
}

function newForms(plan: Prepared, kit: Kit, side: Side): Forms {
  const built = new Map<Node, Schema>();
  const formOfRepeat = repeats(side);
  const root = plan.root.host as Schema | undefined;
  const top = plan.root.kind === "scope" && !plan.root.replace ? plan.root.inner : undefined;

  const formFor = (node: Node): Schema => {
    const host = node.host as Schema | undefined;
    if (!host) return make(forms, "unknown");
    // A schema that was put off because it might recur. Its name and its metadata belong to the node inside.
    if (node.kind === "lazy" && node.explored && node.get().host === host) {
      if (!recurs(node)) return forms.child(node.get());
      if (isReached(node, forms)) return lazy(forms, () => forms.child(node.get()));
    }
    // A wire with an id stands for its own object where that recurs.
    if (top && nameFor(root, side) && isSameObject(node, top, side))
      return lazy(forms, () => formOf(root as Schema, kit, side));
    if (isReached(node, forms)) return described(node, forms);
    if (!needsForm(node, forms))
      return side === "input" && holdsOuterWire(node) && !recurs(node) ? withoutLazy(node, forms) : host;
    if (!nameFor(host, side)) return described(node, forms);
    const named = (): Schema => formOf(host, kit, side);
    return node.kind === "lazy" ? lazy(forms, named) : named();
  };

  const forms: Forms = {
    ...kit,
    plan,
    kit,
    side,
    isMerged: side === "patch" || side === "replacement",
    ownerOf: (node) => kit.standalone?.ownerOf(node, forms) ?? forms,
    child: (node) =>
      cached(built, node, () => {
        const owner = forms.ownerOf(node);
        if (owner !== forms) return owner.child(node);
        return formOfRepeat(node, () => nameIfRecursive(node, forms, formFor(node)));
      }),
  };
  return forms;
}

const formsByPlan = /* @__PURE__ */ new WeakMap<Prepared, Map<Kit, Map<Side, Forms>>>();

/** One side of a plan. */
export function formsFor(plan: Prepared, kit: Kit, side: Side): Forms {
  const byKit = cached(formsByPlan, plan, () => new Map());
  return cached(
    cached(byKit, kit, () => new Map()),
    side,
    () => newForms(plan, kit, side),
  );
}

const roots = /* @__PURE__ */ new WeakMap<Forms, Schema>();

/** One side of a schema where no policy reaches it. There is one for each schema, so it can have that schema's id. */
export function formOf(schema: Schema, kit: Kit, side: Side): Schema {
  const plan = planOf(schema);
  const forms = formsFor(plan, kit, side).ownerOf(plan.root);
  return cached(roots, forms, () => {
    const built = described(plan.root, forms);
    if (built === schema) return schema;
    const form = kit.standalone?.rootForm(built, schema, forms) ?? clone(built);
    const id = nameFor(schema, forms.side);
    generated.add(form);
    if (!id) return form;
    // The id goes in afterwards, since the registry would refuse it, or forget the schema that it names.
    const meta = {};
    globalRegistry.add(form, meta);
    Object.assign(meta, { id });
    names.delete(built);
    define(form, id);
    // By itself, a plain schema would be shown otherwise, as with a string for a bigint.
    if (!kit.standalone && !stateOf(schema)) showId(form, `${id}-Wire`);
    return form;
  });
}
