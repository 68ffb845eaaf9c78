// Runs every entry of the catalogue on the production code at HEAD of some repositories, and prints each hit.
// Usage: node scripts/run.mjs bench/catalogue.ts REPOSITORY…
import { readText } from "../src/files/tree.ts";
import { openRepository } from "../src/git/repository.ts";
import { commitTree } from "../src/git/trees.ts";
import { groupBy } from "../src/group.ts";
import { languages } from "../src/lang/languages.ts";
import { roleOfPath, saysGenerated } from "../src/lang/roles.ts";
import { scan } from "../src/scan/scan.ts";
import { entriesOf } from "../src/sources/catalogue/entries.ts";

const rules = languages.flatMap(entriesOf).map(({ rule }) => rule);

for (const folder of process.argv.slice(2)) {
  const tree = await commitTree(await openRepository(folder), "HEAD");
  const paths: string[] = [];
  for (const path of await tree.paths()) {
    if (roleOfPath(path) === "source" && !saysGenerated((await readText(tree, path)) ?? "")) paths.push(path);
  }
  const before = process.cpuUsage();
  const { findings, scanned } = await scan(tree, rules, { paths });
  const { user, system } = process.cpuUsage(before);
  console.log(`${folder}: ${scanned.length} files, ${((user + system) / 1e6).toFixed(1)} s of CPU`);
  for (const [rule, hits] of groupBy(findings, (finding) => finding.rule)) {
    console.log(`  ${rule}: ${hits.length}`);
    for (const { path, line } of hits) console.log(`    ${path}:${line}`);
  }
}
