import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e={kind:"call_expression",has:{field:"function",regex:"^(\\w+\\.)?(gql|graphql)$"}},r={hint:/\b(?:gql|graphql)\s*[`(<]|graphql\s*\*\/\s*`|`#graphql/i,query:{kind:"template_string",any:[{inside:e},
{inside:{kind:"binary_expression, call_expression",regex:"^(gql|graphql)<[^`]*>\\s*`"}},{nthChild:1,inside:{kind:"arguments",inside:e}},{follows:{kind:"comment",regex:"(?i)^/\\*\\s*graphql\\s*\\*/$"}},
{regex:"^`#graphql"}]},hole:"template_substitution",escape:"escape_sequence"};var s={typescript:r};export{s as a};
