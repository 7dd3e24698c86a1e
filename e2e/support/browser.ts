import { chromium } from "playwright-core";
import { output } from "./machine";

export function launchBrowser() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? output("sh", ["-c", "command -v chromium"]).trim(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
}
