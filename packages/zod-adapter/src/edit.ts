export * from "./edit/diff.js";
export * from "./edit/edit.js";
export { type RewriteOptions, rewrite, rewriteAsync, safeRewrite, safeRewriteAsync } from "./edit/rewrite.js";
