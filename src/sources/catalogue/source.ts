import { dialectOfPath, languages } from "../../lang/languages.ts";
import { openLinters } from "../../linters/stock.ts";
import type { Candidate, Rejection } from "../../rule/candidate.ts";
import type { Source } from "../source.ts";
import { entriesOf } from "./entries.ts";

export const catalogue: Source = {
  name: "catalogue",
  async suggest({ snapshot: { tree, sourcePaths, sources, log } }) {
    const present = new Set(sourcePaths.map(dialectOfPath));
    const entries = languages
      .filter(({ dialects }) => dialects.some((dialect) => present.has(dialect)))
      .flatMap(entriesOf);
    const linters = await openLinters(tree, sourcePaths, log, sources);
    const candidates: Candidate[] = [];
    const rejected: Rejection[] = [];
    for (const entry of entries) {
      const stock = await linters.stockRuleFor(entry, []);
      const reason =
        stock?.isOn &&
        `The repository already enables \`${stock.rule}\` in ${stock.linter}, which reports the same.`;
      if (reason) rejected.push({ id: entry.rule.id, reason });
      else candidates.push(entry);
    }
    return { candidates, rejected };
  },
};
