import picocolors from "picocolors";
import { z } from "zod";
import { check } from "../check/check.ts";
import { annotation, github } from "../check/formats/github.ts";
import { sarif } from "../check/formats/sarif.ts";
import { renderTests, testHeadline } from "../check/formats/tests.ts";
import { text } from "../check/formats/text.ts";
import { openProject } from "../check/project.ts";
import { headline, onlyNew } from "../check/report.ts";
import { scopeOf } from "../check/scope.ts";
import { filesUrlIn, summaryOf } from "../check/summary.ts";
import { testRules } from "../check/test.ts";
import { printable } from "../cli/terminal.ts";
import { Failure, messageOf } from "../failure.ts";
import { writeFiles } from "../files/write.ts";
import { type ChangeEnds, fetchBases, fetchFolder } from "../git/fetch-base.ts";
import { deepen } from "../git/remote.ts";
import { currentEvent } from "../github/event.ts";
import { codeBlock, shorten } from "../github/text.ts";
import { HOME } from "../rule/paths.ts";
import { runAction } from "./runner.ts";
import { openWorkspace } from "./workspace.ts";

const MAX_FIXTURE_REPORT = 50_000;

const commit = z.string().regex(/^[0-9a-f]{40,64}$/);
const end = z.object({ sha: commit });
const changeSchema = z.union([
  z
    .object({ pull_request: z.object({ base: end, head: end }) })
    .transform(({ pull_request: { base, head } }): ChangeEnds => ({ base: base.sha, head: head.sha })),
  z
    .object({ merge_group: z.object({ base_sha: commit }) })
    .transform(({ merge_group }): ChangeEnds => ({ base: merge_group.base_sha })),
]);

/** Other events, such as a push, have no base, and the baselines decide. */
function currentChange(): ChangeEnds | undefined {
  const { name, payload } = currentEvent();
  if (name !== "pull_request" && name !== "merge_group") return undefined;
  const { data } = changeSchema.safeParse(payload);
  if (data) return data;
  throw new Failure(`The ${name} event names no base commit. Push again to start a new run.`);
}

await runAction(async (job) => {
  const repository = await openWorkspace(job);
  const access = { serverUrl: process.env.GITHUB_SERVER_URL ?? "https://github.com", token: job.token };
  await fetchFolder(repository, HOME, access);
  const installed = await openProject(repository);
  const tests = await testRules(installed.tree);
  const change = installed.rules.length > 0 ? currentChange() : undefined;
  const bases = change && (await fetchBases(repository, change, access));
  // The fetch may have brought files that a sparse checkout lacked.
  const project = repository.partial ? await openProject(repository) : installed;
  const scope = await scopeOf(project, { bases });
  let report = await check(project, scope);
  // A finding that seems new may be one that seems gone, with a variable renamed. Only the history can tell.
  if (!bases && repository.shallow && report.rules.some((tally) => tally.new > 0 && tally.fixed > 0)) {
    const deepened = await deepen(repository, access).catch((error) => job.log.warn(messageOf(error)));
    if (deepened) report = await check({ ...project, repository: deepened }, scope);
  }

  const style = { colours: picocolors.createColors(false), printable, context: 0, all: false };
  const fixtures = renderTests(tests, style);
  job.log.info(`${fixtures}\n\n${text.render(report, style)}`);
  const broken = [
    ...tests.strays,
    ...tests.rules
      .flatMap(({ failures }) => failures)
      .map(({ path, id, list, number, reason }) => ({
        path,
        message: `${list} fixture ${number} of ${id}: ${reason}`,
      })),
  ];
  const annotations = broken.map(({ path, message }) => annotation("error", { file: path }, message, style));
  process.stdout.write(`${[...annotations, github.render(report, style)].join("\n")}\n`);
  job.summary(
    ...(tests.pass ? [] : ["## linter-miner test failed", codeBlock(shorten(fixtures, MAX_FIXTURE_REPORT))]),
    ...summaryOf(report, filesUrlIn(process.env)),
  );

  const sarifFile = job.input("sarif-file");
  const fresh = onlyNew(report);
  if (sarifFile) writeFiles(repository.root, [{ path: sarifFile, content: sarif.render(fresh, style) }]);
  job.output("new", fresh.findings.length);
  job.output(
    "fixed",
    report.rules.reduce((sum, { fixed }) => sum + fixed, 0),
  );
  if (!tests.pass) job.fail(`Fixtures: ${testHeadline(tests)}`);
  if (!report.pass) job.fail(headline(report));
});
