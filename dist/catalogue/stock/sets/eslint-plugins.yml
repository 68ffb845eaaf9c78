# A shared config → the plugins that it loads.
"@antfu": "@typescript-eslint import n regexp unicorn"
"@e18e/recommended": e18e
"@excalidraw": "@typescript-eslint"
airbnb: import
airbnb-base: import
neostandard: "@typescript-eslint n react"
react-app: import react
standard: import n
webpack: import n unicorn
xo: "@typescript-eslint import n unicorn"
