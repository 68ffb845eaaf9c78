import { test } from "vitest";
import { expectMarked } from "../support/types.ts";

const FILES = {
  "src/main/java/shop/db/Connection.java": `package shop.db;
import java.util.concurrent.CompletableFuture;
public class Connection {
  public static Connection open() throws Exception { return null; }
  public void close() {}
  @Deprecated public void close(int code) {}
  public CompletableFuture<Connection> later() { return null; }
  public static class Pooled extends Connection {
    void stop() {
      this.close(); // ours
    }
  }
}`,
  "src/main/java/shop/db/Pool.java":
    "package shop.db;\npublic record Pool<T>(T first, java.util.List<T> all) {}",
  "src/main/java/shop/app/Base.java": `package shop.app;
import shop.db.*;
class Base { protected Connection inherited; Connection.Pooled pooled() { return null; } }`,
  "src/test/java/shop/app/Service.java": `package shop.app;
import static shop.db.Connection.open;
import java.sql.*;
import shop.db.Pool;
class Service extends Base {
  private shop.db.Connection own, many[];
  <T extends shop.db.Connection> void run(Pool<shop.db.Connection> pool, Connection std, T bound, Object any) {
    own.close(); // ours
    this.own.close(1); // ours old
    many[0].close(); // ours
    std.close(); // namesake
    bound.close(); // ours
    inherited.close(); // ours
    pooled().close(); // ours
    pool.close();
    pool.first().close(); // ours
    pool.all().forEach(each -> each.close()); // ours
    for (var each : pool.all()) each.close(); // ours
    try (var opened = open()) { // fails
      opened.later().join().close(); // ours async
    }
    if (any instanceof shop.db.Connection cast) cast.close(); // ours
    unknown(own -> own.close());
  }
}`,
};

test.each([
  ["ours", "$X.close($$$)", { X: { type: "shop.db.Connection" } }],
  ["namesake", "$X.close($$$)", { X: { type: "java.sql.Connection" } }],
  ["(ours|namesake)", "$X.close($$$)", { X: { type: "Connection" } }],
  ["async", "$X.$M($$$)", { M: { is: "async" } }],
  ["fails", "$F($$$)", { F: { is: "returns-error" } }],
  ["old", "$X.$M($$$)", { M: { is: "deprecated" } }],
])("the lines marked %s: %s where %j", (word, pattern, where) =>
  expectMarked(FILES, word, "java", pattern, where),
);
