/** What a person does with git and in the browser. In `files`, `null` deletes. */
export function person(hub, login = "maintainer") {
  const { bare } = hub;
  const actor = { kind: "person", login };
  const commit = (parent, files, message) => {
    const entries = Object.entries(files).map(([path, content]) => ({
      path,
      mode: "100644",
      sha: content === null ? null : bare.writeBlob(content),
    }));
    return bare.writeCommit(bare.writeTree(parent, entries), [parent], message, login);
  };
  return {
    /** Commits to a branch, which starts from the default one if it is new. */
    push(branch, files, message = "Change some files") {
      const head = commit(bare.tip(branch) ?? bare.tip(hub.defaultBranch), files, message);
      hub.moveBranch(branch, head, actor);
      return head;
    },
    /** Takes `title`, `body`, `labels`, `draft`, `base` and `fork`. Without `files`, `branch` must exist. */
    open({ files, branch = `change-${hub.pulls.length}`, ...fields }) {
      const parent = bare.tip(branch) ?? bare.tip(fields.base ?? hub.defaultBranch);
      const head = files ? commit(parent, files, "Change some files") : parent;
      if (!fields.fork) hub.moveBranch(branch, head, actor);
      return hub.openPull({ branch, head, ...fields }, actor);
    },
    edit: (pull, body) => hub.editPull(pull, { body }, actor),
    tick: (pull) => hub.editPull(pull, { body: pull.body.replace(/^- \[ \] ADR:/m, "- [x] ADR:") }, actor),
    label: (pull, name) => hub.setLabel(pull, name, true, actor),
    unlabel: (pull, name) => hub.setLabel(pull, name, false, actor),
    comment: (pull, body) => hub.addComment(pull, body, actor),
    close: (pull) => hub.editPull(pull, { state: "closed" }, actor),
    reopen: (pull) => hub.editPull(pull, { state: "open" }, actor),
    deleteBranch: (branch) => hub.moveBranch(branch, null, actor),
    markReady: (pull) => hub.announce("ready_for_review", Object.assign(pull, { draft: false }), actor),
    /** Squashes it into its base, unless GitHub would refuse. `checks` maps a name to its result on the head. */
    merge(pull, checks = {}) {
      if (pull.draft) throw new Error("A draft cannot be merged.");
      const missing = [...hub.settings.requiredChecks, ...hub.settings.protectedChecks].filter(
        (name) => !/^(success|skipped)$/.test(checks[name]),
      );
      if (missing.length) throw new Error(`Required checks have not passed: ${missing.join(", ")}.`);
      const tree = bare.mergedTree(pull.base, pull.head);
      if (!tree) throw new Error("The pull request conflicts with its base.");
      const head = bare.writeCommit(tree, [bare.tip(pull.base)], `${pull.title} (#${pull.number})`, login);
      hub.moveBranch(pull.base, head, actor);
      hub.announce("closed", Object.assign(pull, { state: "closed", merged: true }), actor);
      return head;
    },
  };
}
