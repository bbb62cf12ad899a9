export { type Binding as Claim, bindingOf as claimOf, whenMissing } from "./binding.js";
