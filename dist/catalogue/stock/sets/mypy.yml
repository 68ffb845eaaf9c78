# An error code → `optional` if it must be enabled.
deprecated: optional
unused-awaitable: optional
