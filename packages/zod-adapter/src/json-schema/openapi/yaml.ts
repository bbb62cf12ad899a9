/** A word that YAML reads as a string stays bare. Anything else is written as JSON, which YAML reads too. */
const scalar = (value: unknown): string =>
  typeof value === "string" && /^(?!(y|n|yes|no|on|off|true|false|null)$)[a-z$/][\w$/.-]*$/i.test(value)
    ? value
    : JSON.stringify(value);

function linesOf(value: unknown): string[] | undefined {
  if (typeof value !== "object" || !value || !Object.keys(value).length) return undefined;
  return Object.entries(value).flatMap(([key, member]) => {
    const lines = linesOf(member);
    if (Array.isArray(value)) return (lines ?? [scalar(member)]).map((line, i) => `${i ? " " : "-"} ${line}`);
    return lines
      ? [`${scalar(key)}:`, ...lines.map((line) => `  ${line}`)]
      : `${scalar(key)}: ${scalar(member)}`;
  });
}

/** A document as YAML in block style. */
export const toYaml = (document: object): string =>
  `${linesOf(JSON.parse(JSON.stringify(document)))?.join("\n")}\n`;
