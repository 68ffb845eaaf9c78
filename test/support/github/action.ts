import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { dist, projectRoot, run } from "../cli.ts";
import { scratchFolder } from "../repository.ts";
import { branchEvent } from "./views.ts";

let published: { root: string; bin: string } | undefined;

/** What a runner downloads, far from any node_modules, and a PATH with git but neither node nor npm. */
function publish() {
  const [root, bin] = [scratchFolder(), scratchFolder()];
  cpSync(dist, join(root, "dist"), { recursive: true });
  for (const path of ["action.yml", "gate", "check"])
    cpSync(projectRoot + path, join(root, path), { recursive: true });
  symlinkSync(execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim(), join(bin, "git"));
  return { root, bin };
}

/** A checkout of the event's commit as actions/checkout makes it: shallow unless `depth` is 0. */
export function checkout(hub, event = branchEvent(hub, "schedule"), depth = 1, folder = scratchFolder()) {
  const git = (...args) => execFileSync("git", args, { cwd: folder, stdio: "pipe" });
  git("init", "-q", "--template=");
  git("remote", "add", "origin", `file://${hub.bare.root}`);
  git(
    "fetch",
    "-q",
    "origin",
    ...(depth ? [`--depth=${depth}`] : ["+refs/heads/*:refs/remotes/origin/*"]),
    event.sha,
  );
  git("checkout", "-q", "--detach", event.sha);
  return folder;
}

/**
 * Runs a built action as the runner does. `folder` holds its action.yml: "", "gate" or "check".
 * `token` is the job's GITHUB_TOKEN. The result's `log` is stdout without the command that masks the token.
 */
export async function runAction(
  hub,
  folder,
  {
    inputs = {},
    event = branchEvent(hub, "schedule"),
    token = hub.token(),
    workspace = scratchFolder(),
    env = {},
  } = {},
) {
  published ??= publish();
  const action = parse(readFileSync(join(published.root, folder, "action.yml"), "utf8"));
  if (action.runs.using !== "node24") throw new Error(`The runner has no ${action.runs.using}.`);
  const temp = scratchFolder();
  const file = (name, content = "") => {
    writeFileSync(join(temp, name), content);
    return join(temp, name);
  };
  const variables = {
    ...hub.env,
    ...inputVariables(action, inputs, token),
    PATH: published.bin,
    GITHUB_ACTIONS: "true",
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_SHA: event.sha,
    GITHUB_REF: event.ref,
    GITHUB_BASE_REF: event.payload.pull_request?.base.ref ?? "",
    GITHUB_EVENT_PATH: file("event.json", JSON.stringify(event.payload)),
    GITHUB_OUTPUT: file("output"),
    GITHUB_STEP_SUMMARY: file("summary"),
    RUNNER_TEMP: temp,
    ...env,
  };
  const main = join(published.root, folder, action.runs.main);
  const result = await run(process.execPath, [main], { cwd: workspace, env: variables });

  const written = readFileSync(variables.GITHUB_OUTPUT, "utf8").matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm);
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
  const undeclared = Object.keys(outputs).find((name) => !action.outputs?.[name]);
  if (undeclared) throw new Error(`action.yml does not declare the output "${undeclared}".`);
  const summary = readFileSync(variables.GITHUB_STEP_SUMMARY, "utf8");
  const log = result.stdout.replace(/^::add-mask::.*\n/gm, "");
  const texts = [...hub.pulls, ...hub.comments].map(({ body }) => body);
  const files = spawnSync("grep", ["-rlE", "stand-in-token-[0-9]+-end", workspace, temp], {
    encoding: "utf8",
  });
  if (files.stdout) throw new Error(`A token was written to ${files.stdout}`);
  if (
    /stand-in-token-\d+-end/.test([log, result.stderr, summary, ...Object.values(outputs), ...texts].join())
  ) {
    throw new Error("A token was written out.");
  }
  return { ...result, log, summary, outputs };
}

function inputVariables(action, inputs, token) {
  const unknown = Object.keys(inputs).find((name) => !action.inputs[name]);
  if (unknown) throw new Error(`action.yml does not declare the input "${unknown}".`);
  return Object.fromEntries(
    Object.entries(action.inputs).map(([name, input]) => {
      const usual = String(input.default ?? "").replace(/\$\{\{ github\.token \}\}/, token);
      if (usual.includes("${{")) throw new Error(`The stand-in cannot evaluate ${usual}.`);
      return [`INPUT_${name.toUpperCase()}`, String(inputs[name] ?? usual)];
    }),
  );
}
