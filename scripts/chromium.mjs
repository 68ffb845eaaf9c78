import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));

export const chromiumPath = process.env.CHROMIUM_PATH || onPath.find((path) => existsSync(path));

/** A headless Chromium that can look up no host. */
export function launchChromium() {
  if (!chromiumPath) throw new Error("Chromium was not found. Put `chromium` on PATH, or set CHROMIUM_PATH.");
  const args = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"];
  return chromium.launch({ executablePath: chromiumPath, args });
}
