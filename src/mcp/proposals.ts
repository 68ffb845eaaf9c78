import { z } from "zod";
import type { Snapshot } from "../evidence/snapshot.ts";
import { Failure } from "../failure.ts";
import type { Mined } from "../mine/miner.ts";
import type { Proposal } from "../mine/proposal.ts";
import { defineTool, type Tool } from "../model/tool.ts";
import type { Rejection } from "../rule/candidate.ts";
import { clipped, page, paged, sampleOf } from "../sources/agent/lists.ts";
import { plural } from "../words.ts";

const SHOWN = { lines: 25, hits: 10 };

export function proposalsTool(mined: () => Promise<Mined>, open: () => Promise<Snapshot>): Tool {
  return defineTool(
    {
      name: "list_proposals",
      description:
        "Lists what the miner proposes without a model, and then what it rejects and why. The first call takes as long as a run of mine.",
      input: z.object({ id: z.string().max(200).optional().describe("Show this one's rule and hits"), page }),
    },
    async ({ id, page }) => {
      const { proposals, rejected, summary } = await mined();
      // Most of the catalogue is idle in any one repository.
      const isIdle = ({ reason }: Rejection): number => Number(reason.startsWith("It fires nowhere"));
      const refusals = rejected
        .toSorted((a, b) => isIdle(a) - isIdle(b))
        .map((each) => ({ id: each.id, line: `Rejected ${each.id}: ${each.reason}` }));
      if (id === undefined) {
        const { items, end } = paged(
          [...proposals.map(lineOf), ...refusals.map(({ line }) => line)],
          SHOWN.lines,
          page,
        );
        return [summary, ...items.map(clipped), ...end].join("\n");
      }
      const proposal = proposals.find((each) => each.id === id);
      const refusal = refusals.find((each) => each.id === id);
      if (refusal) return refusal.line;
      if (!proposal) throw new Failure(`No proposal has the id "${id}". Without an id, they are listed.`);
      const hits = sampleOf(proposal.proof.hits, await open(), SHOWN.hits, 2);
      return [lineOf(proposal), hits, proposal.files.rule.content].filter(Boolean).join("\n\n");
    },
  );
}

const lineOf = ({ id, recommended, proof, decision }: Proposal): string =>
  `${recommended ? "Recommended" : "Proposed"} ${id} (fixed ${proof.backtest.fixed}, ${plural(proof.hits.length, "hit")}): ${decision}`;
