# A shared config → the methods that its `no-console` allows.
"@antfu": warn error
"@excalidraw": warn error info
