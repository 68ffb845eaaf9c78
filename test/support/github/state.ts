import { bareRepository } from "./bare.ts";
import { checkBody, found, invalid } from "./refusal.ts";

export const WRITE = { contents: "write", "pull-requests": "write", issues: "write" };

/** What GitHub knows about one repository, and the changes that both the API and people make to it. */
export function repositoryState(source) {
  const bare = bareRepository(source);
  const tokens = new Map();
  let lastNumber = 0;
  const hub = {
    repository: "acme/shop",
    defaultBranch: bare.git("symbolic-ref", "--short", "HEAD"),
    bare,
    pulls: [],
    comments: [],
    /** What would start workflows: `{ action, pull, actor, head }` for each change to a pull request. */
    events: [],
    /** Login → `admin`, `write` or `read`. */
    collaborators: { maintainer: "admin" },
    settings: {
      labels: [],
      actionsMayOpenPulls: true,
      drafts: true,
      /** The checks that a ruleset requires, and those that classic branch protection does. */
      requiredChecks: [],
      protectedChecks: [],
      searchTimesOut: false,
      /** The most entries in a recursive tree. */
      treeLimit: 100_000,
      /** File name → the state of that workflow, where it is not `active`. */
      workflowStates: {},
    },

    /** A new token. `kind` is `actions` for a GITHUB_TOKEN, `app` or `person`. */
    token(permissions = WRITE, kind = "actions", login = undefined) {
      const token = `stand-in-token-${tokens.size}-end`;
      const usual = { actions: "github-actions[bot]", app: "miner[bot]", person: "maintainer" };
      tokens.set(token, { permissions, kind, login: login ?? usual[kind] });
      return token;
    },
    actorOf: (token) => tokens.get(token),

    /** Returns a function that takes the branches, pull requests and comments back to how they are now. */
    snapshot() {
      const tips = new Map(bare.branches().map((branch) => [branch, bare.tip(branch)]));
      const saved = structuredClone({ pulls: hub.pulls, comments: hub.comments });
      const number = lastNumber;
      return () => {
        for (const branch of bare.branches())
          if (!tips.has(branch)) bare.git("update-ref", "-d", `refs/heads/${branch}`);
        for (const [branch, tip] of tips) bare.git("update-ref", `refs/heads/${branch}`, tip);
        Object.assign(hub, structuredClone(saved));
        lastNumber = number;
      };
    },

    pull: (number) => found(hub.pulls.find((pull) => pull.number === number)),
    nextNumber: () => ++lastNumber,
    announce(action, pull, actor) {
      pull.changes = (pull.changes ?? 0) + 1;
      hub.events.push({ action, pull, actor, head: pull.head });
    },
    /** A fork's branch is kept only as the pull request's ref, so `head` must be given with `fork`. */
    openPull({ branch, base = hub.defaultBranch, head = bare.tip(branch), fork, ...fields }, actor) {
      checkBody(fields.body);
      if (!head) throw invalid("head is invalid");
      if (hub.pulls.some((one) => one.state === "open" && one.branch === branch && one.fork === fork)) {
        throw invalid(`A pull request already exists for acme:${branch}.`);
      }
      if (bare.mergeBase(base, head) === head) throw invalid(`No commits between ${base} and ${branch}`);
      const pull = {
        ...{ title: "A change", body: null, draft: false, labels: [], ...fields },
        ...{ number: hub.nextNumber(), state: "open", merged: false, author: actor.login, timeline: [] },
        ...{ branch, base, head, fork, baseSha: bare.tip(base) },
      };
      hub.pulls.push(pull);
      bare.git("update-ref", `refs/pull/${pull.number}/head`, head);
      hub.announce("opened", pull, actor);
      return pull;
    },
    editPull(pull, { state, ...fields }, actor) {
      checkBody(fields.body);
      if (Object.entries(fields).some(([key, value]) => pull[key] !== value)) {
        hub.announce("edited", Object.assign(pull, fields), actor);
      }
      if (state && state !== pull.state) {
        pull.state = state;
        hub.announce(state === "open" ? "reopened" : "closed", pull, actor);
      }
    },
    setLabel(pull, name, present, actor) {
      if (pull.labels.includes(name) === present) return;
      pull.labels = present ? [...pull.labels, name] : pull.labels.filter((label) => label !== name);
      const event = present ? "labeled" : "unlabeled";
      pull.timeline.push({ event, label: { name, color: "ededed" } });
      hub.announce(event, pull, actor);
    },
    movePull(pull, head, actor) {
      Object.assign(pull, { head, baseSha: bare.tip(pull.base) });
      bare.git("update-ref", `refs/pull/${pull.number}/head`, head);
      hub.announce("synchronize", pull, actor);
    },
    /** Sets a branch, or deletes it where `head` is null. Its open pull request follows. */
    moveBranch(branch, head, actor) {
      bare.git("update-ref", ...(head ? [`refs/heads/${branch}`, head] : ["-d", `refs/heads/${branch}`]));
      for (const pull of hub.pulls.filter(
        (one) => one.state === "open" && !one.fork && one.branch === branch,
      )) {
        if (!head) hub.editPull(pull, { state: "closed" }, actor);
        else if (head !== pull.head) hub.movePull(pull, head, actor);
      }
    },
    addComment(pull, body, actor) {
      checkBody(body);
      const comment = {
        id: 1000 + (hub.comments.at(-1)?.id ?? 0),
        number: pull.number,
        body,
        author: actor.login,
      };
      hub.comments.push(comment);
      return comment;
    },
  };
  return hub;
}
