import { byId, onKeys } from "../dom";

export class Tabs {
  /** The id of the open panel. */
  current = "";
  private readonly tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];

  constructor(private readonly onOpen: (panel: string) => void) {
    const opener = (index: number) => (): void => {
      const tab = this.tabs.at(index % this.tabs.length)!;
      tab.focus();
      this.open(tab.getAttribute("aria-controls")!);
    };
    this.tabs.forEach((tab, index) => {
      tab.onclick = opener(index);
      onKeys(tab, {
        ArrowLeft: opener(index - 1),
        ArrowRight: opener(index + 1),
        Home: opener(0),
        End: opener(-1),
      });
    });
    this.select(this.tabs[0]!);
  }

  open(panel: string): void {
    this.select(byId(`tab-${panel}`));
    this.onOpen(panel);
  }

  private select(chosen: HTMLElement): void {
    this.current = chosen.getAttribute("aria-controls")!;
    for (const tab of this.tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls")!).hidden = tab !== chosen;
    }
  }
}
