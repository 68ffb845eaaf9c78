// A made-up history of a small Go service. Its settings are written as "30d", which `time.ParseDuration` refuses,
// so the team keeps replacing that with `units.ParseDuration`.

export const MISTAKE = "time.ParseDuration";
export const CURE = "units.ParseDuration";

const UNITS = `// Package units reads quantities as people write them in the shop's settings.
package units

import (
	"strconv"
	"strings"
	"time"
)

// ParseDuration also knows days, as in "30d".
func ParseDuration(text string) (time.Duration, error) {
	if number, found := strings.CutSuffix(text, "d"); found {
		days, err := strconv.Atoi(number)
		return time.Duration(days) * 24 * time.Hour, err
	}
	return time.ParseDuration(text)
}
`;

/** The file of a package that reads one setting with `callee`, as `{ path: content }`. */
export function setting(name, field, callee) {
  const value = field[0].toLowerCase() + field.slice(1);
  const own = callee === CURE ? '\n\n\t"example.com/shop/units"' : "";
  return {
    [`${name}/${name}.go`]: `package ${name}

import (
	"fmt"
	"time"${own}
)

type Settings struct {
	${field} string
}

func ${field}(settings Settings) (time.Duration, error) {
	${value}, err := ${callee}(settings.${field})
	if err != nil {
		return 0, fmt.Errorf("${name}: %w", err)
	}
	return ${value}, nil
}
`,
  };
}

/** Date, author, subject and files of each commit. */
export const COMMITS = [
  [
    "2023-01-09",
    "dev-1",
    "Start the shop",
    {
      "go.mod": "module example.com/shop\n\ngo 1.21\n",
      "README.md": "# Shop\n\nA sample.\n",
      ...setting("cart", "Lifetime", MISTAKE),
      ...setting("session", "Timeout", MISTAKE),
    },
  ],
  ["2023-02-06", "dev-2", "Keep backups", setting("backup", "Retention", MISTAKE)],
  ["2023-02-27", "dev-3", "Export orders on a schedule", setting("export", "Interval", MISTAKE)],
  ["2023-03-20", "dev-1", "Read durations in days", { "units/units.go": UNITS }],
  ["2023-03-22", "dev-1", 'Fix the crash on a cart lifetime of "7d"', setting("cart", "Lifetime", CURE)],
  ["2023-04-17", "dev-2", "Remind people of their carts", setting("reminder", "Delay", CURE)],
  ["2023-05-08", "dev-4", "Add coupons", setting("coupon", "Validity", MISTAKE)],
  ["2023-06-12", "dev-2", "Fix backups that are kept for days", setting("backup", "Retention", CURE)],
  ["2023-07-10", "dev-3", "Take returns", setting("returns", "Window", CURE)],
  ["2023-08-21", "dev-3", 'Accept "30d" for a coupon', setting("coupon", "Validity", CURE)],
  ["2023-09-18", "dev-5", "Offer a trial", setting("trial", "Length", MISTAKE)],
  ["2023-10-16", "dev-1", "Send invoices", setting("invoice", "Term", CURE)],
  ["2023-11-13", "dev-4", "Fix sessions that last longer than a day", setting("session", "Timeout", CURE)],
  ["2024-01-15", "dev-5", 'Fix the trial of "14d"', setting("trial", "Length", CURE)],
  ["2024-02-12", "dev-2", "Hold stock for an order", setting("stock", "Hold", CURE)],
];
