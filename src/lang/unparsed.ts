/** Programming languages that we do not parse. Their lines still count as source. */
export const unparsed = {
  extensions: [
    "hxx m mm fs vb swift scala groovy clj cljs cljc dart zig nim cr v d",
    "pl pm lua r jl ex exs erl hrl gleam hs ml mli elm sol sh bash ps1 sql proto pyx f90 vue svelte astro",
  ].flatMap((line) => line.split(" ")),
  testGlobs: [
    "**/spec/**",
    "**/{Test,Tests,androidTest,commonTest}/**",
    "**/*.{Test,Tests,UnitTests,IntegrationTests}/**",
    "**/*{_test,_unittest,_spec,Test,Tests,Spec}.*",
    "**/test_*",
  ],
  generatedGlobs: ["**/*.{g,generated,freezed,pb,designer,Designer}.*", "**/*_pb.*"],
};
