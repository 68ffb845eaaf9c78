import { z } from "zod";
import { codeBlock } from "../adr/write.ts";
import { proposalOf } from "../mine/draft.ts";
import { defineTool, type Tool } from "../model/tool.ts";
import { candidateIn, filesOf, keepIn, withdrawFrom } from "../sources/agent/folder.ts";
import type { Host } from "../sources/agent/proving.ts";
import type { Session } from "./tasks.ts";

/** What becomes of an accepted rule: it is kept in the folder, if there is one, and its files are shown on request. */
export function hostFor(session: Session, folder: string | undefined): Host {
  return {
    hasFiles: true,
    async prepare(candidate, snapshot) {
      if (folder === undefined) return candidate;
      // What is proved is what `mine --candidates` will read.
      const asKept = await candidateIn(candidate.rule.id, filesOf(candidate), snapshot);
      return { ...asKept, citedHits: candidate.citedHits };
    },
    // A client that only proves rules has no other way to get the files.
    async accepted(
      { candidate, proved, proof },
      snapshot,
      wantsFiles = folder === undefined && session.tasksTaken === 0,
    ) {
      if (folder !== undefined) keepIn(folder, candidate);
      snapshot.memo.save();
      const kept = folder !== undefined && `It is kept as ${candidate.rule.id}.yml among the candidates.`;
      if (!wantsFiles)
        return kept || "To adopt it, call again with files: true, and write the files that you get.";
      const { files } = await proposalOf(proved, proof, snapshot);
      const shown = Object.values(files).map(({ path, content }) => `${path}\n${codeBlock(content, "")}`);
      return [kept, "To adopt the rule, write these files as they are.", ...shown]
        .filter(Boolean)
        .join("\n\n");
    },
  };
}

export const withdrawingTool = (folder: string): Tool =>
  defineTool(
    {
      name: "withdraw_rule",
      description:
        "Takes back an accepted rule that you no longer stand behind. Proving one with the same id replaces it.",
      input: z.object({ id: z.string() }),
    },
    ({ id }) => {
      withdrawFrom(folder, id);
      return "It is withdrawn.";
    },
  );
