# A shared config → the plugins that it loads.
"@antfu": "@typescript-eslint import n regexp unicorn"
"@excalidraw": "@typescript-eslint"
airbnb: import
airbnb-base: import
neostandard: "@typescript-eslint n react"
react-app: import react
standard: import n
xo: "@typescript-eslint import n unicorn"
