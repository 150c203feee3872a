/** The mouse and the keyboard, as trusted events. */
import { commands } from "vitest/browser";
import type { ClickOptions, Point, commands as served } from "./commands.ts";

type Commands = {
  [Name in keyof typeof served]: (typeof served)[Name] extends (context: never, ...rest: infer Rest) => infer Result
    ? (...rest: Rest) => Result
    : never;
};

const browser = commands as unknown as Commands;

export const { pressKey, typeText, insertText } = browser;

/** A point of the test's frame, in the page that holds it. */
function inPage(x: number, y: number): Point {
  const frame = window.frameElement?.getBoundingClientRect() ?? new DOMRect(0, 0, innerWidth, innerHeight);
  const scale = frame.width / innerWidth;
  return [frame.x + x * scale, frame.y + y * scale];
}

/** The middle of an element. Throws if something covers it, since a person could not click there. */
function middleOf(element: Element): Point {
  element.scrollIntoView({ block: "nearest", inline: "nearest" });
  const { x, y, width, height } = element.getBoundingClientRect();
  const [left, top] = [x + width / 2, y + height / 2];
  const hit = (element.getRootNode() as Document).elementFromPoint(left, top);
  if (!element.contains(hit))
    throw new Error(`${element.outerHTML.slice(0, 200)} is covered by ${hit?.outerHTML.slice(0, 200)}`);
  return [left, top];
}

export async function click(element: Element, count = 1): Promise<void> {
  await browser.clickAt(inPage(...middleOf(element)), count);
}

export async function clickWith(element: Element, options: ClickOptions): Promise<void> {
  await browser.clickWithAt(inPage(...middleOf(element)), options);
}

export async function drag(element: Element, right: number, down: number): Promise<void> {
  const [x, y] = middleOf(element);
  await browser.dragBetween(inPage(x, y), inPage(x + right, y + down));
}
