export { fieldErrors } from "./form/field-errors.js";
export {
  type FormOptions,
  type FormSource,
  parseForm,
  parseFormAsync,
  safeParseForm,
  safeParseFormAsync,
} from "./form/parse-form.js";
export { toSearchParams } from "./form/write.js";
