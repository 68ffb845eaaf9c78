import { measureAhead } from "../../evidence/measure.ts";
import { dialectOfSource, languages } from "../../lang/languages.ts";
import type { Source } from "../source.ts";
import { entriesOf, isMoot } from "./entries.ts";

export const catalogue: Source = {
  name: "catalogue",
  async suggest({ snapshot, deadline }) {
    const present = new Set(snapshot.sourcePaths.map(dialectOfSource));
    const used = languages.filter(({ dialects }) => dialects.some((dialect) => present.has(dialect)));
    const candidates = used
      .flatMap((language) => entriesOf(language, snapshot.memo))
      .filter((entry) => !isMoot(entry, snapshot.sources));
    measureAhead(candidates, snapshot, deadline);
    return { candidates };
  },
};
