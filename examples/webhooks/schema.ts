import "wireshape/extend";
import { tagged } from "wireshape";
import * as z from "zod";

// Each object keeps the members that it doesn't declare in `extra`.
const Account = z.object({ id: z.int64(), login: z.string() }).passthroughInto("extra");
const Repository = z
  .object({ id: z.int64(), fullName: z.string(), private: z.boolean(), owner: Account })
  .passthroughInto("extra");
const Commit = z.object({ id: z.string(), treeId: z.string(), message: z.string() }).passthroughInto("extra");
const Label = z.object({ name: z.string(), color: z.string() }).passthroughInto("extra");
const Branch = z.object({ ref: z.string(), sha: z.string() }).passthroughInto("extra");
const Issue = z
  .object({
    number: z.int(),
    title: z.string(),
    user: Account,
    labels: z.array(Label).optional(),
    createdAt: z.iso.datetime(),
  })
  .passthroughInto("extra");
const PullRequest = z
  .object({
    number: z.int(),
    title: z.string(),
    head: Branch,
    base: Branch,
    mergedAt: z.iso.datetime().nullable(),
  })
  .passthroughInto("extra");

const Payload = z.object({ repository: Repository, sender: Account });

const payloads = {
  push: Payload.extend({
    ref: z.string(),
    baseRef: z.string().nullable(),
    commits: z.array(Commit),
  }).passthroughInto("extra"),
  issues: Payload.extend({ action: z.string(), issue: Issue }).passthroughInto("extra"),
  pull_request: Payload.extend({ action: z.string(), pullRequest: PullRequest }).passthroughInto("extra"),
};

/** `{ event, payload }`. Events that aren't listed become `other`, and lose nothing either. */
export const Delivery = tagged("event", payloads, { content: "payload", fallback: "other" })
  .passthroughInto("extra")
  .policy({ casing: "snake_case" });

export type Delivery = z.output<typeof Delivery>;
