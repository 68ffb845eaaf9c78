import { openHead } from "../evidence/snapshot.ts";
import { Failure } from "../failure.ts";
import { noCache } from "../files/cache.ts";
import { type Repository, resolveCommit } from "../git/repository.ts";
import type { Language } from "../lang/language.ts";
import { dialectOfSource } from "../lang/languages.ts";
import { completed } from "../learn/examples.ts";
import { harden } from "../learn/harden.ts";
import type { Example } from "../learn/snippet.ts";
import type { Log } from "../log.ts";
import type { Candidate, Rejection } from "../rule/candidate.ts";
import { type Draft, renamed } from "../rule/draft.ts";
import { fixturesPath, rulePath } from "../rule/paths.ts";
import { formatFixtures, formatRule } from "../rule/write.ts";
import { candidateFromExamples } from "../sources/examples/examples.ts";
import { type Incident, learnFromCommit } from "../sources/examples/incident.ts";
import { plural } from "../words.ts";

function draftOf(id: string, { rule, fixtures, title, blindSpots, nearMisses }: Candidate): Draft {
  return renamed({ rule, fixtures: harden(rule, fixtures, nearMisses).fixtures, title, blindSpots }, id);
}

export function draftOfExamples(
  id: string,
  language: Language,
  examples: readonly Example[],
): Draft | Rejection {
  const found = candidateFromExamples(language, examples, id);
  return "reason" in found ? found : draftOf(id, found);
}

export async function draftOfCommit(
  id: string,
  repository: Repository,
  { revision, language, pick }: { revision: string; language?: Language; pick?: number },
  log: Log,
): Promise<Draft | Rejection> {
  const commit = await resolveCommit(repository, revision);
  const incident = await learnFromCommit(
    await openHead(repository, { cache: noCache, log }),
    commit,
    language,
  );
  log.progress("");
  const { rungs } = incident;
  if (rungs.length === 0) return { id, reason: withoutRule(id, revision, incident) };
  const listed = rungs.toSorted((a, b) => b.hits.length - a.hits.length);
  const list = listed
    .map(({ candidate, hits }, index) => `  ${index + 1}. ${candidate.title} (${plural(hits.length, "hit")})`)
    .join("\n");
  const chosen = pick === undefined ? rungs[0] : listed[pick - 1];
  if (!chosen) throw new Failure(`There is no rule ${pick} to pick. ${revision} gives:\n${list}`);
  if (rungs.length > 1)
    log.info(
      `${revision} can be read as these rules, from wide to narrow:\n${list}\nTaking rule ${listed.indexOf(chosen) + 1}. Choose another with --pick.`,
    );
  if (chosen.isDoubtful && pick === undefined)
    log.warn(
      "Little speaks for this rule, and it may miss the point of the commit. Read its hits, or show the mistake with --bad and --good.",
    );
  return { ...draftOf(id, chosen.candidate), commit };
}

/** Says what the commit changed, and gives a person the files to start from. */
function withoutRule(id: string, revision: string, { changed }: Incident): string {
  const [first] = changed;
  if (!first)
    return `${revision} changes no production code in a language that is mined. Try --bad and --good.`;
  const signed = (sign: string, code: string): string[] =>
    code
      ? code
          .split("\n")
          .slice(0, 8)
          .map((line) => `  ${sign} ${line}`)
      : [];
  const { before, after } = completed(first.syntax, first, []) ?? first;
  const dialect = dialectOfSource(first.path) ?? first.syntax.language.dialects[0];
  const document = {
    id,
    dialect,
    severity: "error",
    message: "Say what goes wrong.",
    rule: { pattern: first.before || "replace_me()" },
  } as const;
  return [
    `no rule tells the code before ${revision} from the code after it. It changed:`,
    ...changed.flatMap((each) => [
      `${each.path}:${each.line}`,
      ...signed("-", each.before),
      ...signed("+", each.after),
    ]),
    `\nTo write one, start from these two files, and judge it with \`linter-miner prove ${id} --fix-commit ${revision}\`.\n`,
    `==> ${rulePath(id)} <==\n${formatRule({ id, documents: [document] })}`,
    `==> ${fixturesPath(id)} <==\n${formatFixtures([{ id, valid: [after], invalid: [before] }])}`,
  ].join("\n");
}
