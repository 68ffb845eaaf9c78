import { cpSync, existsSync } from "node:fs";
import picomatch from "picomatch";
import { parse } from "yaml";
import { scratchFolder } from "../repository.ts";
import { checkout, runAction } from "./action.ts";
import { branchEvent, commentEvent, mergeGroupEvent, pullEvent } from "./views.ts";

const DEFAULT_TYPES = ["opened", "synchronize", "reopened"];
const READ = { contents: "read" };

/** The expressions that the shipped workflows use. Any other is an error, so that none is silently wrong. */
function evaluate(expression, context) {
  const term = (text) => {
    if (/^(always\(\)|!cancelled\(\)|true)$/.test(text)) return true;
    if (text === "false") return false;
    if (text.startsWith("!")) return !term(text.slice(1));
    const [, haystack, needle] = /^contains\(([\w.]+), '(.*)'\)$/.exec(text) ?? [];
    if (haystack)
      return String(term(haystack) ?? "")
        .toLowerCase()
        .includes(needle.toLowerCase());
    if (!/^[\w.-]+$/.test(text) || !(text.split(".")[0] in context))
      throw new Error(`Cannot evaluate ${text}.`);
    return text.split(".").reduce((value, key) => value?.[key], context);
  };
  const all = (text) =>
    text
      .split("&&")
      .map((one) => term(one.trim()))
      .reduce((a, b) => a && b);
  return expression
    .split("||")
    .map(all)
    .reduce((a, b) => a || b);
}

const expand = (value, context) =>
  String(value).replace(/\$\{\{(.*?)\}\}/g, (_, text) => evaluate(text, context) ?? "");

function mayRun({ if: condition = true }, hasFailed, context) {
  const text = String(condition).replace(/^\$\{\{|\}\}$/g, "");
  return (!hasFailed || /always|cancelled/.test(text)) && Boolean(evaluate(text, context));
}

/** Stand-ins for the third-party actions, with the inputs that they honour. */
const THIRD_PARTY = {
  "actions/checkout": ({ hub, event, workspace }, inputs) => {
    checkout(hub, event, Number(inputs["fetch-depth"] ?? 1), workspace);
  },
  "actions/cache/restore": ({ caches }, { path, key, "restore-keys": prefix }) => {
    const found = [...caches.keys()].findLast((name) => name === key || (prefix && name.startsWith(prefix)));
    if (found) cpSync(caches.get(found), path, { recursive: true });
    return { "cache-primary-key": key, "cache-matched-key": found };
  },
  "actions/cache/save": ({ caches, event }, { path, key }) => {
    if (event.name === "issue_comment") throw new Error("A run for a comment cannot save the cache.");
    if (existsSync(path) && !caches.has(key)) caches.set(key, path);
  },
  "actions/upload-artifact": ({ artifacts }, { name, path }) => {
    if (artifacts.has(name)) throw new Error(`The artifact ${name} is uploaded twice.`);
    if (existsSync(path)) artifacts.set(name, path);
  },
  "actions/download-artifact": ({ artifacts }, { pattern, path, "merge-multiple": merges }) => {
    for (const [name, folder] of artifacts) {
      if (picomatch(pattern)(name))
        cpSync(folder, merges === "true" ? path : `${path}/${name}`, { recursive: true });
    }
  },
};

/**
 * GitHub Actions for the stand-in: it runs the repository's own workflow files. `action` is where ours are published.
 * `others` are further actions by name: each takes its inputs and the job's setting, and fails by throwing.
 */
export function actionsOf(hub, action, { secrets = {}, vars = {}, others = {} } = {}) {
  const caches = new Map();
  /** Commit → check name → result. */
  const checks = new Map();
  const waiting = [];
  let runs = 0;

  async function runJob(run, job, strategy) {
    const permissions = job.permissions ?? run.workflow.permissions ?? READ;
    const granted = run.isFork
      ? Object.fromEntries(Object.keys(permissions).map((name) => [name, "read"]))
      : permissions;
    const token = hub.token(granted);
    const github = { token, run_id: run.id, run_attempt: 1, event: run.event.payload };
    const context = {
      ...strategy,
      github,
      secrets: run.isFork ? {} : secrets,
      vars,
      inputs: run.inputs,
      runner: { temp: scratchFolder() },
      steps: {},
    };
    const site = { ...run, hub, caches, workspace: scratchFolder() };
    const result = { conclusion: "success", steps: context.steps };
    for (const step of job.steps) {
      if (!mayRun(step, result.conclusion === "failure", context)) continue;
      const [inputs, env] = [step.with, step.env].map((values = {}) =>
        Object.fromEntries(Object.entries(values).map(([key, one]) => [key, expand(one, context)])),
      );
      const [name, ref] = step.uses.split("@");
      if (THIRD_PARTY[name]) {
        if (!/^[0-9a-f]{40}$/.test(ref)) throw new Error(`${step.uses} is not pinned.`);
        if (name === "actions/checkout" && !granted.contents) return { ...result, conclusion: "failure" };
        context.steps[step.id] = { outputs: THIRD_PARTY[name](site, inputs) };
        continue;
      }
      if (others[name]) {
        if (!/^[0-9a-f]{40}$/.test(ref)) throw new Error(`${step.uses} is not pinned.`);
        await others[name](inputs, { workspace: site.workspace, env, granted, token }).catch((error) => {
          Object.assign(result, { conclusion: "failure", error });
        });
        continue;
      }
      const [owner, repo, folder = ""] = name.split("/");
      if (`${owner}/${repo}@${ref}` !== action) throw new Error(`There is no action ${step.uses}.`);
      context.steps[step.id] = await runAction(hub, folder, {
        inputs,
        event: run.event,
        token,
        env,
        workspace: site.workspace,
      });
      Object.assign(result, context.steps[step.id]);
      if (result.code !== 0 && !step["continue-on-error"]) result.conclusion = "failure";
    }
    return result;
  }

  /** Runs the workflows at the event's commit that listen to it. Returns each job's result by its name. */
  async function start(event, { head = event.sha, pull, given = {} } = {}) {
    const results = {};
    for (const { path } of hub.bare.entries(event.sha, "--", ".github/workflows/")) {
      const workflow = parse(hub.bare.read(event.sha, path));
      if (!listens(workflow.on, event, pull)) continue;
      const inputs = event.name === "workflow_dispatch" ? dispatchInputs(workflow, given) : {};
      const run = { id: ++runs, workflow, event, inputs, isFork: pull?.fork, artifacts: new Map() };
      const failed = new Set();
      // A job that needs none runs at once with the others. Starting it first is one way for that to go.
      const jobs = Object.entries(workflow.jobs)
        .toReversed()
        .toSorted(([, a], [, b]) => !!a.needs - !!b.needs);
      for (const [id, job] of jobs) {
        const [[key, values] = ["", [undefined]]] = Object.entries(job.strategy?.matrix ?? {});
        for (const value of values) {
          const strategy = { matrix: { [key]: value }, strategy: { "job-total": values.length } };
          const isSkipped = !mayRun(
            job,
            [job.needs].flat().some((need) => failed.has(need)),
            { inputs, github: { event: event.payload } },
          );
          const result = isSkipped ? { conclusion: "skipped" } : await runJob(run, job, strategy);
          if (result.conclusion === "failure") failed.add(id);
          const name = `${job.name ?? id}${key ? ` (${value})` : ""}`;
          results[name] = result;
          checks.set(head, { ...checks.get(head), [name]: result.conclusion });
        }
      }
    }
    return results;
  }

  function listens(on, { name, payload }, pull) {
    if (name === "issue_comment" && name in on) return on[name]?.types?.includes(payload.action) ?? true;
    if (!(name in on) || name !== "pull_request") return name in on;
    const { types = DEFAULT_TYPES, paths = ["**"] } = on.pull_request ?? {};
    const isWatched = ({ filename }) => picomatch(paths, { dot: true })(filename);
    return types.includes(payload.action) && hub.bare.changes(pull.base, pull.head).some(isWatched);
  }

  /** A pull request's workflows run on its trial merge, and not at all while it conflicts. */
  async function startAll(events) {
    const results = {};
    for (const { action: type, pull, head } of events) {
      const tree = type !== "closed" && hub.bare.mergedTree(pull.base, head);
      if (!tree) continue;
      const sha = hub.bare.writeCommit(tree, [hub.bare.tip(pull.base), head], "Merge", "github");
      hub.bare.git("update-ref", `refs/pull/${pull.number}/merge`, sha);
      Object.assign(results, await start({ ...pullEvent(hub, pull, type), sha }, { head, pull }));
    }
    return results;
  }

  return {
    schedule: () => start(branchEvent(hub, "schedule")),
    dispatch: (given = {}) => start(branchEvent(hub, "workflow_dispatch", { inputs: given }), { given }),
    /** A person comments on a pull request. */
    comment(pull, body, login = "maintainer") {
      const comment = hub.addComment(pull, body, { kind: "person", login });
      return start(commentEvent(hub, pull, comment));
    },
    queue: (pull) => start(mergeGroupEvent(hub, pull)),
    /** Runs what has happened since the last call. A GITHUB_TOKEN's pushes wait for approval, and its edits start nothing. */
    settle() {
      const events = hub.events.splice(0);
      const byToken = events.filter(({ actor }) => actor.kind === "actions");
      waiting.push(...byToken.filter(({ action: type }) => DEFAULT_TYPES.includes(type)));
      return startAll(events.filter((event) => !byToken.includes(event)));
    },
    approve: () => startAll(waiting.splice(0)),
    merge: (pull) => hub.maintainer.merge(pull, checks.get(pull.head)),
  };
}

function dispatchInputs(workflow, given) {
  const declared = workflow.on.workflow_dispatch?.inputs ?? {};
  const unknown = Object.keys(given).find((name) => !declared[name]);
  if (unknown) throw new Error(`The workflow has no input "${unknown}".`);
  return Object.fromEntries(
    Object.entries(declared).map(([name, input]) => [name, given[name] ?? input.default]),
  );
}
