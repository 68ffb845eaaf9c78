import { addCommand, type CommonFlags, printJson, type Register } from "./command.ts";

export const exportRules: Register = (program, log) => {
  const parent = program.command("export").description("run the rules inside another linter");
  addCommand(parent, "golangci", "write a Go module for go vet and golangci-lint")
    .requiredOption("--out <dir>", "the module's folder")
    .action(async ({ out }: { out: string }) => {
      const { writeGoModule } = await import("../export/golangci.ts");
      writeGoModule(out);
      log.info(`Wrote ${out}. Its README.md says how to use it.`);
    });
  addCommand(
    parent,
    "findings [path...]",
    "print the new findings in Go files, as that module reads them",
  ).action(async (paths: string[], flags: CommonFlags) => {
    const { openRepository } = await import("../git/repository.ts");
    const { openProject } = await import("../check/project.ts");
    const { pathInRepository } = await import("../check/scope.ts");
    const { goFindings } = await import("../export/findings.ts");
    const { openMemos } = await import("../check/memos.ts");
    const { openCache } = await import("../files/cache.ts");
    const { workTree } = await import("../git/trees.ts");
    const repository = await openRepository(flags.repo);
    const [tree, cache] = [workTree(repository), openCache(repository.gitDir, flags, log)];
    const memos = cache.enabled ? openMemos(cache, await tree.paths()) : undefined;
    const project = await openProject(repository, tree, [], memos);
    const named = paths.map((path) => pathInRepository(repository.root, path, [flags.repo, "."]));
    printJson(await goFindings(project, named));
    memos?.save();
  });
};
