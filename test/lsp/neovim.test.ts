import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cliPath, lacks } from "../support/cli.ts";
import { inNeovim, reportedBy, repositoryWithFindings } from "../support/clients.ts";
import { scratchFolder } from "../support/repository.ts";

test.skipIf(lacks("nvim"))(
  "Neovim shows what check reports, applies the actions and follows the rules",
  async () => {
    const bin = scratchFolder();
    symlinkSync(cliPath, join(bin, "linter-miner"));
    const repository = await repositoryWithFindings();
    const reported = await reportedBy(repository, "shop/cart.js", "utf8");
    const lua = `
    after("typing", function() append("old(6);") end)
    after("fixing", function() choose(5, "Fix") end)
    after("suppressing", function() choose(8, "Suppress") end)
    seen.text = vim.api.nvim_buf_get_lines(0, 0, -1, true)
    local path = ".linter-miner/rules/no-slow.yml"
    after("breaking", function() vim.fn.writefile({ "rule: [" }, path) end)
    after("deleting", function() vim.fn.delete(path) end)
    seen.messages = messages`;
    const seen = await inNeovim(repository.root, "shop/cart.js", lua, bin);
    const shown = (name) => seen[name].map(({ place, severity }) => `${place} ${severity}`);

    const levels = { error: "ERROR", warning: "WARN" };
    expect(reported.map(({ state }) => state)).toEqual(["baselined", "suppressed", "new", "new"]);
    expect(shown("opening")).toEqual(
      reported
        .filter(({ state }) => state !== "suppressed")
        .map(({ place, state, severity }) => `${place} ${state === "new" ? levels[severity] : "HINT"}`),
    );
    expect(seen.opening[1].message).toBe("Use fresh.\nIt loses the zone.\nADR: docs/adr/0001 zones.md");
    expect(shown("typing")).toEqual([...shown("opening"), "shop/cart.js:7:1 no-old ERROR"]);
    expect(seen.text).toContain('import { fresh } from "fresh";');
    expect(seen.text.slice(-4)).toEqual([
      'console.log("é😀", fresh(3));',
      "slow();",
      "// nolint:no-old // TODO: say why",
      "old(6);",
    ]);
    const reminder = "shop/cart.js:8:1 suppression-placeholder INFO";
    expect(shown("suppressing")).toEqual([
      "shop/cart.js:4:1 no-old HINT",
      "shop/cart.js:7:1 no-slow WARN",
      reminder,
    ]);
    expect(seen.breaking).toEqual([]);
    expect(seen.messages).toEqual([expect.stringContaining("no-slow.yml")]);
    expect(shown("deleting")).toEqual(["shop/cart.js:4:1 no-old HINT", reminder]);
  },
);
