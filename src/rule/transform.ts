import { parse } from "yaml";
import { z } from "zod";
import { once } from "../once.ts";

const rewriteSchema = once(() =>
  z.object({ source: z.string(), rewriters: z.array(z.string()), joinBy: z.string().optional() }),
);

export type Rewrite = z.output<ReturnType<typeof rewriteSchema>>;

const mapForm = once(() => z.record(z.string(), z.looseObject({ source: z.string() })));
const CALL = /^\s*(\w+)\s*\(\s*([^,]*?)\s*,(.*)\)\s*$/s;
const ARGUMENT = /(\w+)\s*=\s*('[^']*'|"[^"]*"|\[[^\]]*\]|[^,]*)/g;

/** The variable that a transform reads, with its `$`. A transform is a map or a call in a string. */
export function sourceOf(transform: unknown): string {
  if (typeof transform === "string") return CALL.exec(transform)?.[2] ?? "";
  return Object.values(mapForm().safeParse(transform).data ?? {})[0]?.source ?? "";
}

export function withSource(transform: unknown, source: string): unknown {
  if (typeof transform === "string") return transform.replace(sourceOf(transform), () => source);
  const entries = Object.entries(mapForm().safeParse(transform).data ?? {});
  return Object.fromEntries(entries.map(([kind, settings]) => [kind, { ...settings, source }]));
}

/** The settings of a `rewrite`, the one transform that the engine leaves to us. */
export function rewriteOf(transform: unknown): Rewrite | undefined {
  if (typeof transform !== "string")
    return z.object({ rewrite: rewriteSchema() }).safeParse(transform).data?.rewrite;
  const [, kind, source, rest = ""] = CALL.exec(transform) ?? [];
  if (kind !== "rewrite") return undefined;
  try {
    const settings = [...rest.matchAll(ARGUMENT)].map(([, key, value = ""]) => [key, parse(value)]);
    return rewriteSchema()
      .strict()
      .parse({ source, ...Object.fromEntries(settings) });
  } catch {
    // The engine is handed what we cannot read, and says what is wrong with it.
    return undefined;
  }
}
