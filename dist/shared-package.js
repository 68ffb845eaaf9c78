import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var s={name:"linter-miner",version:"0.1.0",description:"Mines a repository's history for recurring mistakes, proves a lint rule for each, and proposes it with an ADR",license:"MIT",type:"module",bin:{
"linter-miner":"dist/cli.js"},exports:{"./eslint":{types:"./dist/eslint.d.ts",default:"./dist/eslint.js"},"./package":"./package.json","./dist/check-action":"./dist/check-action.js","./dist/cli":"./di\
st/cli.js","./dist/config.schema":"./dist/config.schema.json","./dist/gate":"./dist/gate.js","./dist/mine":"./dist/mine.js","./dist/package":"./dist/package.json","./dist/version":"./dist/version.js",
"./*":"./*"},files:["dist","!dist/native","workflows"],engines:{node:">=20"},scripts:{build:"node scripts/build.mjs",lint:"biome ci . && tsc",format:"biome check --write .",test:"vitest run --project \
quick","test:slow":"vitest run --project slow","test:install":"vitest run --config test/install/vitest.config.ts",demo:"node scripts/demo.mjs",bench:"node scripts/run.mjs bench/main.ts"},dependencies:{
"@ast-grep/lang-c":"0.0.6","@ast-grep/lang-cpp":"0.0.6","@ast-grep/lang-go":"0.0.6","@ast-grep/lang-java":"0.0.7","@ast-grep/lang-kotlin":"0.0.7","@ast-grep/lang-python":"0.0.6","@ast-grep/lang-ruby":"\
0.0.7","@ast-grep/napi":"0.51.1","@tree-sitter-grammars/tree-sitter-hcl":"1.2.0","tree-sitter-c-sharp":"0.23.5","tree-sitter-php":"0.24.2","tree-sitter-rust":"0.24.0"},devDependencies:{"@actions/core":"\
^3.0.1","@actions/github":"^9.1.1","@ai-sdk/anthropic":"^3.0.146","@ai-sdk/google":"^3.0.152","@ai-sdk/openai":"^3.0.141","@ai-sdk/openai-compatible":"^2.0.92","@ast-grep/cli":"0.51.1","@biomejs/biome":"\
^2.6.11","@microsoft/jest-sarif":"1.0.0-beta.0","@modelcontextprotocol/sdk":"^1.32.3","@octokit/openapi":"^24.0.0","@octokit/plugin-retry":"^8.1.1","@octokit/plugin-throttling":"^11.0.5","@octokit/res\
t":"^22.0.1","@types/node":"^20.19.43","@types/picomatch":"^4.0.3",ai:"^6.0.347",ajv:"^8.20.0","ajv-formats":"^3.0.1",commander:"^14.0.3",croner:"^11.2.0",diff:"^10.0.1",esbuild:"^0.28.2",eslint:"^10.\
17.0","fast-check":"^4.11.1","fastest-levenshtein":"^1.0.16",globals:"^17.15.1",graphql:"^16.16.0",htmlparser2:"^12.0.0","lru-cache":"^11.6.6","markdown-it":"^15.0.3","node-diff3":"^4.0.0",picocolors:"\
^1.1.1",picomatch:"^4.0.7","playwright-core":"^1.66.1","smol-toml":"^1.9.1",typescript:"^7.1.2","typescript-classic":"npm:typescript@5.9",vitest:"^4.1.12","vscode-languageserver":"^11.0.2","vscode-lan\
guageserver-textdocument":"^1.0.16",yaml:"^2.9.1",zod:"^4.6.7"},overrides:{"@octokit/request":{"content-type":"^2.0.0"}}};export{s as a};
