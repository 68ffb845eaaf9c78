import { groupBy } from "../../group.ts";
import { dialectOfPath, languageOf } from "../../lang/languages.ts";
import { alreadyEnabled } from "../../linters/enabled.ts";
import { readerOf } from "../../linters/project.ts";
import type { Candidate, Rejection } from "../../rule/candidate.ts";
import type { Source } from "../source.ts";
import { entries } from "./entries.ts";
import { candidateOfEntry } from "./entry.ts";

export const catalogue: Source = {
  name: "catalogue",
  async suggest({ snapshot: { tree, sourcePaths, log } }) {
    const byLanguage = groupBy(sourcePaths, (path) => {
      const dialect = dialectOfPath(path);
      return dialect ? languageOf(dialect).id : "";
    });
    const reader = readerOf(tree, log);
    const candidates: Candidate[] = [];
    const rejected: Rejection[] = [];
    for (const entry of entries) {
      const paths = byLanguage.get(entry.language.id);
      if (!paths) continue;
      const reason = await alreadyEnabled(entry.equivalents ?? [], { ...reader, sourcePaths: paths });
      if (reason) rejected.push({ id: entry.id, reason });
      else candidates.push(candidateOfEntry(entry));
    }
    return { candidates, rejected };
  },
};
