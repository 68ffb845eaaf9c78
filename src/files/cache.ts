import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { messageOf } from "../failure.ts";
import type { Log } from "../log.ts";
import { isRunning } from "./write.ts";

/** Named values that outlive a run. Whatever goes wrong with it only costs time. */
export interface Cache {
  /** Whether anything is kept. */
  enabled: boolean;
  names(prefix: string): string[];
  /** Nothing where the value is absent or damaged. */
  read(name: string): unknown;
  write(name: string, value: unknown): void;
  remove(name: string): void;
}

export const noCache: Cache = { enabled: false, names: () => [], read() {}, write() {}, remove() {} };

const END = ".json.gz";

/** With a digest, a file is read back only if it is just what was written under that name, and so has the right shape. */
const sealOf = (name: string, json: readonly Buffer[]): string =>
  `["${json.reduce((hash, piece) => hash.update(piece), createHash("sha1").update(name)).digest("hex")}",`;

const PIECES = 32;

/** The value as JSON. A long list in one string would take four times its size while it is written. */
function piecesOf(value: unknown): Buffer[] {
  if (!Array.isArray(value) || value.length === 0) return [Buffer.from(JSON.stringify(value))];
  const size = Math.ceil(value.length / PIECES);
  const pieces: Buffer[] = [];
  for (let start = 0; start < value.length; start += size) {
    const items = Buffer.from(JSON.stringify(value.slice(start, start + size))).subarray(1, -1);
    pieces.push(Buffer.from(start === 0 ? "[" : ","), items);
  }
  return [...pieces, Buffer.from("]")];
}

export function openCache(gitDir: string, flags: { cache?: boolean; cacheDir?: string }, log: Log): Cache {
  if (flags.cache === false) return noCache;
  const folder = flags.cacheDir ? resolve(flags.cacheDir) : join(gitDir, "linter-miner");
  const pathOf = (name: string): string => join(folder, name + END);
  let hasWarned = false;
  let hasSwept = false;
  const change = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!hasWarned) log.warn(`The cache in ${folder} cannot be written: ${messageOf(error)}`);
      hasWarned = true;
    }
  };
  return {
    enabled: true,
    names(prefix) {
      try {
        const files = readdirSync(folder).filter((file) => file.startsWith(prefix) && file.endsWith(END));
        return files.map((file) => file.slice(0, -END.length)).sort();
      } catch {
        return [];
      }
    },
    read(name) {
      try {
        const bytes = gunzipSync(readFileSync(pathOf(name)));
        const start = bytes.indexOf(",") + 1;
        const json = bytes.subarray(start, -1);
        return bytes.toString("utf8", 0, start) === sealOf(name, [json])
          ? JSON.parse(json.toString())
          : undefined;
      } catch {
        return undefined;
      }
    },
    write: (name, value) =>
      change(() => {
        mkdirSync(folder, { recursive: true });
        const temporary = `${pathOf(name)}.${process.pid}.tmp`;
        if (!hasSwept) sweep(folder);
        hasSwept = true;
        const json = piecesOf(value);
        const sealed = Buffer.concat([Buffer.from(sealOf(name, json)), ...json, Buffer.from("]")]);
        writeFileSync(temporary, gzipSync(sealed, { level: 1 }));
        renameSync(temporary, pathOf(name));
      }),
    remove: (name) => change(() => rmSync(pathOf(name), { force: true })),
  };
}

/** Removes what runs that were killed left half written. */
function sweep(folder: string): void {
  for (const file of readdirSync(folder)) {
    const pid = /\.json\.gz\.(\d+)\.tmp$/.exec(file)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(folder, file), { force: true });
  }
}
