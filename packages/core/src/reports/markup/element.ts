import type { Style } from "../../forms/api/view.ts";
import type { ReportImage } from "../api/report.ts";

/** An element of HTML or SVG. A string among its children is text, and is never read as markup. */
export interface MarkupElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children: readonly (MarkupElement | string)[];
  /** The picture of an `img`. */
  readonly image?: ReportImage;
}

export type Child = MarkupElement | string | false | undefined;

/** A string for the attributes is the class. */
export function element(
  tag: string,
  attributes: string | MarkupElement["attributes"],
  children: readonly Child[] = [],
): MarkupElement {
  return {
    tag,
    attributes: typeof attributes === "string" ? { class: attributes || undefined } : attributes,
    children: children.filter((child): child is MarkupElement | string => Boolean(child)),
  };
}

/** A colour may come from a row, and so must not be able to end its rule or to load anything. */
const COLOUR = /^(#[\da-f]{3,8}|[a-z]+|(rgba?|hsla?|hwb|(ok)?(lab|lch))\([\w\s,.%/+-]*\))$/i;

/** Makes classes of whatever would be a `style` attribute, since a strict Content-Security-Policy refuses those. */
export class Classes {
  readonly #names = new Map<string, string>();

  get css(): string {
    return [...this.#names].map(([declaration, name]) => `.report .${name}.${name}{${declaration}}`).join("\n");
  }

  of(style: Style | undefined, ...others: readonly (string | false | undefined)[]): string | undefined {
    const { tone, bold, italic, color, background, className } = style ?? {};
    const own = [tone, bold && "bold", italic && "italic", className];
    const colours = [this.#colour("color", color), this.#colour("background", background)];
    return [...others, ...own, ...colours].filter(Boolean).join(" ") || undefined;
  }

  length(property: "width" | "height", millimetres: number | undefined): string | undefined {
    return millimetres === undefined ? undefined : this.#name(`${property}:${Number(millimetres)}mm`);
  }

  #colour(property: string, value: string | undefined): string | undefined {
    return value && COLOUR.test(value) ? this.#name(`${property}:${value}`) : undefined;
  }

  #name(declaration: string): string {
    const name = this.#names.get(declaration) ?? `s${this.#names.size}`;
    this.#names.set(declaration, name);
    return name;
  }
}
