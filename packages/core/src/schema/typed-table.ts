declare const rowType: unique symbol;

/** A table that is declared in code, and so carries its row type. */
export interface TypedTable<R> {
  readonly schema?: string;
  readonly name: string;
  readonly [rowType]?: R;
}
