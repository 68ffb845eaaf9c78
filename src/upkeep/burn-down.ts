import { isUtf8 } from "node:buffer";
import { slugOf } from "../adr/name.ts";
import { readBaseline } from "../baseline/read.ts";
import { UPKEEP_PREFIX } from "../bot/branch.ts";
import { reconcile } from "../bot/reconcile.ts";
import type { Note, Run } from "../bot/wanted.ts";
import { planFixes } from "../check/fix.ts";
import { openProject, type Project } from "../check/project.ts";
import { scopeOf } from "../check/scope.ts";
import { withWrites } from "../files/tree.ts";
import { baselinePathOf } from "../rule/paths.ts";
import { plural } from "../words.ts";
import { type Chore, prunings } from "./chores.ts";
import { describes, type Errand, wantedErrand } from "./tidy.ts";

/** Each rule has a branch of its own, so that GitHub remembers whose fixes were refused. */
const PREFIX = `${UPKEEP_PREFIX}-fixes/`;

/** Keeps one small pull request at a time that applies a rule's safe fix to baselined findings, and prunes them. */
export async function burnDown(run: Run, project: Project): Promise<Note[]> {
  const { survey } = run;
  const notes: Note[] = [];
  for (const branch of [...survey.branches.keys()].filter((name) => name.startsWith(PREFIX))) {
    if ((await survey.latest(branch))?.state !== "open") continue;
    const slug = branch.slice(PREFIX.length);
    const id = project.rules.find((rule) => slugOf(rule.id) === slug)?.id ?? slug;
    notes.push((await reconcile(run, wantedErrand(errandFor(id), await fixesOf(project, id)))).note);
    if ((await survey.latest(branch))?.state === "open") return notes;
  }
  for (const { id } of project.rules) {
    const chores = await fixesOf(project, id);
    if (chores.length === 0) continue;
    const errand = errandFor(id);
    const last = await survey.latest(errand.branch);
    // The bot itself closes one that has nothing left to do, which is no refusal.
    if (last?.state === "closed" && !describes(last.body, [])) continue;
    return [...notes, (await reconcile(run, wantedErrand(errand, chores))).note];
  }
  return notes;
}

function errandFor(id: string): Errand {
  return {
    name: `the pull request with fixes for \`${id}\``,
    branch: PREFIX + slugOf(id),
    subject: `Fix old findings of \`${id}\``,
    why: `This applies the fix of \`${id}\` to findings that are older than the rule, and takes them out of its baseline.`,
    footer:
      "Close it to stop these for this rule. `upkeep.burnDown: false` in the config stops them for all.",
  };
}

/** The first files of the rule's baseline that its fix changes, and then the baseline. */
async function fixesOf({ repository, tree, config, rules }: Project, id: string): Promise<Chore[]> {
  const rule = rules.find((each) => each.id === id);
  if (!rule?.documents.some(({ fix }) => fix !== undefined)) return [];
  const project = await openProject(repository, tree, [id]);
  const scope = await scopeOf(project, {});
  const { files: baselined } = await readBaseline(tree, id, baselinePathOf(rule));
  const chores: Chore[] = [];
  for (const path of scope.files.filter((each) => baselined.has(each))) {
    const {
      files: [file],
      fixed,
    } = await planFixes(project, { ...scope, files: [path] }, false);
    if (!file || !isUtf8(file.content)) continue;
    const what = `${plural(fixed, "finding")} fixed`;
    if (chores.push({ path, content: file.content.toString("utf8"), what }) === config.upkeep.burnDownFiles)
      break;
  }
  if (chores.length === 0) return [];
  const fixed = await openProject(repository, withWrites(tree, chores), [id]);
  const pruned = await prunings(
    fixed,
    chores.map(({ path }) => path),
  );
  return [...chores, ...pruned.filter(({ path }) => path === baselinePathOf(rule))];
}
