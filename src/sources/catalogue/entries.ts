import type { Entry } from "./entry.ts";
import { backgroundBesideContext } from "./go/background-beside-context.ts";
import { closeWithoutDefer } from "./go/close-without-defer.ts";
import { errorMatchedByText } from "./go/error-matched-by-text.ts";
import { fprintlnOfSprintf } from "./go/fprintln-of-sprintf.ts";
import { httpErrorWithoutReturn } from "./go/http-error-without-return.ts";
import { returnWhileLocked } from "./go/return-while-locked.ts";
import { unlockWithoutDefer } from "./go/unlock-without-defer.ts";
import { bigDecimalOfDouble } from "./java/big-decimal-of-double.ts";
import { caseChangeWithoutLocale } from "./java/case-change-without-locale.ts";
import { stringComparedByIdentity } from "./java/string-compared-by-identity.ts";
import { swallowedInterrupt } from "./java/swallowed-interrupt.ts";
import { unclosedFileStream } from "./java/unclosed-file-stream.ts";
import { weekYearInDate } from "./java/week-year-in-date.ts";
import { danglingTask } from "./python/dangling-task.ts";
import { isWithLiteral } from "./python/is-with-literal.ts";
import { mutableDefault } from "./python/mutable-default.ts";
import { requestWithoutTimeout } from "./python/request-without-timeout.ts";
import { stripOfAffix } from "./python/strip-of-affix.ts";
import { timeSleepInAsync } from "./python/time-sleep-in-async.ts";
import { endlessLines } from "./rust/endless-lines.ts";
import { guardDroppedAtOnce } from "./rust/guard-dropped-at-once.ts";
import { lockAcrossAwait } from "./rust/lock-across-await.ts";
import { openWithoutTruncate } from "./rust/open-without-truncate.ts";
import { partialWrite } from "./rust/partial-write.ts";
import { threadSleepInAsync } from "./rust/thread-sleep-in-async.ts";
import { asyncArrayCallback } from "./typescript/async-array-callback.ts";
import { asyncPromiseExecutor } from "./typescript/async-promise-executor.ts";
import { booleanComparator } from "./typescript/boolean-comparator.ts";
import { mapParseInt } from "./typescript/map-parse-int.ts";
import { removeNewListener } from "./typescript/remove-new-listener.ts";
import { statefulSharedRegex } from "./typescript/stateful-shared-regex.ts";
import { unawaitedReturnInTry } from "./typescript/unawaited-return-in-try.ts";

export const entries: readonly Entry[] = [
  backgroundBesideContext,
  closeWithoutDefer,
  errorMatchedByText,
  fprintlnOfSprintf,
  httpErrorWithoutReturn,
  returnWhileLocked,
  unlockWithoutDefer,
  asyncArrayCallback,
  asyncPromiseExecutor,
  booleanComparator,
  mapParseInt,
  removeNewListener,
  statefulSharedRegex,
  unawaitedReturnInTry,
  danglingTask,
  isWithLiteral,
  mutableDefault,
  requestWithoutTimeout,
  stripOfAffix,
  timeSleepInAsync,
  endlessLines,
  guardDroppedAtOnce,
  lockAcrossAwait,
  openWithoutTruncate,
  partialWrite,
  threadSleepInAsync,
  bigDecimalOfDouble,
  caseChangeWithoutLocale,
  stringComparedByIdentity,
  swallowedInterrupt,
  unclosedFileStream,
  weekYearInDate,
];
