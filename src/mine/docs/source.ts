import type { Source } from "../source.ts";

export const docs: Source = { name: "docs", suggest: async () => ({ candidates: [] }) };
