import { byId } from "../dom";

/** The page follows the system's theme until the button is used. */
export function setUpTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const isDark = (): boolean => (dataset.theme ? dataset.theme === "dark" : system.matches);
  const label = (): void => void (byId("theme").textContent = isDark() ? "Light theme" : "Dark theme");
  byId("theme").onclick = () => {
    dataset.theme = isDark() ? "light" : "dark";
    label();
  };
  system.onchange = label;
  label();
}
