# A lint → its groups, and `optional` if it is allowed by default.
deprecated: warnings
unused_must_use: warnings unused
unused_qualifications: optional
