import { makeRepository } from "./repository.ts";

const file = (name, call, local = name) =>
  `package app\n\nimport (\n\t"time"\n\n\t"example.com/app/clock"\n)\n\nvar _ = time.Second\nvar _ = clock.Parse\n\nfunc ${name}(${local} string) {\n\td, err := ${call}(${local})\n\tuse(d, err)\n}\n`;

export const BAD = "time.ParseDuration";
export const GOOD = "clock.Parse";
export const site = (name, call) => ({ [`app/${name}.go`]: file(name, call) });

/** A Go project where `time.ParseDuration` was replaced three times, came back twice, and is left in one place. */
export function minedRepository(extra = {}) {
  const repository = makeRepository({
    "go.mod": "module example.com/app\n",
    "clock/clock.go":
      'package clock\n\nimport "time"\n\nfunc Parse(s string) (time.Duration, error) {\n\treturn time.ParseDuration(s)\n}\n',
    ...site("one", BAD),
    ...site("two", BAD),
    ...site("right", GOOD),
    ...extra,
  });
  const fixes = [
    repository.commit("Fix the crash of ParseDuration on days in one", site("one", GOOD), {
      author: "first",
    }),
  ];
  repository.commit("Add three", site("three", BAD));
  fixes.push(
    repository.commit("Fix the crash of ParseDuration on days in two", site("two", GOOD), {
      author: "second",
    }),
  );
  fixes.push(
    repository.commit("Fix the crash of ParseDuration on days in three", site("three", GOOD), {
      author: "third",
    }),
  );
  repository.commit("Add four", site("four", BAD));
  return { ...repository, fixes };
}
