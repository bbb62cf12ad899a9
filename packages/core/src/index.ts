// The values come through the internal entry, so that it is the file that holds them, and `wireshape` loads no other.
export { explain, inherit, listFindings, Plan, readsText } from "./internal.js";
export type { Answer, Result } from "./issues/answer.js";
export type { Issue, Payload, Position } from "./issues/issue.js";
export type { JsonSource } from "./json/encoding.js";
export type { ReadOptions, WriteOptions } from "./json/options.js";
export type { MergeOptions } from "./operations/options.js";
export type { PlanOptions } from "./operations/plan.js";
export type { Callback, Checks, Dialect, Effects, Env, Limits } from "./plan/host.js";
export type { Node } from "./plan/node.js";
export type { Missing, Shape } from "./plan/shape.js";
export type { Policy } from "./policy/policy.js";
