import { byId } from "../dom";

const MOVES: Readonly<Record<string, (index: number, count: number) => number>> = {
  ArrowLeft: (index, count) => (index + count - 1) % count,
  ArrowRight: (index, count) => (index + 1) % count,
  Home: () => 0,
  End: (_, count) => count - 1,
};

export class Tabs {
  /** The id of the open panel. */
  current = "";
  private readonly tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];

  constructor(private readonly onOpen: (panel: string) => void) {
    const open = (tab: HTMLElement): void => {
      tab.focus();
      this.open(tab.getAttribute("aria-controls")!);
    };
    this.tabs.forEach((tab, index) => {
      tab.onclick = () => open(tab);
      tab.onkeydown = ({ key }) => {
        const move = MOVES[key];
        if (move) open(this.tabs[move(index, this.tabs.length)]!);
      };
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
