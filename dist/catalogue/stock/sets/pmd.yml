# A rule → its category, and then the bundled rulesets that hold it.
AvoidCatchingThrowable: errorprone quickstart
AvoidDecimalLiteralsInBigDecimalConstructor: errorprone quickstart maven-pmd-plugin-default
AvoidPrintStackTrace: bestpractices
CloseResource: errorprone quickstart
CompareObjectsWithEquals: errorprone quickstart
DoNotTerminateVM: errorprone
DoubleCheckedLocking: multithreading quickstart maven-pmd-plugin-default
EmptyCatchBlock: errorprone quickstart maven-pmd-plugin-default
InvalidLogMessageFormat: errorprone
LiteralsFirstInComparisons: bestpractices quickstart
PreserveStackTrace: bestpractices quickstart
PrimitiveWrapperInstantiation: bestpractices quickstart maven-pmd-plugin-default
SimpleDateFormatNeedsLocale: errorprone
SystemPrintln: bestpractices
UnsynchronizedStaticFormatter: multithreading quickstart
UseCollectionIsEmpty: bestpractices quickstart
UseEqualsToCompareStrings: errorprone quickstart
UseLocaleWithCaseConversions: errorprone quickstart
