// Writes a value as the entries of a form. It starts from the JSON text, and checks the result by reading it back.

import type { Env, Result } from "@wireshape/core";
import {
  children,
  getField,
  inside,
  isChoice,
  isObject,
  isPlainObject,
  type Members,
  type Node,
  Place,
  type Prepared,
  readUnixTime,
  Source,
  show,
  write,
} from "@wireshape/core/internal";
import type { output, SomeType } from "zod/v4/core";
import { throwing, unary } from "../operations/forms.js";
import { plainDecimal, typeOf } from "./leaves.js";
import { formIssue, nameWithin, type Path } from "./names.js";
import { checkFormOptions, type FormOptions } from "./parse-form.js";
import { readForm } from "./read.js";
import { afterFunction, elementReaders, fieldsNamed, type Reader, readersOf } from "./readers.js";

/** The nodes that may have written `json`: every option of a union, and the variant that its tag names. */
function writersOf(node: Node, json: unknown): Node[] {
  const inner = afterFunction(node) ?? inside(node);
  if (inner) return writersOf(inner, json);
  const variant =
    node.kind === "tagged" && node.tag && node.variants.get(getField(json, node.tag.names[0] as string));
  if (variant) return writersOf(variant, json);
  if (isChoice(node)) return children(node).flatMap((child) => writersOf(child, json));
  const flattened = (node.kind === "object" && node.flat) || [];
  return [node, ...flattened.flatMap((field) => writersOf(field.node, json))];
}

const writersAmong = (readers: readonly Reader[], json: unknown): Node[] => [
  ...new Set(readers.flatMap(({ node }) => writersOf(node, json))),
];

function textOf(json: unknown, writers: readonly Node[], at: Place): string {
  if (typeof json !== "number") return `${json ?? ""}`;
  const leaves = writers.filter((node) => node.kind === "leaf");
  const form = leaves.find((leaf) => leaf.form === "unixSeconds" || leaf.form === "unixMillis")?.form;
  return (form === "unixSeconds" || form === "unixMillis") &&
    !leaves.some((leaf) => typeOf(leaf) === "number")
    ? readUnixTime(json, form).toISOString()
    : // The text has every digit of a bigint or a `numberText()`.
      plainDecimal(at.text());
}

const isEmpty = (json: unknown): boolean => typeof json === "object" && !!json && !Object.keys(json).length;

function addEntries(params: URLSearchParams, name: string, json: unknown, writers: Node[], at: Place): void {
  if (Array.isArray(json) && json.length) {
    // `tag=a&tag=b` is the usual spelling. It can't hold an empty element, nor tell a list of one from its element.
    const repeats =
      name &&
      json.every((element) => typeof element !== "object" && element !== "") &&
      (json.length > 1 || writers.every(({ kind }) => kind === "array" || kind === "tuple"));
    for (const [i, element] of json.entries()) {
      const readers = writers.flatMap((node) => elementReaders(node, i));
      const within = repeats ? name : nameWithin(name, `${i}`);
      addEntries(params, within, element, writersAmong(readers, element), at.child(i));
    }
  } else if (isObject(json) && !isEmpty(json)) addMembers(params, name, json, writers, at);
  else if (name) params.append(name, isEmpty(json) ? "" : textOf(json, writers, at));
}

function addMembers(params: URLSearchParams, name: string, json: Members, writers: Node[], at: Place): void {
  const containers = writers.filter((node) => node.kind === "object" || node.kind === "record");
  const objects = writers.filter((node) => node.kind === "object");
  for (const [key, member] of Object.entries(json)) {
    const isField = fieldsNamed(objects, key).length > 0 && !objects.some(({ tags }) => tags?.find(key));
    // At the top, a missing field reads as its `null` or its empty list. Deeper, the entry shows that the object is there.
    if (isField && !name && (member === null || isEmpty(member))) continue;
    const within = isField && !name ? key : nameWithin(name, key);
    addEntries(params, within, member, writersAmong(readersOf(containers, key), member), at.child(key));
  }
}

/** The path at which `read` differs from `value`. Instances of one class, other than dates, count as equal here. */
function differenceIn(value: unknown, read: unknown): Path | undefined {
  if (value instanceof Date && read instanceof Date) return +value === +read ? undefined : [];
  if (typeof value !== "object" || typeof read !== "object" || !value || !read)
    return Object.is(value, read) ? undefined : [];
  if (Array.isArray(read) ? !Array.isArray(value) || value.length !== read.length : Array.isArray(value))
    return [];
  if (!Array.isArray(read) && !isPlainObject(read))
    return value.constructor === read.constructor ? undefined : [];
  // The row of an ORM has its fields behind getters, and other properties of its own.
  for (const key of Object.keys(isPlainObject(value) ? { ...read, ...value } : read)) {
    const path = differenceIn(getField(value, key), getField(read, key));
    if (path) return [Array.isArray(read) ? +key : key, ...path];
  }
  return undefined;
}

/** The value of the result is a `URLSearchParams`. */
export function writeForm(
  plan: Prepared,
  value: unknown,
  options: FormOptions | undefined,
  env: Env,
): Result {
  checkFormOptions(options);
  const written = write(plan, value, undefined, env) as Result;
  if (written.issues.length) return written;
  const text = written.value as string;
  const [json, params] = [JSON.parse(text), new URLSearchParams()];
  addEntries(params, "", json, writersOf(plan.root, json), Place.root(new Source(text)));

  const read = readForm(plan, params, options, env) as Result;
  const [issue] = read.issues;
  if (issue && read.malformed) return read;
  const isSameText = (): boolean => (write(plan, read.value, undefined, env) as Result).value === text;
  const path = issue ? [] : (differenceIn(value, read.value) ?? (isSameText() ? undefined : []));
  if (!path) return { value: params, issues: [] };
  const where = issue?.path?.length ? ` at ${show(issue.path.join("."))}` : "";
  const detail = `A form can't hold this value: it would ${issue ? `be refused${where}` : "be read back as another"}`;
  return { value, issues: [formIssue("not_form", detail, path)] };
}

/**
 * Writes a decoded value as a query string that `parseForm` reads back as that value. Throws Zod's error if the value
 * is not valid, or if a form can't hold it.
 *
 * @example
 * `${toSearchParams(Filter, { minTotal: 5, tags: ["a", "b"] })}`; // "min_total=5&tags=a&tags=b"
 */
export const toSearchParams = <S extends SomeType>(
  schema: S,
  value: NoInfer<output<S>>,
  options?: FormOptions,
): URLSearchParams => unary(writeForm, throwing, schema, value, options);
