import { expect, test } from "vitest";
import { openRepository } from "../../src/git/repository.ts";
import { localConnection } from "../../src/github/remote.ts";
import { makeRepository } from "../support/repository.ts";

/** Only reads the clone's config: no connection is made. */
async function connectionOf(origin, env = { GH_TOKEN: "t", GITHUB_API_URL: process.env.GITHUB_API_URL }) {
  const { root, git } = makeRepository();
  if (origin) git("remote", "add", "origin", origin);
  return localConnection(env, await openRepository(root));
}

test.each([
  "https://example.com/acme/shop.js",
  "https://me:secret@example.com:8443/acme/shop.js.git/",
  "git@example.com:acme/shop.js.git",
  "ssh://git@example.com:22/acme/shop.js",
])("the repository is read from %s", async (origin) => {
  expect(await connectionOf(origin)).toMatchObject({ repository: "acme/shop.js", token: "t" });
});

test("what is missing is named, and a token never goes to a host that only the clone names", async () => {
  await expect(connectionOf("", {})).rejects.toThrow("Set GITHUB_TOKEN or GH_TOKEN");
  await expect(connectionOf("")).rejects.toThrow("Set GITHUB_REPOSITORY");
  await expect(connectionOf("../shop")).rejects.toThrow("Set GITHUB_REPOSITORY");
  await expect(connectionOf("git@example.com:acme/shop", { GH_TOKEN: "t" })).rejects.toThrow(
    "set GITHUB_API_URL",
  );
});
