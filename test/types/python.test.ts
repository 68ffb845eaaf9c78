import { test } from "vitest";
import { expectMarked } from "../support/types.ts";

const FILES = {
  "src/shop/__init__.py": "from .db import Connection\nfrom . import db",
  "src/shop/db.py": `from contextlib import contextmanager
from typing import Generic, Iterator, Optional, TypeVar
from warnings import deprecated
T = TypeVar("T")
class Connection:
    def __enter__(self):
        return self
    @classmethod
    def open(cls):
        return cls()
    async def close(self): ...
    @deprecated("Use close.")
    def end(self):
        self.close()  # ours async
class Pooled(Connection): ...
class Pool(Generic[T]):
    def take(self) -> T: ...
Maybe = Optional[Connection]
async def connect() -> "Connection | None": ...
@contextmanager
def borrowed() -> Iterator[Connection]:
    yield`,
  "src/shop/files.py": "class Connection:\n    def close(self): ...",
  "tests/main.py": `import sqlite3
import shop.db as db
from shop import Connection, files
from shop.db import *
class Base:
    def __init__(self, given: "db.Pooled", untyped):
        self.given = given
        self.untyped = untyped
        self.late = None
    def start(self):
        self.late = Connection.open()
    @property
    def lazy(self) -> Maybe: ...
class Service(Base):
    async def run(self, pool: Pool[Connection], many: dict[str, Connection], std: sqlite3.Connection, stated: Connection = None):
        self.given.close()  # ours async
        self.untyped.close()
        self.late.close()  # ours async
        self.lazy.close()  # ours async
        pool.take().close()  # ours async
        std.close()  # namesake
        files.Connection().close()  # namesake
        for _, each in many.items():
            each.close()  # ours async
        later = connect()  # async
        later.close()
        (await later).close()  # ours async
        with Connection() as a, borrowed() as b:
            a.close()  # ours async
            b.close()  # ours async
            b.end()  # old
        if isinstance(std, Pooled):
            std.close()  # ours async
        stated = unknown()
        stated.close()  # ours async
        changed = Connection()
        if unknown():
            changed = unknown()
        changed.close()
top = Connection()
top.close()  # ours async
top = unknown()
top.close() `,
};

test.each([
  ["ours", "$X.close()", { X: { type: "shop.db.Connection" } }],
  ["ours", "$X.close()", { X: { type: "shop.Connection" } }],
  ["(ours|namesake)", "$X.close()", { X: { type: "Connection" } }],
  ["async", "$F($$$)", { F: { is: "async" } }],
  ["old", "$X.$M($$$)", { M: { is: "deprecated" } }],
])("the lines marked %s: %s where %j", (word, pattern, where) =>
  expectMarked(FILES, word, "python", pattern, where),
);

test("a long chain of subscripts costs no more than its length", () =>
  expectMarked(
    {
      "a.py": `class Node:\n    def __getitem__(self, key) -> "Node": ...\nNode()${"[0]".repeat(50)}.close()  # ours`,
    },
    "ours",
    "python",
    "$X.close()",
    { X: { type: "Node" } },
  ));
