import { labelOfField } from "../../data/rows/label.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import { type ColumnDef, defineColumn } from "../../data/shape/column.ts";
import { isEmpty, sameValue, textOf } from "../../data/shape/column-values.ts";
import type { Shape } from "../../data/shape/shape.ts";
import type { FieldNode } from "../../forms/api/definition.ts";
import { optionsFor, valueText } from "../../forms/fields/display.ts";
import { widgetOf } from "../../forms/fields/widget.ts";
import type { Context } from "../../forms/runtime/context.ts";
import { RowboundError } from "../../values/error.ts";
import { foldCase } from "../../values/fold.ts";
import type { GridColumn } from "../api/options.ts";

/** A column of a grid, with how its values read. */
export class Column {
  readonly key: string;
  readonly def: ColumnDef;
  readonly node: FieldNode;
  readonly label: string;
  readonly widget: string;
  readonly #context: Context;
  /** Its values read as their type formats them. */
  readonly #plain: boolean;

  constructor(context: Context, table: Shape, given: GridColumn) {
    const options = typeof given === "string" ? { column: given } : given;
    const name = options.column;
    if ("compute" in options && table.has(name)) {
      throw new RowboundError(
        "duplicate-column",
        `${table.name} has a column \`${name}\`; give the computed one another name`,
      );
    }
    this.key = name;
    this.def =
      "compute" in options
        ? defineColumn({ name, type: "other", nullable: true }, -1, table.parts.table, {
            table,
            columns: { [name]: { ...options, label: undefined } },
          })
        : table.column(name);
    this.node = { ...optionsFor(context, this.def), ...options, type: "field" };
    this.label = (typeof this.node.label !== "function" && context.say(this.node.label)) || this.def.label;
    this.widget = widgetOf(this.node, this.def, context);
    this.#context = context;
    this.#plain = !this.secret && !this.node.options;
  }

  get secret(): boolean {
    return this.widget === "password";
  }

  get isFile(): boolean {
    return this.def.type === "bytes" || this.widget === "file" || this.widget === "image";
  }

  /** Its values have an order, and can be grouped. */
  get comparable(): boolean {
    return !this.secret && !["bytes", "json", "array"].includes(this.def.type);
  }

  /** How the cell reads. */
  text(row: LiveRow): string {
    const text = labelOfField(row, this.def) ?? row.text(this.def);
    return this.#plain ? text : valueText(this.#context, this.def, row.read(this.def), text, this.node);
  }

  /** How a value reads, with no row at hand. */
  textOf(value: unknown): string {
    return valueText(this.#context, this.def, value, textOf(this.def, value, this.#context.form.locale), this.node);
  }

  /** The text that gives the same value when it is pasted. */
  exactText(row: LiveRow): string {
    if (this.secret || this.def.type === "bytes") return "";
    return this.def.foreignKey || this.node.options ? this.text(row) : row.text(this.def, "edit");
  }

  /** The value and the label of each option or choice. */
  offers(): { readonly value: unknown; readonly label: string }[] {
    const offered = this.node.options ?? this.def.choices ?? (this.def.type === "boolean" ? [true, false] : []);
    return offered.map((option) => {
      const value = typeof option === "object" ? option.value : option;
      return { value, label: this.textOf(value) };
    });
  }

  /** The option of this field that a text names. */
  optionNamed(text: string): { readonly value: unknown } | undefined {
    const wanted = foldCase(text.trim());
    return this.node.options && this.offers().find(({ label }) => foldCase(label) === wanted);
  }
}

/** Whether the database will give the field its column's constant default. */
export function takesDefault(row: LiveRow, def: ColumnDef): boolean {
  return !row.exists && def.defaultValue !== undefined && !def.foreignKey && !row.pending.has(def);
}

/** The value that a field will have once it is saved, as far as that is known. */
export function expectedValue(row: LiveRow, def: ColumnDef): unknown {
  const value = row.read(def);
  return takesDefault(row, def) ? def.defaultValue : value;
}

/** Orders two values upwards: empty ones, those of the column's type, and then any others. */
export function compareValues(def: ColumnDef, a: unknown, b: unknown): number {
  if (isEmpty(a) || isEmpty(b)) return Number(isEmpty(b)) - Number(isEmpty(a));
  // A computed column with no type may well give numbers.
  if (typeof a === "number" && typeof b === "number") return a - b;
  const facets = { choices: def.choices };
  const [one, other] = [def.valueType.check(a, facets), def.valueType.check(b, facets)];
  if (one.ok && other.ok) return def.valueType.compare(one.value, other.value);
  return Number(other.ok) - Number(one.ok) || (sameValue(def, a, b) ? 0 : String(a) < String(b) ? -1 : 1);
}
