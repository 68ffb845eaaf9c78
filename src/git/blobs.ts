import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { createHash } from "node:crypto";
import { Socket } from "node:net";
import { ending, git, spawnGit } from "./process.ts";
import type { Repository } from "./repository.ts";

interface Request {
  id: string;
  resolve(bytes: Buffer | undefined): void;
  reject(error: unknown): void;
}

const readers = new WeakMap<Repository, BlobReader>();

/** A blob's bytes, or nothing where this clone lacks it. */
export function readBlob(repository: Repository, id: string): Promise<Buffer | undefined> {
  const reader = readers.get(repository) ?? new BlobReader(repository.root);
  readers.set(repository, reader);
  return reader.read(id);
}

/** The id of each commit's file, where this clone has it. */
export async function blobIdsAt(
  { root }: Repository,
  files: readonly { commit: string; path: string }[],
): Promise<(string | undefined)[]> {
  // Git reads one name a line.
  const input = files.map(({ commit, path }) => `${commit}:${path.replaceAll("\n", " ")}\n`).join("");
  const answers = (await git(root, ["cat-file", "--batch-check=%(objectname)"], { input })).split("\n");
  return files.map((_, index) => /^[0-9a-f]+$/.exec(answers[index] ?? "")?.[0]);
}

const IDLE_MILLISECONDS = 2000;

/** One `git cat-file` for many reads. It stops when idle and never keeps the program alive. */
class BlobReader {
  readonly #cwd: string;
  #child: ChildProcessWithoutNullStreams | undefined;
  #idle: NodeJS.Timeout | undefined;
  #requests: Request[] = [];
  #chunks: Buffer[] = [];
  #buffered = 0;
  #needed = 0;

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  read(id: string): Promise<Buffer | undefined> {
    return new Promise((resolve, reject) => this.#send({ id, resolve, reject }));
  }

  #send(request: Request): void {
    clearTimeout(this.#idle);
    this.#child ??= this.#start();
    if (this.#requests.push(request) === 1) hold(this.#child, "ref");
    // Reads that are asked for together go to git in one write.
    const { stdin } = this.#child;
    stdin.cork();
    stdin.write(`${request.id}\n`);
    process.nextTick(() => stdin.uncork());
  }

  #start(): ChildProcessWithoutNullStreams {
    const child = spawnGit(this.#cwd, ["cat-file", "--batch"]);
    child.stdout.on("data", (chunk: Buffer) => this.#receive(chunk));
    ending(child).then(
      () => {
        if (this.#child !== child) return;
        // Some versions of git stop at a blob that a partial clone lacks. The rest can still be read.
        const [lost, ...rest] = this.#reset();
        lost?.resolve(undefined);
        for (const request of rest) this.#send(request);
      },
      (error: unknown) => {
        for (const request of this.#reset()) request.reject(error);
      },
    );
    return child;
  }

  #reset(): Request[] {
    this.#child = undefined;
    this.#chunks = [];
    this.#buffered = this.#needed = 0;
    return this.#requests.splice(0);
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#buffered += chunk.length;
    if (this.#buffered < this.#needed) return;
    let rest = this.#chunks.length === 1 ? chunk : Buffer.concat(this.#chunks);
    for (let start = rest.indexOf(10) + 1; start > 0; start = rest.indexOf(10) + 1) {
      const [, type, size] = /^\w+ (\w+) (\d+)$/.exec(rest.toString("latin1", 0, start - 1)) ?? [];
      this.#needed = size === undefined ? start : start + Number(size) + 1;
      if (rest.length < this.#needed) break;
      this.#requests.shift()?.resolve(type === "blob" ? rest.subarray(start, this.#needed - 1) : undefined);
      rest = rest.subarray(this.#needed);
      this.#needed = 0;
    }
    this.#chunks = rest.length ? [rest] : [];
    this.#buffered = rest.length;
    if (this.#requests.length === 0) this.#rest();
  }

  #rest(): void {
    const child = this.#child;
    if (!child) return;
    hold(child, "unref");
    this.#idle = setTimeout(() => {
      this.#reset();
      child.stdin.end();
    }, IDLE_MILLISECONDS).unref();
  }
}

function hold(child: ChildProcessWithoutNullStreams, how: "ref" | "unref"): void {
  child[how]();
  for (const pipe of [child.stdin, child.stdout, child.stderr]) if (pipe instanceof Socket) pipe[how]();
}

/** The id that these bytes have in a repository on GitHub. */
export function blobIdOf(bytes: Buffer): string {
  return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
