import { z } from "zod";

/**
 * What the bot remembers about a proposal, on the first line of its pull request's body.
 * Closed pull requests keep their markers for ever, so version 1 must always stay readable:
 * a field may be added if it is optional, and any other change takes a new version.
 */
const markerSchema = z.object({
  id: z.string(),
  /** The invalid fixtures by dialect. Without them they are read from the pull request's head. */
  invalid: z.record(z.string(), z.array(z.string())).optional(),
  rule: z.string().optional(),
  /** The path that the body links. */
  adr: z.string().optional(),
  /** A digest of what the body describes, which tells when it needs an edit. */
  shows: z.string().optional(),
  /** The id of the comment whose `reject` closed it. */
  refusedBy: z.number().optional(),
});

export type Marker = z.output<typeof markerSchema>;

const VERSION = 1;
const MARKER = /^<!-- linter-miner:v(\d+) (\S*) -->(?=\r?$)/m;
const MARKER_LIMIT = 14_000;

/** Base64 keeps `-->`, mentions and closing keywords in fixtures from taking effect. */
export function formatMarker(marker: Marker, limit: number = MARKER_LIMIT): string {
  const { id, invalid, rule, adr, shows, refusedBy } = marker;
  const line = (fields: Partial<Marker>): string => {
    const json = JSON.stringify({ id, ...fields, adr, shows, refusedBy });
    return `<!-- linter-miner:v${VERSION} ${Buffer.from(json).toString("base64")} -->`;
  };
  return [line({ invalid, rule }), line({ invalid })].find(({ length }) => length <= limit) ?? line({});
}

/** Nothing where the marker is missing, damaged or of a later version. */
export function parseMarker(body: string): Marker | undefined {
  const [, version, data = ""] = MARKER.exec(body) ?? [];
  if (Number(version) !== VERSION) return undefined;
  try {
    return markerSchema.safeParse(JSON.parse(Buffer.from(data, "base64").toString("utf8"))).data;
  } catch {
    return undefined;
  }
}

/** Whether a later linter-miner wrote the body, which this one must then leave alone. */
export function hasLaterMarker(body: string): boolean {
  return Number(MARKER.exec(body)?.[1]) > VERSION;
}

export function withMarker(body: string, line: string): string {
  return MARKER.test(body) ? body.replace(MARKER, () => line) : `${line}\n\n${body}`;
}
