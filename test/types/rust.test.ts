import { test } from "vitest";
import { expectMarked } from "../support/types.ts";

const FILES = {
  "Cargo.toml": '[package]\nname = "my-shop"\n',
  "src/lib.rs": "pub mod db;\nmod file;\nmod service;\npub use db::Conn;",
  "src/db/mod.rs":
    "mod conn;\nmod open;\npub use self::conn::*;\npub type Result<T> = std::result::Result<T, Error>;",
  "src/db/conn.rs": `pub struct Conn { pub close: bool }
pub struct Pool<T>(pub Vec<T>);
pub enum Slot { Busy(Conn), Free }
impl Conn {
    pub fn close(&self) {}
    #[deprecated(note = "use close")]
    pub fn end(&self) {
        self.close(); // ours
    }
}
impl<U> Pool<U> { pub fn take(&self) -> Option<&U> { None } }`,
  "src/db/open.rs": `use super::{Conn, Result};
impl Conn { pub async fn open() -> Result<Self> { todo!() } }`,
  "src/file.rs": "pub struct Conn;\nimpl Conn { pub fn close(&self) {} }",
  "src/service.rs": `use crate::db::{self, Conn as Link, Pool, Slot};
use std::sync::{Arc, Mutex};
struct Service { own: Link, shared: Arc<Mutex<Link>>, file: super::file::Conn }
impl Service {
    async fn run(&self, pool: &mut Pool<Link>, boxed: Box<db::Conn>, slot: Slot, foreign: mysql::Conn) {
        self.own.close(); // ours
        self.file.close(); // namesake
        foreign.close(); // namesake
        self.shared.lock().unwrap().close(); // ours
        boxed.close(); // ours
        boxed.end(); // old
        pool.close();
        if let Some(each) = pool.take() { each.close(); } // ours
        for each in &pool.0 { each.close(); } // ours
        pool.0.iter().for_each(|each| each.close()); // ours
        match slot { Slot::Busy(each) => each.close(), _ => () } // ours
        let link = Link::open(); // async fails
        link.close(1);
        let link = link.await?;
        link.clone().close(); // ours
        let link = match Link::open().await { Ok(link) => link, Err(_) => return }; // async fails
        link.close(); // ours
        let link = unknown();
        link.close();
    }
}
mod tests {
    use super::*;
    fn test(service: Service) {
        service.own.close(); // ours
    }
}`,
  "tests/all.rs": "fn test(outer: my_shop::Conn) {\n    outer.close(); // ours\n}",
};

test.each([
  ["ours", "$X.close($$$)", { X: { type: "db::Conn" } }],
  ["ours", "$X.close($$$)", { X: { type: "my_shop::db::conn::Conn" } }],
  ["(ours|namesake)", "$X.close($$$)", { X: { type: "Conn" } }],
  ["async", "$F($$$)", { F: { is: "async" } }],
  ["fails", "$F($$$)", { F: { is: "returns-error" } }],
  ["old", "$X.$M($$$)", { M: { is: "deprecated" } }],
])("the lines marked %s: %s where %j", (word, pattern, where) =>
  expectMarked(FILES, word, "rust", pattern, where),
);
