// Only the server's driver can decode a cell, yet guards must come back in the stored form. So a cell crosses the wire
// bare when it is a primitive that decodes to itself, and otherwise as both forms.

import type { Cell, Decoder } from "@rowbound/core/driver";

interface Pair {
  readonly stored: Cell;
  readonly value?: unknown;
}

function isPair(cell: Cell): cell is Pair {
  return typeof cell === "object" && cell !== null && Object.hasOwn(cell, "stored");
}

export function toWire(stored: Cell, decode: Decoder): Cell {
  if (stored === null) return null;
  const value = decode(stored);
  return typeof stored !== "object" && Object.is(value, stored) ? stored : { stored, value };
}

/** For the client. */
export function valueIn(cell: Cell): unknown {
  return isPair(cell) ? cell.value : cell;
}

/** For the server, which never believes the value that a client sends beside a stored form. */
export function storedIn(cell: Cell): Cell {
  return isPair(cell) ? cell.stored : cell;
}
