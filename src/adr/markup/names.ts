/** The file names of each markup. They stand apart so that telling a document loads no parser. */
export const NAMES = {
  markdown: /\.(md|markdown|mdx)$/i,
  restructured: /\.(rst|rest)$/i,
  asciidoc: /\.(adoc|asciidoc|asc)$/i,
};

const ANY = new RegExp(
  Object.values(NAMES)
    .map(({ source }) => source)
    .join("|"),
  "i",
);

export function isDocument(path: string): boolean {
  return ANY.test(path);
}
