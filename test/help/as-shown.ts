const isGap = (row: string[]) =>
  row.some((text) => text === "…") && row.every((text) => ["…", ""].includes(text));

/** Whether `text` is `value` as a reader would write it: a figure to the digits shown, a date, or the text. */
function shows(text: string | undefined, value: unknown) {
  if (typeof value !== "number" || text === undefined) return text === String(value);
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return Date.parse(text) / 86_400_000 + 25_569 === value;
  const figure = /^([-−]?)[$€£]?(\d{1,3}(?:,\d{3})+|\d+)(?:\.(\d+))? ?(%?)$/.exec(text);
  if (!figure) return false;
  const [, sign, whole, decimals = "", percent] = figure;
  const units = Number(whole.replaceAll(",", "") + decimals) * (sign ? -1 : 1);
  return Math.abs(value * (percent ? 100 : 1) * 10 ** decimals.length - units) <= 0.500001;
}

/**
 * The result in the words of `shown`: equal to it if the page is right, and with the true figures where
 * it is wrong. A row of "…" stands for one row or more.
 */
export function asShown(result: unknown[][], shown: string[][]): string[][] {
  const matches = (texts: string[], row: unknown[]) => row.every((value, at) => shows(texts[at], value));
  const written = (row: unknown[], texts: string[] = []) =>
    row.map((value, at) => (shows(texts[at], value) ? texts[at] : String(value)));

  const rows: string[][] = [];
  let next = 0;
  shown.forEach((texts, at) => {
    if (next >= result.length) return;
    if (!isGap(texts)) return void rows.push(written(result[next++], texts));
    rows.push(texts);
    const rest = shown.slice(at + 1);
    const lastStretch = result.length - rest.length;
    const resumes = rest.some(isGap)
      ? result.findIndex((row, k) => k > next && matches(rest[0], row))
      : lastStretch;
    next = Math.max(resumes, next + 1);
  });
  return [...rows, ...result.slice(next).map((row) => written(row))];
}
