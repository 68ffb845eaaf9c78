import type { Source } from "../source.ts";

export const agent: Source = { name: "agent", suggest: async () => ({ candidates: [] }) };
