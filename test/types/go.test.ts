import { test } from "vitest";
import { expectMarked } from "../support/types.ts";

const FILES = {
  "go.mod": "module example.com/shop/v2\n",
  "db/conn.go": `package db
type Conn struct{ Peer *Conn }
type (
	Pool struct { idle []*Conn; ByName map[string]*Conn; Ready chan *Conn }
	Link = Conn
	Copy Conn
)
type Box[T any] struct{ Item T }
var Default = &Conn{}
func Open(name string) (*Conn, error) { return nil, nil }
// Deprecated: use Open.
func Dial() *Conn { return nil }`,
  "db/methods.go": `package db
func (c *Conn) Close() error {
	return c.Peer.Close() // ours fails
}
// Get gives one.
//
// Deprecated: it blocks.
func (p *Pool) Get() *Conn { return nil }
func (p *Pool) Close() {
	for _, each := range p.idle {
		each.Close() // ours fails
	}
	p.Close()
}
func (Copy) Close() {}
func (b Box[U]) Take() U { return b.Item }`,
  "other-db/conn.go": "package mock\ntype Conn struct{}\nfunc (Conn) Close() {}\nfunc New() Conn",
  "main.go": `package main
import (
	"database/sql"
	"sync"
	store "example.com/shop/v2/db"
	"example.com/shop/v2/other-db"
)
type Wrapped struct { *store.Conn; sync.Mutex }
type Own struct { store.Conn }
func (Own) Close() {}
func run(given *store.Conn, pool store.Pool, std *sql.Conn, fake mock.Conn, w Wrapped, own Own, x any) {
	given.Close() // ours fails
	pool.Close()
	std.Close() // namesake
	fake.Close() // namesake
	mock.New().Close() // namesake
	w.Close() // ours fails
	w.Lock() // lock
	own.Close()
	own.Conn.Close() // ours fails
	opened, err := store.Open("a") // fails
	opened.Close() // ours fails
	err.Close()
	pool.Get().Close() // ours old fails
	store.Dial() // old
	pool.ByName["a"].Close() // ours fails
	(<-pool.Ready).Close() // ours fails
	store.Default.Close() // ours fails
	new(store.Link).Close() // ours fails
	new(store.Copy).Close()
	var box store.Box[*store.Conn]
	box.Take().Close() // ours fails
	switch x := x.(type) {
	case *store.Conn:
		x.Close() // ours fails
	default:
		x.Close()
	}
	if given := unknown(); given != nil {
		given.Close()
	}
}`,
};
const call = (code) => ({ context: `func _() { _ = ${code} }`, selector: "call_expression" });

test.each([
  ["ours", "$X.Close()", { X: { type: "db.Conn" } }],
  ["ours", "$X.Close()", { X: { type: "*example.com/shop/v2/db.Conn" } }],
  ["(ours|namesake)", "$X.Close()", { X: { type: "Conn" } }],
  ["namesake", "$X.Close()", { X: { type: ["database/sql.Conn", "mock.Conn"] } }],
  ["lock", "$X.Lock()", { X: { type: "sync.Mutex" } }],
  ["old", "$F($$$)", { F: { is: "deprecated" } }],
  ["fails", "$X.$M($$$)", { M: { is: "returns-error" } }],
])("the lines marked %s: %s where %j", (word, code, where) =>
  expectMarked(FILES, word, "go", call(code), where),
);
