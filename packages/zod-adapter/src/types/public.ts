// The types that both entries export.
export type { JsonSource, Policy, Position } from "@wireshape/core";
// By way of this module, which puts it into a user's program, where TypeScript looks for names.
export type {
  MergeCall as MergeOptions,
  MergeJsonCall as MergeJsonOptions,
  ParseJsonOptions,
  Patch,
  StringifyOptions,
} from "../internal-types.js";
