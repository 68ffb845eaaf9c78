# A rule → its group, and whether it is recommended, as of Biome 2.6.
noAlert: suspicious
noArguments: complexity recommended
noAsyncPromiseExecutor: suspicious recommended
noCommonJs: style
noConsole: suspicious
noDebugger: suspicious recommended
noDoubleEquals: suspicious recommended
noExplicitAny: suspicious recommended
noFloatingPromises: nursery
noForEach: complexity
noGlobalEval: security recommended
noGlobalIsFinite: suspicious recommended
noGlobalIsNan: suspicious recommended
noMisusedPromises: nursery
noNonNullAssertion: style recommended
noPrototypeBuiltins: suspicious recommended
noRestrictedGlobals: style
noRestrictedImports: style
noSubstr: style
noTemplateCurlyInString: suspicious recommended
noTsIgnore: suspicious recommended
noVar: suspicious
useArraySortCompare: suspicious
useAtIndex: style
useConst: style recommended
useDateNow: complexity recommended
useExponentiationOperator: style recommended
useImportType: style recommended
useIsArray: suspicious recommended
useNodejsImportProtocol: style recommended
useNumberNamespace: style
useObjectSpread: style
useOptionalChain: complexity recommended
useParseIntRadix: correctness recommended
useTemplate: style recommended
useThrowNewError: style
useThrowOnlyError: style
