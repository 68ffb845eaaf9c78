import type { Source } from "../source.ts";

export const agent: Source = {
  name: "agent",
  async suggest(input) {
    if (!input.model) return { candidates: [] };
    const { runAgent } = await import("./run.ts");
    return runAgent(input.model, input);
  },
};

export const handedIn: Source = {
  name: "agent",
  async suggest({ candidates, snapshot }) {
    if (candidates === undefined) return { candidates: [] };
    const { readFolder } = await import("./folder.ts");
    return readFolder(candidates, snapshot);
  },
};
