/** The code page in which Windows saves "CSV" for each language. Others use Western Europe's. */
const CODE_PAGES: [languages: RegExp, encoding: string][] = [
  [/^(?:pl|cs|sk|hu|ro|hr|sl|bs|sq)\b/, "windows-1250"],
  [/^(?:ru|uk|bg|be|mk|sr|kk)\b/, "windows-1251"],
  [/^el\b/, "windows-1253"],
  [/^tr\b/, "windows-1254"],
  [/^(?:lt|lv|et)\b/, "windows-1257"],
  [/^ja\b/, "shift_jis"],
  [/^ko\b/, "euc-kr"],
  [/^zh-(?:tw|hk|hant)/i, "big5"],
  [/^zh\b/, "gbk"],
];

/** A text file's characters. `guessed` names the code page where the file does not show its encoding. */
export function decodeText(bytes: Uint8Array, language: string): { text: string; guessed?: string } {
  const wide = wideEncoding(bytes);
  if (wide?.width === 4) return { text: utf32(bytes, wide.isLittle) };
  if (wide) return { text: new TextDecoder(wide.isLittle ? "utf-16le" : "utf-16be").decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    const guessed = CODE_PAGES.find(([languages]) => languages.test(language))?.[1] ?? "windows-1252";
    return { text: new TextDecoder(guessed).decode(bytes), guessed };
  }
}

/** UTF-16 and UTF-32 show by their marks, or by the zero bytes beside every digit. */
function wideEncoding(bytes: Uint8Array): { width: 2 | 4; isLittle: boolean } | undefined {
  const head = bytes.subarray(0, 4000);
  const zeros = [0, 0, 0, 0];
  head.forEach((byte, at) => (zeros[at % 4] += Number(byte === 0)));
  const [first, second, third, fourth] = zeros.map((count) => count > head.length / 16);
  if (second && third) return { width: 4, isLittle: !first };
  if ((head[0] === 0xff && head[1] === 0xfe) || (second && fourth)) return { width: 2, isLittle: true };
  if ((head[0] === 0xfe && head[1] === 0xff) || (first && third)) return { width: 2, isLittle: false };
  return undefined;
}

/** Browsers have no decoder for it. */
function utf32(bytes: Uint8Array, isLittle: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const character = (_: unknown, at: number): string =>
    String.fromCodePoint(Math.min(view.getUint32(at * 4, isLittle), 0x10ffff));
  return Array.from({ length: bytes.length >> 2 }, character).join("");
}
