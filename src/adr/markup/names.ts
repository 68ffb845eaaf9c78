/** The file names of each markup. They stand apart so that telling a document loads no parser. */
export const NAMES = {
  markdown: /\.(md|markdown|mdx)$/i,
  restructured: /\.(rst|rest)$/i,
  asciidoc: /\.(adoc|asciidoc|asc)$/i,
};

const ALL = Object.values(NAMES);

export function isDocument(path: string): boolean {
  return ALL.some((name) => name.test(path));
}
