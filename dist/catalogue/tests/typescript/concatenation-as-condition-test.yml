id: concatenation-as-condition
invalid:
  - |
    const label = "The light is " + isOn ? "on" : "off";
  - |
    const greeting = "Hello, " + title + name || "stranger";
valid:
  - |
    const label = "The light is " + (isOn ? "on" : "off");
  - |
    const total = price + tax || 0;
  - |
    const text = "" + value || "none";
  - |
    if (code) label = "#" + code || "";
  - |
    const label = kind ? " of " + kind || "" : "";
  - |
    console.error("Failed: " + error.message || error);
