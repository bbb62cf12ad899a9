/** What to call one of `plural`. */
export function singular(plural: string): string {
  const word = plural
    .replace(/(child)ren$/i, "$1")
    .replace(/([^aeiou])ies$/, "$1y")
    .replace(/(ss|us|x|ch|sh)es$/, "$1")
    .replace(/(?<=..[^sui])s$/, "");
  return word === plural && !/item$/i.test(word) ? `${plural} item` : word;
}
