import { Failure } from "../failure.ts";
import type { Adviser } from "../gate/advice.ts";
import { describeFailure } from "../gate/report.ts";
import { runGate } from "../gate/run.ts";
import { connect, connectionFrom } from "../github/client.ts";
import { currentEvent } from "../github/event.ts";
import { modelOf, runAction } from "./runner.ts";

await runAction(async (job) => {
  try {
    const github = connect(connectionFrom(process.env, job.token), job.log);
    const model = modelOf(job);
    const adviser: Adviser | undefined =
      model &&
      (async (texts, limits) => {
        const { adviseOnDiff } = await import("../model/advice.ts");
        return adviseOnDiff(model, texts, job.log, limits);
      });
    const { verdict, summary } = await runGate(github, currentEvent(), job.log, adviser);
    job.summary(...summary);
    job.output("required", verdict.required);
    job.output("pass", verdict.pass);
    job.output("adrs", JSON.stringify(verdict.adrs));
    if (!verdict.pass) job.fail(verdict.problems.map(({ message }) => message).join("\n"));
    else
      job.log.info(verdict.required ? `The gate passes: ${verdict.adrs.join(", ")}` : "No ADR is required.");
  } catch (error) {
    if (error instanceof Failure) job.summary(describeFailure(error.message));
    throw error;
  }
});
