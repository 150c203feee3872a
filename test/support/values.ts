import { type Facets, JSON_NULL, type TypeName } from "@rowbound/core";
import * as fc from "fast-check";

const between = (min: string, max: string) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const datetime = fc
  .tuple(
    fc.oneof(between("0001-01-01", "9999-12-31T23:59:59Z"), between("1880-01-01", "2040-01-01")),
    fc.constantFrom(16, 19, 26),
    fc.stringMatching(/^\d{3}$/),
  )
  .map(([date, length, micros]) => (date.toISOString().slice(0, -1) + micros).slice(0, length));
const time = fc.oneof({ weight: 20, arbitrary: datetime.map((text) => text.slice(11)) }, fc.constant("24:00"));
const json = fc.jsonValue().map((value) => value ?? JSON_NULL);
const words = fc.string({ unit: "grapheme", minLength: 1 }).filter((text) => !text.includes("\0"));

/** Values of every type but bytes, not all of them in their canonical form. */
export const VALUES: [TypeName, fc.Arbitrary<unknown>, Facets?][] = [
  ["text", words],
  ["uuid", fc.uuid()],
  ["boolean", fc.boolean()],
  ["integer", fc.oneof(fc.integer(), fc.bigInt())],
  ["float", fc.oneof(fc.double({ noNaN: true }), fc.double({ min: -1e7, max: 1e7, noNaN: true }))],
  ["decimal", fc.stringMatching(/^-?\d{1,30}(\.\d{1,30})?$/)],
  ["date", datetime.map((text) => text.slice(0, 10))],
  ["time", time],
  ["timetz", fc.tuple(time, fc.stringMatching(/^[+-]0\d(:[0-5]\d){0,2}$/)).map((parts) => parts.join(""))],
  ["datetime", datetime],
  ["instant", datetime.map((text) => `${text}Z`)],
  ["interval", fc.stringMatching(/^P(-?\d{1,4}M)?(-?\d{1,4}D)?T(-?\d{1,5}H)?-?\d{1,4}(\.\d{1,6})?S$/)],
  ["json", fc.oneof(json, fc.array(fc.bigInt()))],
  ["array", fc.array(fc.option(words)), { element: { type: "text" } }],
  ["array", fc.array(fc.option(fc.double({ noNaN: true }))), { element: { type: "float" } }],
  ["array", fc.array(fc.jsonValue()), { element: { type: "json" } }],
];
