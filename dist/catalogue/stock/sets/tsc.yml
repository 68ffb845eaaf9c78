# An option → `strict` if that option implies it.
strictNullChecks: strict
