export type { StreamSource } from "@wireshape/core/internal-files";
export {
  type EntryResult,
  type ReadItemsOptions,
  type RecordFailure,
  type RecordResult,
  readDocuments,
  readEntries,
  readItems,
  readLines,
} from "./stream/read.js";
export { writeItems, writeLines } from "./stream/write.js";
