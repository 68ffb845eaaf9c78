import type { Source } from "../source.ts";

export const catalogue: Source = { name: "catalogue", suggest: async () => ({ candidates: [] }) };
