import { misuse } from "../base/messages.js";
import type { Answer } from "../issues/answer.js";
import { Failed, type Outcome, Pending } from "../issues/outcome.js";
import type { JsonSource } from "../json/encoding.js";
import type { Prepared } from "../operations/prepare.js";
import type { Env } from "../plan/host.js";
import { isChoice, type Node, unwrap } from "../plan/node.js";
import { isUnexplored, reaches } from "../plan/walk.js";
import { type Document, type EditOptions, withSource } from "./document.js";
import { isContainer } from "./draft.js";
import { Drafts } from "./drafts.js";
import type { Steps } from "./steps.js";

/** Changes a draft, or returns another value. */
type Changer = (draft: unknown) => unknown;

/** Whether a part of the value may be of the document's own kind: if it is untyped, or holds its like as a tree does. */
function mayHoldItself(root: Node): boolean {
  const own = unwrap(root);
  return (
    own.kind === "leaf" ||
    isChoice(own) ||
    reaches(own, (node) => node === own || isUnexplored(node) || undefined)
  );
}

/** What `change` makes of the decoded value, as plain data. */
function* changed(root: Node, drafts: Drafts, decoded: unknown, change: Changer, env: Env): Steps<unknown> {
  const draft = drafts.of(decoded);
  let returned = change(draft);
  if (returned instanceof Promise) {
    if (env.async === false) {
      returned.catch(() => undefined);
      misuse("the change returned a promise; use editAsync or safeEditAsync");
    }
    returned = yield new Pending(returned.then((value) => [value]));
  }
  const mutated = drafts.finish(draft);
  if (returned === undefined || returned === draft) return mutated;
  // `(draft) => (draft.log = {})` returns what it assigns, which must not become the whole document.
  // Nor may it where the text has that value already, as when a script runs again.
  const isLeftover = isContainer(returned) ? drafts.has(returned) : true;
  if (drafts.wasWrittenTo && isLeftover)
    misuse("the change altered its draft and also returned a part of it or a scalar; put its body in braces");
  // `(draft) => (draft.log ??= {})` writes nothing if there is a log, and a schema of optional fields would take that.
  if (isContainer(returned) && isLeftover && !mayHoldItself(root))
    misuse(
      "the change returned a part of its draft; put its body in braces, or return a copy to make that part the document",
    );
  return drafts.finish(returned, undefined, decoded);
}

function* editing(root: Node, document: Document, change: Changer, env: Env): Steps<Outcome> {
  if (typeof change !== "function") misuse("the change must be a function; to write a value, use rewrite");
  const decoded = yield* document.decoded();
  if (decoded instanceof Failed) return decoded;
  // Before the change, which can alter a Date or a Map in place.
  const was = yield* document.meaningOfDecoded(decoded);
  const drafts = new Drafts();
  const value = yield* changed(root, drafts, decoded, change, env);
  return yield* document.replace(was, value, { drafts, decoded });
}

/** Has `change` work on the decoded value of `input`, checks the outcome, and writes it as the smallest edit. */
export const edit = (
  plan: Prepared,
  input: JsonSource,
  change: Changer,
  options?: EditOptions,
  env: Env = {},
): Answer => withSource(plan, input, options, env, (document) => editing(plan.root, document, change, env));
