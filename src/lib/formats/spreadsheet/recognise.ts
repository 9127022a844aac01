/** A zip file whose index, which is at its end, names an Excel workbook. */
export function isSpreadsheet(bytes: Uint8Array): boolean {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2] !== 3) return false;
  return new TextDecoder().decode(bytes.subarray(-65536)).includes('xl/workbook.xml');
}
