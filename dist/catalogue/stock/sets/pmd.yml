# A rule → its category, and then the bundled rulesets that hold it.
AvoidDecimalLiteralsInBigDecimalConstructor: errorprone quickstart maven-pmd-plugin-default
AvoidPrintStackTrace: bestpractices
DoNotTerminateVM: errorprone
DoubleCheckedLocking: multithreading quickstart maven-pmd-plugin-default
EmptyCatchBlock: errorprone quickstart maven-pmd-plugin-default
InvalidLogMessageFormat: errorprone
LiteralsFirstInComparisons: bestpractices quickstart
PreserveStackTrace: bestpractices quickstart
PrimitiveWrapperInstantiation: bestpractices quickstart maven-pmd-plugin-default
SystemPrintln: bestpractices
UnsynchronizedStaticFormatter: multithreading quickstart
UseCollectionIsEmpty: bestpractices quickstart
UseEqualsToCompareStrings: errorprone quickstart
UseLocaleWithCaseConversions: errorprone quickstart
