import { dialectOfPath, languages } from "../../lang/languages.ts";
import type { Source } from "../source.ts";
import { entriesOf } from "./entries.ts";

export const catalogue: Source = {
  name: "catalogue",
  async suggest({ snapshot: { sourcePaths } }) {
    const present = new Set(sourcePaths.map(dialectOfPath));
    const used = languages.filter(({ dialects }) => dialects.some((dialect) => present.has(dialect)));
    return { candidates: used.flatMap(entriesOf) };
  },
};
