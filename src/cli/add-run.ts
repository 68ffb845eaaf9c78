import { join } from "node:path";
import { nextAdrPath } from "../adr/location.ts";
import { slugOf } from "../adr/name.ts";
import { openProject } from "../check/project.ts";
import { Failure } from "../failure.ts";
import { resolveInside } from "../files/inside.ts";
import { gateProblems } from "../gate/writes.ts";
import { labelOf, parseAddress } from "../git/address.ts";
import { openRepository } from "../git/repository.ts";
import { workTree } from "../git/trees.ts";
import { fetchOffer } from "../upkeep/upstream/offer.ts";
import { planAdd } from "../upkeep/upstream/plan.ts";
import { nameFor, readUpstreams } from "../upkeep/upstream/record.ts";
import { sentenceOf, titleOf } from "../upkeep/upstream/wording.ts";
import { type CommonFlags, print, setVerdict } from "./command.ts";
import { carryOut, today } from "./decided.ts";
import { printable } from "./terminal.ts";

export async function runAdd(given: string, flags: CommonFlags & { overwrite?: string[] }): Promise<void> {
  const repository = await openRepository(flags.repo);
  const { root } = repository;
  const address = parseAddress(given, root, ".");
  const project = await openProject(repository, workTree(repository));
  const { tree, config } = project;
  const upstreams = await readUpstreams(tree);
  const offer = await fetchOffer(repository, address);
  const date = today();
  const isUpdate = upstreams.some(({ name }) => name === nameFor(offer.url, upstreams));
  const adrPath = await nextAdrPath(tree, config.adr, slugOf(titleOf(offer.url, isUpdate)), { date });
  const { steps, files, decides } = await planAdd(project, offer, {
    adrPath,
    date,
    overwrite: flags.overwrite,
  });
  const astray = files.find(({ path }) => path !== adrPath && resolveInside(root, path) !== join(root, path));
  if (astray)
    throw new Failure(`A symbolic link leads ${astray.path} elsewhere. Put what it leads to in its place.`);
  const problems = decides ? await gateProblems(tree, files, adrPath) : [];

  const lines = [
    `${labelOf(offer)} is at ${offer.commit.slice(0, 12)}.`,
    ...steps.filter(({ outcome }) => outcome !== "unchanged").map(sentenceOf),
    ...(decides ? [] : ["No rule was changed."]),
  ];
  carryOut(root, { files, adr: decides ? adrPath : undefined }, lines);
  for (const { message } of problems) print(printable(`The gate needs more: ${message}`));
  setVerdict(steps.every(({ outcome }) => outcome !== "conflict"));
}
