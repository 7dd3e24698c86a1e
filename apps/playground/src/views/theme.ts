import { byId } from "../dom";

/** The page follows the system's theme until the button is used. */
export function setUpTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const other = (): string =>
    (dataset.theme ?? (system.matches ? "dark" : "light")) === "dark" ? "light" : "dark";
  const label = (): void =>
    void (byId("theme").textContent = other() === "dark" ? "Dark theme" : "Light theme");
  byId("theme").onclick = () => {
    dataset.theme = other();
    label();
  };
  system.onchange = label;
  label();
}
