import type { Import } from "../../lang/names.ts";
import { ignoring, literalGlob } from "../../prove/narrow.ts";
import type { Candidate, Mention, Rejection } from "../../rule/candidate.ts";
import { candidateOfDraft } from "../../shape/draft.ts";
import type { ImportsOf } from "../../shape/shape.ts";
import { agreesWith } from "../../shape/witnesses.ts";
import type { Prospect, SourceInput } from "../source.ts";
import type { Reviewed } from "./reviewed.ts";

import { scoreOf } from "./score.ts";
import { type Family, isBug, isClear } from "./weigh.ts";

export function prospectOf(id: string, family: Family, reviewed: Reviewed, input: SourceInput): Prospect {
  const [first] = family.members;
  return {
    id,
    group: `${first.syntax.language.id} ${first.shape.name} ${first.form} ${first.shape.isOmission ? first.into : ""}`,
    ...scoreOf(family, input.snapshot.time),
    hits: family.tally.hits,
    places: () =>
      family.members.flatMap(({ witnesses }) =>
        witnesses.map(({ commit, change, edit }) => `${commit.id} ${change.path} ${edit.line}`),
      ),
    isAskedFor: input.fromCommit !== undefined,
    isClear: isClear(family.tally, input.snapshot.time),
    write: () => candidateOfFamily(id, family, reviewed, input),
  };
}

async function candidateOfFamily(
  id: string,
  { members, tally, ignored }: Family,
  reviewed: Reviewed,
  { snapshot, remarks, fromCommit }: SourceInput,
): Promise<Candidate | Rejection> {
  const [first] = members;
  const { syntax } = first;
  const importsOf: ImportsOf = ({ change, commit }, side) => {
    const path = side === "before" ? (change.oldPath ?? change.path) : change.path;
    // A review shows a few lines of a file, whose imports are taken to be today's.
    const blob = reviewed.mentions.has(commit) ? snapshot.tree.blobs.get(path) : change[side];
    return snapshot.memo.recall(
      ["imports", path, blob],
      async (): Promise<Import[]> =>
        syntax.names.imports((blob && (await snapshot.textOf(blob))) || "", path),
    );
  };
  const draft = await first.shape.draft(members, importsOf);
  if (typeof draft === "string") return { id, reason: draft };
  const witnesses = members.flatMap((member) => member.witnesses);
  const commits = [...new Set(witnesses.map(({ commit }) => commit))];
  const agreeing = members.flatMap(({ into, witnesses: own }) =>
    own.filter((witness) => agreesWith(into, witness)),
  );
  const cited = agreeing.filter(({ commit }) => !reviewed.mentions.has(commit));
  const closed = remarks.incidents.filter((incident) =>
    commits.some((commit) => incident.commits.includes(commit.id)),
  );
  const candidate = candidateOfDraft(
    syntax,
    draft,
    cited.length > 0 ? "history" : "review",
    isBug(first, tally) ? "bug" : "convention",
  );
  if ("reason" in candidate) return candidate;
  const mentions: Mention[] = [
    ...closed.map(({ url, title }) => ({ url, title })),
    ...commits.flatMap((commit) => reviewed.mentions.get(commit) ?? []),
  ];
  const folders = ignored.map((folder) => `\`${folder}\``).join(", ");
  return {
    ...ignoring(
      candidate,
      ignored.map((folder) => `${literalGlob(folder)}**`),
    ),
    blindSpots: [
      ...candidate.blindSpots,
      ...(folders ? [`It leaves out ${folders}, where the old form is in use and was never fixed.`] : []),
    ],
    citedFixes: cited.map(({ commit, change, edit }) => ({
      commit: commit.id,
      path: change.oldPath ?? change.path,
      line: edit.line,
    })),
    ...(mentions.length > 0 && { mentions }),
    ...(fromCommit && { isAskedFor: true }),
  };
}
