export { frameDocuments } from "./documents.js";
export { PRETTY_HINTS } from "./first-lines.js";
export { frameItems, frameItemsOfEach } from "./items.js";
export { frameLines } from "./lines.js";
export { type Framing, type Refusal, readRecords } from "./records.js";
export { openSource, type StreamSource } from "./sources.js";
export { itemsLayout, type Layout, linesLayout, writeRecords } from "./write.js";
