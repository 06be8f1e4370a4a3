import type { Separators } from "../cells/read/number";
import { TIMES_A_YEAR } from "../engine/dates/frequencies";
import { shown, shownPercent } from "../engine/errors";

/** The size of an amount, for a note. */
export function shownAmount(amount: number, decimals = 2): string {
  const [whole, ...cents] = Math.abs(amount).toFixed(decimals).split(".");
  return [shown(Number(whole)), ...cents].join(".");
}

/** A message with its figures as the user writes them. What it quotes stays as it is, and so does ACT/365.25. */
export function withSeparators(message: string, separators?: Separators): string {
  return message.replace(/"[^"]*"|“[^”]*”|\/?\d[\d.,]*\d/g, (piece) =>
    separators && /^\d+(?:,\d{3})*(?:\.\d+)?$/.test(piece)
      ? piece.replace(/[.,]/g, (sign) => separators[sign === "." ? "decimal" : "thousands"])
      : piece,
  );
}

/** A rate as text that a table's reader takes back. As a bare number, 150% would be read as 1.5%. */
export function percentText(rate: number): string {
  return shownPercent(rate).replaceAll(",", "");
}

export function wordForFrequency(perYear?: number): string | undefined {
  return Object.entries(TIMES_A_YEAR).find(([, times]) => times === perYear)?.[0];
}
