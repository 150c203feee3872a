import axe from "axe-core";

/** What axe objects to in an element, a line each. */
export async function violationsIn(element: Element | undefined, options?: axe.RunOptions): Promise<string[]> {
  if (!element) throw new Error("What is to be audited does not show.");
  const { violations } = await axe.run(element, { ...options, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/** The same with the page light, and then dark, where only the colours differ. */
export async function violationsInBothSchemes(page: HTMLElement, element: Element | undefined): Promise<string[]> {
  page.style.colorScheme = "light";
  const light = await violationsIn(element);
  page.style.colorScheme = "dark";
  const dark = await violationsIn(element, { runOnly: ["color-contrast"] });
  return [...light, ...dark.map((line) => `in the dark, ${line}`)];
}
