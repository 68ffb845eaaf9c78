import { accessSync, constants, existsSync, realpathSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { Failure } from "../failure.ts";
import { addCommand, type CommonFlags, printJson, type Register, wholeNumber } from "./command.ts";

interface Flags extends CommonFlags {
  out?: string;
  json?: boolean;
  max: number;
}

export const report: Register = (program, log) => {
  addCommand(program, "report", "write one page on the proposals, the rules and their health")
    .option("--out <file>", "the HTML file to write")
    .option("--json", "print the same data as JSON")
    .option("--max <n>", "the most proposals; 0 mines nothing", wholeNumber(0, 9999), 10)
    .action(async (flags: Flags) => {
      if (!flags.out && !flags.json)
        throw new Failure("Give --out FILE.html for the page, or --json for its data.");
      const target = flags.out && targetOf(flags.out);
      const { openRepository } = await import("../git/repository.ts");
      const { openCache } = await import("../files/cache.ts");
      const { writeFiles } = await import("../files/write.ts");
      const { makeReport } = await import("../report/report.ts");
      const { renderPage } = await import("../report/page.ts");
      const repository = await openRepository(flags.repo);
      const cache = openCache(repository.gitDir, flags, log);
      const data = await makeReport(repository, { log, cache, max: flags.max });
      if (target) {
        writeFiles(target.root, [{ path: target.path, content: renderPage(data) }]);
        log.info(`Wrote ${flags.out}.`);
      }
      if (flags.json) printJson(data);
    });
};

/** The nearest folder that exists, and the path from it. Mining takes a while, so a fault is found first. */
function targetOf(out: string): { root: string; path: string } {
  if (!/\.html?$/i.test(out)) {
    throw new Failure(`--out writes a page, so "${out}" must end in .html. For the data, use --json.`);
  }
  let root = dirname(resolve(out));
  while (!existsSync(root)) root = dirname(root);
  try {
    accessSync(root, constants.W_OK);
  } catch {
    throw new Failure(`Cannot write ${out}: ${root} is not writable. Give --out another place.`);
  }
  return { root: realpathSync(root), path: relative(root, resolve(out)) };
}
