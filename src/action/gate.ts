import { Failure } from "../failure.ts";
import type { Adviser } from "../gate/advice.ts";
import { describeFailure } from "../gate/report.ts";
import { runGate } from "../gate/run.ts";
import { connect, connectionFrom } from "../github/client.ts";
import { currentEvent, isFromFork } from "../github/event.ts";
import { modelOf, runAction } from "./runner.ts";

await runAction(async (job) => {
  try {
    const github = connect(
      { ...connectionFrom(process.env, job.token), isFork: isFromFork(currentEvent()) },
      job.log,
    );
    const model = modelOf(job);
    const adviser: Adviser | undefined =
      model &&
      (async (texts, limits) => {
        const { adviseOnDiff } = await import("../model/advice.ts");
        return adviseOnDiff(model, texts, job.log, limits);
      });
    const { verdict, summary } = await runGate(github, currentEvent(), job.log, adviser);
    job.summary(...summary);
    const { required = false, pass = true, mode, adrs = [], waiver, problems = [] } = verdict ?? {};
    job.output("required", required);
    job.output("pass", pass);
    job.output("adrs", JSON.stringify(adrs));
    const message = problems.map((problem) => problem.message).join("\n");
    if (pass)
      job.log.info(required ? `The gate passes: ${waiver ?? adrs.join(", ")}` : "No ADR is required.");
    else if (mode === "advise") job.log.warn(message);
    else job.fail(message);
  } catch (error) {
    if (error instanceof Failure) job.summary(describeFailure(error.message));
    throw error;
  }
});
