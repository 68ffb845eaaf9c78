import { groupBy } from "../../../group.ts";
import { quoted } from "../../../model/converse.ts";
import type { Lead } from "../../lead.ts";
import type { Remarks } from "../../remarks.ts";
import type { Task } from "./task.ts";

export const LEAD_LENGTH = 6000;

export const leadTasks = (leads: readonly Lead[], remarks: Remarks): Task[] =>
  byRecurrence(leadsOf(leads, remarks)).map(leadTask);

/** A correction or an incident that stands alone is too little for the history source, but a model can read it. */
function leadsOf(leads: readonly Lead[], remarks: Remarks): Lead[] {
  const all = [
    ...leads,
    ...remarks.leads,
    ...remarks.corrections.map(({ path, before, after, title, url }): Lead => {
      const text = `A review comment on ${path}: ${title}\n\nBefore:\n${before}\n\nAfter:\n${after}`;
      return { key: url, source: "review", text, mention: { title, url } };
    }),
    ...remarks.incidents.map(({ kind, title, url, commits }): Lead => {
      const text = `A reported problem: ${title}\n\nFixed by: ${commits.join(", ")}`;
      return { key: url, source: kind, text, mention: { title, url } };
    }),
  ];
  return [...new Map(all.map((lead) => [lead.key, lead])).values()];
}

/** What people keep saying comes first: the leads that name, in backticks, what other leads name too. */
function byRecurrence(leads: readonly Lead[]): Lead[] {
  const named = leads.map((lead) => ({
    lead,
    names: new Set(lead.text.match(/(?<=`)\w+(?:[.:]+\w+|\(\))+(?=[`(])/g)),
  }));
  const uses = groupBy(
    named.flatMap(({ names }) => [...names]),
    (name) => name,
  );
  return named
    .map(({ lead, names }) => ({
      lead,
      score: Math.max(1, ...[...names].map((name) => uses.get(name)?.length ?? 0)),
    }))
    .sort((a, b) => b.score - a.score)
    .map(({ lead }) => lead);
}

function leadTask({ key, source, text, mention }: Lead): Task {
  const prompt = `Does this lead show a mistake that a rule could stop from recurring here?\n\n${quoted(source, text.slice(0, LEAD_LENGTH))}`;
  return {
    key: `lead:${key}`,
    version: "",
    kind: source,
    write: async () => prompt,
    lead: { text, mention },
  };
}
