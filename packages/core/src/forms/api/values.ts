import type { ConnectOptions } from "../../data/api/database.ts";
import type { AnyRow, ColumnOf, Model } from "../../rules/model.ts";
import type { Bytes } from "../../values/value-type.ts";
import type { FieldsOptions, FormPresentation } from "./definition.ts";
import type { Form } from "./form.ts";
import type { FormOptions } from "./plugin.ts";

type Scalar = string | number | boolean | bigint | Date | Uint8Array;
type Callable = (...args: never[]) => unknown;

/** An object's data, without its methods. */
export type PlainValues<V> = unknown extends V
  ? V
  : V extends Scalar | null | undefined
    ? V
    : V extends readonly (infer Item)[]
      ? PlainValues<Item>[]
      : { -readonly [Key in keyof V as V[Key] extends Callable ? never : Key]: PlainValues<V[Key]> };

/** What a field holds for a value. */
type Held<V> = V extends Date ? string : V extends Uint8Array | Bytes ? Bytes : V;

/** Five levels of objects are named, which keeps a type that contains itself finite. */
type Entries<V, Prefix extends string, Depth extends unknown[]> = Depth["length"] extends 5
  ? never
  : {
      [Key in keyof V & string]-?: NonNullable<V[Key]> extends Callable
        ? [NonNullable<V[Key]>] extends [never]
          ? [`${Prefix}${Key}`, unknown]
          : never
        : NonNullable<V[Key]> extends Scalar | Bytes | readonly unknown[]
          ? [`${Prefix}${Key}`, Held<V[Key]>]
          : unknown extends V[Key]
            ? [`${Prefix}${Key}`, unknown]
            : Entries<NonNullable<V[Key]>, `${Prefix}${Key}.`, [...Depth, 0]>;
    }[keyof V & string];

/** The row that holds some values: a nested property is a column named by its path, such as `address.city`. */
export type ValuesRow<V> = string extends keyof V
  ? AnyRow
  : [keyof V] extends [never]
    ? AnyRow
    : { [Entry in Entries<V, "", []> as Entry[0]]: Entry[1] };

/** What a server said against the values. */
export interface SubmitRefusal {
  /** Messages by the path of their field, such as `email`, `address.city` or `lines.0.quantity`; `""` for the whole. */
  readonly errors: Readonly<Record<string, string | readonly string[] | undefined>>;
}

/** Rules and presentation for the items of a list. */
export interface ValuesListOptions extends Pick<Model, "validate" | "hooks"> {
  /** An example of an item, which a list that starts empty needs. New rows start with its values. */
  readonly item?: object;
  readonly rules?: Model["columns"];
  readonly fields?: FieldsOptions;
}

/** What `createForm` takes, beside the source of the values' shape. */
export interface CreateFormOptions<V, Submitted = PlainValues<V>>
  extends FormPresentation<ValuesRow<V>>,
    FormOptions,
    Pick<Model<ValuesRow<V>>, "validate" | "hooks">,
    Pick<ConnectOptions, "locale" | "timeZone" | "messages" | "onError"> {
  /** Given the values once they are valid. It may answer with a `Refusal`. If it throws, the message is shown. */
  onSubmit?(values: Submitted): SubmitRefusal | unknown | Promise<SubmitRefusal | unknown>;
  /** An `edit` form, the default, resets to what was last saved. A `create` form starts afresh after each submit. */
  readonly mode?: "create" | "edit";
  /** Each field's rules, as a model has them for a column. */
  readonly rules?: Model<ValuesRow<V>>["columns"];
  /** By the path of each list, such as `lines` or `lines.parcels`. */
  readonly lists?: Readonly<Record<string, ValuesListOptions>>;
  /** Fields that are shown, and cannot be edited. */
  readonly locked?: readonly ColumnOf<ValuesRow<V>>[];
  /** The only paths that get a field. The other properties are submitted as they were. */
  readonly include?: readonly (string | RegExp)[];
  readonly exclude?: readonly (string | RegExp)[];
  /** The label of a property whose schema or rules give it none. */
  label?(name: string, path: string): string;
}

/** A form on values of its own. */
export interface ValuesForm<V> extends Form<ValuesRow<V>> {
  /** The values now, valid or not. Live state that reads them follows them. */
  readonly values: PlainValues<V>;
  /** Shows other values, as saved, with no history. During a submit it takes effect when that ends. */
  load(values: Partial<PlainValues<V>>): void;
}
