import { posix } from "node:path";
import type { Layout } from "../typing.ts";

const packageIn = (text: string): string | undefined => /^\s*package\s+([\w.]+)\s*;/m.exec(text)?.[1];

export const javaLayout: Layout = {
  declaring: (name, module, _from, files) =>
    files.named(`${name}.java`).filter((path) => files.parsed(path, packageIn) === module.join(".")),
  neighbours(name, from, files) {
    const own = files
      .named(`${name}.java`)
      .filter((path) => files.parsed(path, packageIn) === files.parsed(from, packageIn));
    // Only a public class needs a file of its own.
    return own.length > 0
      ? own
      : files.search(
          posix.dirname(from),
          ".java",
          String.raw`^(?:\w+ )*(?:class|interface|enum|record)\s+${name}\b`,
        );
  },
  modulesOf: () => [],
};
