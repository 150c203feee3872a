// fflate unpacks a zip file without testing its checksums, and a wrong bit can unpack to other digits.

const ENTRY_SIGNATURE = 0x02014b50;
/** Where the fields of an entry of the central directory start. */
const AT = { checksum: 16, nameLength: 28, name: 46 };

const TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** The CRC-32 of some bytes, carried on from that of those before them. */
export function checksumOf(bytes: Uint8Array, before: number): number {
  let sum = ~before;
  for (let at = 0; at < bytes.length; at++) sum = (sum >>> 8) ^ (TABLE[(sum ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~sum;
}

/** What a zip file states as the checksums of its `count` parts, by name in lower case. Its directory is at its end. */
export function statedChecksums(zip: Uint8Array, count: number): Map<string, number> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const sums = new Map<string, number>();
  for (let at = zip.length - AT.name; at >= 0 && sums.size < count; at--) {
    if (view.getUint32(at, true) !== ENTRY_SIGNATURE) continue;
    const name = zip.subarray(at + AT.name, at + AT.name + view.getUint16(at + AT.nameLength, true));
    sums.set(new TextDecoder().decode(name).toLowerCase(), view.getInt32(at + AT.checksum, true));
  }
  return sums;
}
