import type { MenuItem } from "./protocol";

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Children that are strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  if (className) created.className = className;
  created.append(...children);
  return created;
}

/** Replaces the options of a menu, and keeps the choice if it is still there. */
export function setOptions(select: HTMLSelectElement, options: readonly MenuItem[]): void {
  if (JSON.stringify([...select.options].map(({ value, text }) => [value, text])) === JSON.stringify(options))
    return;
  const chosen = select.value;
  select.replaceChildren(
    ...options.map(([value, title]) => new Option(title, value, false, value === chosen)),
  );
}

/** Gives keys a meaning in a part of the page. With a modifier they keep the browser's, as Alt-Left goes back. */
export function onKeys(part: HTMLElement, actions: Readonly<Record<string, () => void>>): void {
  part.onkeydown = (event) => {
    const action = actions[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey || event.target instanceof HTMLInputElement)
      return;
    event.preventDefault();
    action();
  };
}

/** Where there is no worker, `fail` is called later, as for one that cannot load. */
export function startWorker<Reply>(
  script: string,
  receive: (reply: Reply) => void,
  fail: (why: string) => void,
): Worker | undefined {
  const onerror = (): void => fail("The compiler could not run. The page has to come from a web server.");
  try {
    return Object.assign(new Worker(script), {
      onerror,
      onmessage: ({ data }: MessageEvent<Reply>) => receive(data),
    });
  } catch {
    queueMicrotask(onerror);
    return undefined;
  }
}

let noticeTimer: ReturnType<typeof setTimeout> | undefined;

export function notify(message: string): void {
  byId("notice").textContent = message;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (byId("notice").textContent = ""), 8000);
}

export async function copyToClipboard(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`Copied ${what}.`);
  } catch {
    notify("The browser does not let this page use the clipboard.");
  }
}
