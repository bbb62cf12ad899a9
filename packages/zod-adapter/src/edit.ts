export * from "./edit/diff.js";
export * from "./edit/rewrite.js";
