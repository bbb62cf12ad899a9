import { Plan } from "@wireshape/core";

export const planOf = (shape) =>
  new Plan(shape, { generates: () => !process.env.WIRESHAPE_TEST_INTERPRETED });

export const leaf = (type) => ({ kind: "leaf", type });

export const object = (fields, more = {}) => ({
  kind: "object",
  fields: Object.entries(fields).map(([key, shape]) =>
    shape.kind === "optional" ? { key, shape, missing: "omit" } : { key, shape },
  ),
  ...more,
});

export const reasonsOf = ({ issues }) =>
  issues.map((issue) => `${issue.params?.reason ?? issue.code}@${(issue.path ?? []).join(".")}`);
