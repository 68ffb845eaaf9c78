# A shared config → the globals that its `no-restricted-globals` bans.
"@antfu": global self
airbnb: isFinite isNaN
airbnb-base: isFinite isNaN
