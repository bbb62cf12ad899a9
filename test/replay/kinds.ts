// The differences that are meant, each under the heading that gives its reason in docs/differences.md.

const reasons = ({ issues = [] }) => issues.map((issue) => issue.params?.reason);

const allIssues = (issues = []) =>
  issues.flatMap((issue) => [issue, ...allIssues(issue.errors?.flat()), ...allIssues(issue.issues)]);

function partsOf(value) {
  if (value instanceof Map || value instanceof Set) return [...value.entries()].flat();
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((property) => property.value);
}

/** Whether `test` holds for some object in `value`, given the objects that enclose it. */
function holds(value, test, enclosing = []) {
  if (typeof value !== "object" || value === null) return false;
  if (test(value, enclosing)) return true;
  return (
    !enclosing.includes(value) && partsOf(value).some((part) => holds(part, test, [...enclosing, value]))
  );
}

const isCyclic = (value) => holds(value, (object, enclosing) => enclosing.includes(object));

const inherits = (object) =>
  !Array.isArray(object) && ![Object.prototype, null].includes(Object.getPrototypeOf(object));

/** `z.compile` installs a parser too, but says whether its refusals are definite. */
function hasParser({ _zod: { bag, def } }) {
  const supplied = bag.validator !== undefined && !("definite" in bag.validator);
  return supplied || Object.values(def.shape ?? {}).some(hasParser);
}

const hasLooseRecord = ({ _zod: { def } }) =>
  def.mode === "loose" || (def.type === "intersection" && [def.left, def.right].some(hasLooseRecord));

const fromText = ({ mode }) => mode.operation === "safeParseJson";

/** From text, a refusal of Zod's for which `isMeant` holds is gone. */
const readsMore = (isMeant) => (difference) =>
  fromText(difference) &&
  allIssues(difference.expected.issues).some(isMeant) &&
  !("thrown" in difference.actual);

export const KINDS = {
  "Cyclic input": ({ input }) => isCyclic(input),

  "Inherited properties under a policy": ({ mode, input, encodes }) =>
    mode.name.includes("policy") && !encodes && holds(input, inherits),

  "A schema that can't work": ({ expected, actual }) =>
    /discriminat/.test(expected.thrown) && /^Error: wireshape: /.test(actual.thrown),

  "An async part in a sync call": ({ async, schema, expected, actual }) =>
    !async &&
    /Promise during synchronous parse/.test(actual.thrown) &&
    (/^TypeError/.test(expected.thrown) || ("data" in expected && schema._zod.def.type === "union")),

  "The error for a one-way transform": ({ expected, actual }) =>
    /^ZodEncodeError/.test(expected.thrown) && !!actual.thrown?.startsWith?.(`${expected.thrown} at `),

  "A refined loose record, when encoding": ({ encodes, schema, input, expected, actual }) =>
    encodes &&
    hasLooseRecord(schema) &&
    "issues" in expected &&
    "data" in actual &&
    schema.safeParse(input).success,

  "`z.withParser`": ({ async, schema }) => !async && hasParser(schema),

  "Bigints from text": readsMore(
    (issue) => issue.expected === "bigint" || issue.values?.some((value) => typeof value === "bigint"),
  ),

  "Dates from text": readsMore((issue) => issue.expected === "date"),

  "A member named `__proto__`": (difference) =>
    fromText(difference) && reasons(difference.actual).includes("proto_key"),
};
