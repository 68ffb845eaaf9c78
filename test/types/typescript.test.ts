import { test } from "vitest";
import { expectMarked } from "../support/types.ts";

const FILES = {
  "tsconfig.json": '{ // paths\n "compilerOptions": { "paths": { "@/*": ["./src/*"] }, } }',
  "src/db/connection.ts": `export class Connection {
  peer?: Connection;
  static open() { return new Connection(); }
  async close() {}
  /** @deprecated Use close. */
  end(): void {}
  keep(): this { return this; }
  stop() {
    this.close(); // ours async
  }
}
export default class Pooled extends Connection {}
export function connect(): Promise<Connection | null>;
/** @deprecated */
export function connect(name: string): Promise<Connection>;
export function connect(name?: string) { return open(name); }`,
  "src/db/index.ts": `export * from "./connection.js";
export { default as Pooled, Connection as Link } from "./connection";
export * from "../loop";
export interface Pool<T> { take(): T; all: readonly T[]; byName: Map<string, T> }
export type Maybe = Link | undefined;
import { Connection as Link } from "./connection";`,
  "src/loop.ts": 'export * from "./db";\nexport type A = B;\ntype B = A;',
  "packages/kit/package.json": '{ "name": "@shop/kit", "main": "dist/main.js" }',
  "packages/kit/src/main.ts":
    'import { Connection } from "../../../src/db";\nexport const shared = { main: new Connection() };',
  "src/file.ts": "export class Connection { close() {} }",
  "src/main.ts": `import { Connection, Pooled, connect, type Pool, type Maybe, type A } from "@/db";
import * as db from "./db/index.ts";
import { Connection as File } from "./file";
import { Connection as Foreign } from "mysql";
import { shared } from "@shop/kit";
class Base { protected inherited = new db.Link(); }
class Service extends Base {
  constructor(private readonly own: Connection, private file: File) { super(); }
  get lazy() { return this.own; }
  async run(pool: Pool<Pooled>, maybe: Maybe, both: Connection | File, foreign: Foreign, loop: A, { peer }: Connection) {
    this.own.close(); // ours async
    this.file.close(); // namesake
    foreign.close(); // namesake
    both.close(); // namesake
    loop.close();
    if (loop instanceof Pooled && maybe) loop.close(); // ours async
    peer!.close(); // ours async
    this.inherited.close(); // ours async
    this.lazy.keep().close(); // ours async
    maybe.close(); // ours async
    pool.take().close(); // ours async
    pool.byName.get("a").close(); // ours async
    pool.all.forEach((each) => each.close()); // ours async
    for (const [, each] of pool.byName) each.close(); // ours async
    const later = connect(); // async
    later.close();
    (await later).close(); // ours async
    connect("a"); // async old
    Connection.open().end(); // old
    shared.main.close(); // ours async
    let changed = new Connection();
    changed = other();
    changed.close();
    [1].map((maybe) => maybe.close());
  }
}`,
};

test.each([
  ["ours", "$X.close()", { X: { type: "db.Connection" } }],
  ["ours", "$X.close()", { X: { type: "src/db/connection.Connection" } }],
  ["(ours|namesake)", "$X.close()", { X: { type: "Connection" } }],
  ["async", "$F($$$)", { F: { is: "async" } }],
  ["old", "$F($$$)", { F: { is: "deprecated" } }],
])("the lines marked %s: %s where %j", (word, pattern, where) =>
  expectMarked(FILES, word, "typescript", pattern, where),
);

test("JavaScript has the types of its constructors, through CommonJS too", () =>
  expectMarked(
    {
      "conn.js": "class Conn { close() {} }\nmodule.exports = Conn;",
      "pool.js":
        'const Conn = require("./conn");\nfunction open() { return new Conn(); }\nmodule.exports = { open };',
      "main.js": `const { open } = require("./pool");
const pool = require("./pool");
class Job {
  constructor(given) { this.conn = open(); this.given = given; }
  stop() {
    this.conn.close(); // ours
    this.given.close();
  }
}
const Conn = require("./conn");
/** @param {Conn | null} described */
const stop = (other, described) => {
  described.close(); // ours
  other.close();
};
let late;
late = pool.open();
late.close(); // ours`,
    },
    "ours",
    "javascript",
    "$X.close()",
    { X: { type: "Conn" } },
  ));
