/**
 * A naive account of a unit of work, for the model-based test: plain records that point at their masters, with no keys
 * to hand down, no windows and no cache. `stored` is what the database holds, `edits` what lies over it.
 */
export class Reference {
  records = [];
  done = [];
  undone = [];
  #time = 0;

  add(level, master, stored) {
    const record = { level, master, stored, present: !!stored, edits: {}, overwrites: [], row: undefined };
    this.records.push(record);
    return record;
  }

  value(record, column) {
    return record.edits[column] ? record.edits[column].value : record.stored?.[column];
  }

  status(record) {
    if (!record.stored) return record.present ? "new" : "detached";
    return record.present ? (Object.keys(record.edits).length > 0 ? "changed" : "clean") : "deleted";
  }

  get dirty() {
    return this.records.some((record) => !["clean", "detached"].includes(this.status(record)));
  }

  /** The records in view under a master: stored ones, struck through or not, and new ones. */
  under(level, master) {
    return this.records.filter(
      (record) => record.level === level && record.master === master && (record.stored || record.present),
    );
  }

  insert(level, master, values) {
    const record = this.add(level, master, undefined);
    this.#perform([{ record, present: true, values }]);
    return record;
  }

  set(record, column, after) {
    const before = this.value(record, column);
    if (before === after) return;
    // Changing a field back makes it clean, and it then shows what is stored, which someone else may have changed.
    const shown = record.stored && record.edits[column]?.base === after ? record.stored[column] : after;
    if (shown === before) delete record.edits[column];
    else this.#perform([{ record, column, before, after: shown, typed: after }]);
  }

  delete(record) {
    const family = (one) => [
      one,
      ...this.records.filter((other) => other.master === one && other.present).flatMap(family),
    ];
    this.#perform(family(record).map((one) => ({ record: one, present: false })));
  }

  writeOutside(record, value) {
    record.overwrites.push({ time: ++this.#time, old: record.stored.text });
    record.stored = { ...record.stored, text: value };
    record.touchedOutside = true;
  }

  undo() {
    const step = this.done.pop();
    for (const op of step?.ops ?? [])
      this.#apply(op.column ? { ...op, after: op.before } : { record: op.record, present: !op.present }, step.time);
    if (step) this.undone.push(step);
    return !!step;
  }

  redo() {
    const step = this.undone.pop();
    for (const op of step?.ops ?? []) this.#apply(op, step.time);
    if (step) this.done.push(step);
    return !!step;
  }

  /** Those that a save must report, for it would overwrite someone else's text. */
  get overwriting() {
    return this.records.filter(
      (record) => record.stored && record.present && record.edits.text && record.edits.text.base !== record.stored.text,
    );
  }

  keepMine(record) {
    record.overwrites = [];
  }

  saved() {
    for (const record of this.records) {
      const values = { code: this.value(record, "code"), text: this.value(record, "text") };
      if (!record.present && record.stored) record.overwrites = [];
      record.stored = record.present ? values : undefined;
      record.edits = record.present ? {} : { code: { value: values.code }, text: { value: values.text } };
    }
  }

  #perform(ops) {
    const time = ++this.#time;
    for (const op of ops) this.#apply({ ...op, after: op.typed }, time);
    this.done.push({ ops, time });
    this.undone = [];
  }

  #apply({ record, column, after, present, values }, time) {
    if (!column) {
      record.present = present;
      for (const [name, value] of Object.entries(values ?? {}))
        this.#apply({ record, column: name, after: value }, time);
      return;
    }
    const older = column === "text" && record.overwrites.find((write) => write.time > time);
    const base = record.edits[column] ? record.edits[column].base : older ? older.old : record.stored?.[column];
    if (record.stored && base === after) delete record.edits[column];
    else record.edits[column] = { base, value: after };
  }
}
