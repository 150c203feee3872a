import { pack } from "../protocol/messages.ts";

/** The SHA-256 of any plain data, in hexadecimal. */
export async function digest(data: unknown): Promise<string> {
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(pack(data)));
  return Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
