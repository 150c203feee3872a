/** The shop's arithmetic. Amounts are decimal strings, so no cent passes through a float. */
import { decimal } from "@rowbound/core";

export const CURRENCY = "EUR";

export function amountOf(price: string, quantity: number, discount: string): string {
  return decimal.round(decimal.multiply(decimal.multiply(price, quantity), decimal.subtract(1, discount)), 2);
}

export function taxOn(subtotal: string, rate: string): string {
  return decimal.round(decimal.multiply(subtotal, rate), 2);
}
