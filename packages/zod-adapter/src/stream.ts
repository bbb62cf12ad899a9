export type { StreamSource } from "@wireshape/core/internal";
export {
  type ReadItemsOptions,
  type RecordFailure,
  type RecordResult,
  readItems,
  readLines,
} from "./stream/read.js";
export { writeItems, writeLines } from "./stream/write.js";
