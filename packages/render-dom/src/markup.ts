import { attach, type Parts } from "@rowbound/render-kit";
import { iconParts } from "@rowbound/render-kit/internal";
import { reactivity, scoped } from "./scope.ts";

/** What an element holds. A function gives text that follows state. Text is never read as markup. */
export type Child = Node | string | (() => string) | false | undefined;

function toNode(child: Child): Node {
  if (typeof child === "object") return child;
  const text = document.createTextNode(typeof child === "string" ? child : "");
  if (typeof child === "function")
    reactivity.effect(child, (words) => {
      text.data = words;
    });
  return text;
}

/** Makes an element, with a class or with the parts that give it its attributes and behaviour. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  parts?: string | Parts<HTMLElementTagNameMap[Tag]>,
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.append(...children.map(toNode));
  if (typeof parts === "string") element.className = parts;
  else if (parts) attach(reactivity, parts)(element);
  return element;
}

/** Several children, with no element around them. */
export function fragment(...children: readonly Child[]): Node {
  const holder = document.createDocumentFragment();
  holder.append(...children.map(toNode));
  return holder;
}

/** An icon by its name, or by an SVG path on a grid of 16 by 16. */
export function icon(name: string): Node {
  const parts = iconParts(() => name);
  const make = (tag: "svg" | "path") => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    attach(reactivity, parts[tag])(element);
    return element;
  };
  const svg = make("svg");
  svg.append(make("path"));
  return svg;
}

/** The nodes of one item. Its first and last never change, since what is dynamic lies between two markers. */
interface Piece {
  readonly first: Node;
  readonly last: Node;
  readonly end: () => void;
}

function nodesOf({ first, last }: Piece): ChildNode[] {
  const nodes: ChildNode[] = [];
  for (let node: Node | null = first; node; node = node === last ? null : node.nextSibling)
    nodes.push(node as ChildNode);
  return nodes;
}

function makePiece(draw: () => Child): Piece {
  const [node, end] = scoped(() => toNode(draw()));
  if (node.nodeType !== Node.DOCUMENT_FRAGMENT_NODE) return { first: node, last: node, end };
  const first = node.firstChild ?? node.appendChild(toNode(""));
  return { first, last: node.lastChild ?? first, end };
}

/** Draws each item once, and keeps its nodes for as long as the list holds it. An item may be in the list only once. */
export function each<T>(items: () => readonly T[], draw: (item: T) => Child): Node {
  const [start, stop] = [document.createTextNode(""), document.createTextNode("")];
  const holder = fragment(start, stop);
  const pieces = new Map<T, Piece>();
  reactivity.onCleanup(() => {
    for (const piece of pieces.values()) piece.end();
  });
  reactivity.effect(items, (list) => {
    const kept = new Set(list);
    for (const [item, piece] of pieces) {
      if (kept.has(item)) continue;
      pieces.delete(item);
      piece.end();
      for (const node of nodesOf(piece)) node.remove();
    }
    let previous: Node = start;
    for (const item of kept) {
      const piece = pieces.get(item) ?? makePiece(() => draw(item));
      pieces.set(item, piece);
      if (previous.nextSibling !== piece.first) (previous as ChildNode).after(...nodesOf(piece));
      previous = piece.last;
    }
  });
  return holder;
}

/** Draws a value while it is truthy, and draws anew when it is another value. */
export function when<T>(value: () => T | false | "" | null | undefined, draw: (value: T) => Child): Node {
  return each(() => {
    const now = value();
    return now ? [now] : [];
  }, draw);
}
