export { readsText } from "./plan/facts.js";
export type {
  Callback,
  Checks,
  Dialect,
  Effects,
  Env,
  Issue,
  Limits,
  Payload,
  Position,
} from "./plan/host.js";
export type { Node } from "./plan/node.js";
export type { Missing, Shape } from "./plan/shape.js";
export { Plan, type PlanOptions } from "./plan.js";
export { inherit, type Policy } from "./policy/policy.js";
export type { Answer, Result } from "./run/answer.js";
export type { JsonSource } from "./text/encoding.js";
export { explain } from "./text/explain.js";
export { listFindings } from "./text/findings.js";
export type { MergeOptions, ReadOptions, WriteOptions } from "./text/options.js";
