import { withDocuments } from "../prove/narrow.ts";
import type { Proved } from "../prove/prove.ts";
import type { Api, Candidate } from "../rule/candidate.ts";
import { invalidFixtures, type KnownRule } from "../rule/known.ts";
import { firesOn, repeats } from "../scan/fires.ts";
import type { Ranked, Selection } from "./select.ts";

export const sameMistake = (id = ""): string =>
  `It stands for the same mistake as \`${id}\`, which ranks higher.`;

/** Takes a proved candidate, unless a better one already stands for the same mistake. */
export function admit(next: Ranked | undefined, { chosen, rejected }: Selection): void {
  if (!next) return;
  const { candidate, proof, facts } = next;
  const { id } = candidate.rule;
  const own = invalidFixtures(candidate.rule, candidate.fixtures);
  const places = ({ fixes }: Proved["proof"]): string[] =>
    fixes.map(({ commit, path, line }) => `${commit} ${path} ${line}`);
  const twin = chosen.find((other) => {
    const theirs = new Set(places(other.proof));
    const shared = places(proof).filter((place) => theirs.has(place)).length;
    if (shared > 0 && shared * 2 >= proof.fixes.length) return true;
    if (candidate.rule.documents[0].dialect !== other.candidate.rule.documents[0].dialect) return false;
    if (leavesNothingFor(other.candidate, candidate, own)) return true;
    const theirCases = invalidFixtures(other.candidate.rule, other.candidate.fixtures);
    // Two rules from history are one where either would report the other's mistakes a second time.
    if (candidate.citedFixes && other.candidate.citedFixes)
      return (
        repeats(other.candidate.rule, candidate.rule, own) ||
        repeats(candidate.rule, other.candidate.rule, theirCases)
      );
    return firesOn(other.candidate.rule, own) && firesOn(candidate.rule, theirCases);
  });
  const rival = chosen.find(
    (other) => contradicts(other.candidate, candidate) || contradicts(candidate, other.candidate),
  );
  if (rival)
    rejected.push({
      id,
      facts,
      reason: `It contradicts \`${rival.candidate.rule.id}\`, which ranks higher: one advises what the other bans.`,
    });
  else if (twin)
    rejected.push({
      id,
      facts,
      reason: sameMistake(twin.candidate.rule.id),
    });
  else
    chosen.push(
      chosen.some((other) => other.candidate.rule.id === id)
        ? { ...next, candidate: renamed(candidate, `${id}-${chosen.length + 1}`) }
        : next,
    );
}

/** Whether the first bans a whole module, and the second only members of it, which go with the import. */
function leavesNothingFor(wide: Candidate, narrow: Candidate, cases: KnownRule["invalid"]): boolean {
  const modulesOf = (wanted: Api["role"]): string[] =>
    (wide.apis ?? []).flatMap(({ role, name, module }) => (role === wanted && name === "*" && module) || []);
  const banned = modulesOf("banned");
  const members = (narrow.apis ?? []).filter(({ role }) => role === "banned");
  if (members.length === 0 || !members.every(({ module = "" }) => banned.includes(module))) return false;
  // A module that is only spelt anew, as `node:fs` for `fs`, keeps its members.
  const importing = (advised: string): KnownRule["invalid"] => {
    const moved = (code: string): string =>
      code.replace(/(?<=["'])[^"'\s]+(?=["'])/g, (module) => (banned.includes(module) ? advised : module));
    return Object.fromEntries(
      Object.entries(cases).map(([dialect, codes]) => [
        dialect,
        codes.map(moved).filter((code) => !codes.includes(code)),
      ]),
    );
  };
  return (
    firesOn(wide.rule, cases) &&
    !modulesOf("advised").some((module) => firesOn(narrow.rule, importing(module)))
  );
}

const contradicts = ({ apis: own = [] }: Candidate, { apis: other = [] }: Candidate): boolean =>
  other.some(({ role }) => role === "advised") &&
  own.some(
    (api) =>
      api.role === "advised" &&
      other.some(({ role, name, module }) => role === "banned" && name === api.name && module === api.module),
  );

export function renamed(candidate: Candidate, id: string): Candidate {
  const rename = (old: string): string => id + old.slice(candidate.rule.id.length);
  const { rule } = withDocuments(candidate, (document) => ({ ...document, id: rename(document.id) }));
  return {
    ...candidate,
    rule: { ...rule, id },
    fixtures: candidate.fixtures.map((one) => ({ ...one, id: rename(one.id) })),
  };
}
