# A check → its default severity. One that is not listed is off by default.
BigDecimalLiteralDouble: warning
BoxedPrimitiveConstructor: warning
ClassNewInstance: warning
DefaultCharset: warning
EmptyCatch: warning
FutureReturnValueIgnored: warning
JavaTimeDefaultTimeZone: warning
JavaUtilDate: warning
JdkObsolete: warning
MisusedWeekYear: error
ReferenceEquality: warning
StreamResourceLeak: warning
StringCaseLocaleUsage: warning
StringSplitter: warning
