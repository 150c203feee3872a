/** Real input, which the tests in the page ask of Playwright. It skips Playwright's waits, which the tests do not need. */

import type {} from "@vitest/browser-playwright";
import type { BrowserCommandContext } from "vitest/node";

export type Point = readonly [x: number, y: number];

export interface ClickOptions {
  readonly shift?: boolean;
  readonly button?: "right";
  readonly clickCount?: number;
}

export const commands = {
  clickAt: ({ page }: BrowserCommandContext, [x, y]: Point, clickCount: number) =>
    page.mouse.click(x, y, { clickCount }),
  async clickWithAt({ page }: BrowserCommandContext, [x, y]: Point, { shift, ...options }: ClickOptions) {
    if (shift) await page.keyboard.down("Shift");
    await page.mouse.click(x, y, options);
    if (shift) await page.keyboard.up("Shift");
  },
  async dragBetween({ page }: BrowserCommandContext, from: Point, to: Point) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 2 });
    await page.mouse.up();
  },
  pressKey: ({ page }: BrowserCommandContext, key: string) => page.keyboard.press(key),
  typeText: ({ page }: BrowserCommandContext, text: string) => page.keyboard.type(text),
  insertText: ({ page }: BrowserCommandContext, text: string) => page.keyboard.insertText(text),
};
