import { onceEach } from "../../once.ts";
import type { Project } from "../project.ts";

const BUILD_FILE =
  /^([^/]+\/)?(pom\.xml|[\w.-]+\.gradle(\.kts)?)$|^(buildSrc|build-logic|gradle)\/.*\.gradle(\.kts)?$/;

/** The text of the Maven and Gradle files near the root, without comments. Their settings count for every module. */
export const buildTextOf = onceEach(async (project: Project): Promise<string> => {
  const texts = await Promise.all(project.paths.filter((path) => BUILD_FILE.test(path)).map(project.text));
  return texts.join("\n").replace(/<!--[\s\S]*?-->|(^|\s)\/\/.*/g, "");
});
