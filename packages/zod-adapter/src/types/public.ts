// The types that both entries export.
export type { JsonSource, Policy, Position } from "@wireshape/core";
export type {
  MergeCall as MergeOptions,
  MergeJsonCall as MergeJsonOptions,
  ParseJsonOptions,
  StringifyOptions,
} from "./methods.js";
export type { Patch, Reply } from "./wire.js";
