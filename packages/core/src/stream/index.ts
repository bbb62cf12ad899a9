export { frameDocuments } from "./documents.js";
export { frameItems } from "./items.js";
export { frameLines, SPREAD_HINTS } from "./lines.js";
export { type Framing, type Refusal, readRecords } from "./records.js";
export { openSource, type StreamSource } from "./sources.js";
export { itemsLayout, type Layout, linesLayout, writeRecords } from "./write.js";
