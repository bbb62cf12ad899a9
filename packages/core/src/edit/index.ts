export { diffText, diffValues } from "./diff.js";
export { rewrite } from "./rewrite.js";
