import { createHash } from "node:crypto";
import { posix } from "node:path";
import { groupBy } from "../../group.ts";
import { quoted } from "../../model/converse.ts";
import type { Mention } from "../../rule/candidate.ts";
import type { Lead } from "../lead.ts";
import type { SourceInput } from "../source.ts";
import type { Memory } from "./memory.ts";
import { isUnder, listed, normalPath } from "./reading.ts";

/** One conversation with the model. */
export interface Task {
  key: string;
  /** Changes when the task is worth trying anew. */
  version: string;
  /** Where it comes from: a lead's source, `ask` or `folder`. */
  kind: string;
  prompt: string;
  lead?: { text: string; mention?: Mention };
}

const LEAD_LENGTH = 6000;
/** About what a model reads of a folder within its steps. */
const FILES_PER_TASK = 20;

/**
 * What is left to try, in order: each kind of lead and the folders take turns, so that none starves.
 * A person's request stands alone, and is always tried.
 */
export function agendaOf(input: SourceInput, { tasks: tried }: Memory): Task[] {
  const ask = input.ask?.trim();
  if (ask) {
    const prompt = `A maintainer asks for a rule against this mistake:\n\n${ask.slice(0, LEAD_LENGTH)}`;
    return [{ key: "ask", version: "", kind: "ask", prompt }];
  }
  const lastRun = ({ key }: Task): number => tried[key]?.run ?? 0;
  const open = [...byRecurrence(leadsOf(input)).map(leadTask), ...folderTasks(input)]
    .filter(({ key, version }) => tried[key]?.settled !== version)
    .sort((a, b) => lastRun(a) - lastRun(b));
  const turnOf = (kind: string): number =>
    Object.values(tried).reduce((last, one) => (one.kind === kind ? Math.max(last, one.run) : last), 0);
  return [...groupBy(open, ({ kind }) => kind)]
    .sort(([a], [b]) => turnOf(a) - turnOf(b))
    .flatMap(([, tasks]) => tasks.map((task, round) => ({ task, round })))
    .sort((a, b) => a.round - b.round)
    .map(({ task }) => task);
}

/** A correction or an incident that stands alone is too little for the history source, but a model can read it. */
function leadsOf({ leads, remarks }: SourceInput): Lead[] {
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
  return { key: `lead:${key}`, version: "", kind: source, prompt, lead: { text, mention } };
}

function folderTasks({ snapshot: { sourcePaths, tree }, focus }: SourceInput): Task[] {
  const paths = sourcePaths.filter((path) => isUnder(normalPath(focus || undefined), path));
  return [...groupBy(paths, posix.dirname)]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([folder, files]) =>
      Array.from({ length: Math.ceil(files.length / FILES_PER_TASK) }, (_, part) => {
        const share = files.slice(part * FILES_PER_TASK, (part + 1) * FILES_PER_TASK);
        const blobs = share.map((path) => tree.blobs.get(path)).join();
        return {
          key: `folder:${folder}:${part}`,
          version: createHash("sha256").update(blobs).digest("hex").slice(0, 12),
          kind: "folder",
          prompt: `Read some of these files. Look for a convention that the code keeps with few exceptions, or a mistake that its history shows was fixed.\n\n${quoted("files", listed(share, FILES_PER_TASK))}`,
        };
      }),
    );
}
