import { DomUtils, parseDocument } from "htmlparser2";
import { onceEach } from "../../once.ts";
import type { Project } from "../project.ts";

const BUILD_FILE =
  /^([^/]+\/)?(pom\.xml|[\w.-]+\.gradle(\.kts)?)$|^(buildSrc|build-logic|gradle)\/.*\.gradle(\.kts)?$/;

/** The text of the Maven and Gradle files near the root, without comments. Their settings count for every module. */
export const buildTextOf = onceEach(async (project: Project): Promise<string> => {
  const texts = await Promise.all(project.paths.filter((path) => BUILD_FILE.test(path)).map(project.text));
  return texts.join("\n").replace(/<!--[\s\S]*?-->|(^|\s)\/\/.*/g, "");
});

export type XmlElement = ReturnType<typeof DomUtils.getElementsByTagName>[number];

/** The elements with this tag, in all the XML files whose paths match. */
export async function elementsIn(project: Project, files: RegExp, tag: string): Promise<XmlElement[]> {
  const texts = await Promise.all(project.paths.filter((path) => files.test(path)).map(project.text));
  return texts.flatMap((text = "") =>
    DomUtils.getElementsByTagName(tag, parseDocument(text, { xmlMode: true })),
  );
}
