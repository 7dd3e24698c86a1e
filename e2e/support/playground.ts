import { deflateRawSync } from "node:zlib";
import { launchBrowser } from "./browser";
import { CLI } from "./machine";
import { startPlayground } from "./server";

export let server;
export let page;

/** Gives each test of a file a fresh page. A test fails if its page throws, logs or asks another host. */
export function usePlayground() {
  let browser;
  let faults;
  beforeAll(async () => {
    server = await startPlayground(CLI);
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
    faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => ["error", "log"].includes(message.type()) && faults.push(message.text()));
    page.on(
      "request",
      (sent) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(sent.url()) || faults.push(sent.url()),
    );
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
}

export const linkTo = (work) => `#v1=${deflateRawSync(JSON.stringify(work)).toString("base64url")}`;
export const lexicon = (patterns, action = "return;") =>
  `lexicon L is patterns ${patterns} actions when A => ${action} when others => return; end;`;

export const idle = () => page.waitForSelector("body[aria-busy=false]", { timeout: 60_000 });
export const text = (selector) => page.textContent(selector);
export const texts = (selector) => page.locator(selector).allTextContents();
export const tokenTexts = () => texts("#token-rows td:last-child");
export const open = (fragment = "") => page.goto(server.url + fragment).then(idle);
export const click = (selector) => page.click(selector).then(idle);
