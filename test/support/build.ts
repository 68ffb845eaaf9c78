import { writeDist } from "../../scripts/dist.mjs";
import { scratchAmongPackages } from "../../scripts/load.mjs";

/** Tests of the CLI and the actions run the source as it is now, and never the committed dist/. */
export default async function setup(project) {
  const folder = scratchAmongPackages();
  process.env.TEST_DIST = folder;
  project.onTestsRerun(() => writeDist(folder));
  await writeDist(folder);
}
