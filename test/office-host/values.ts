/** An error value. Text such as "#N/A" is not one. */
export class CellError {
  constructor(
    readonly code: string,
    readonly message = "",
  ) {}
}

/** `null` is an empty cell. */
export type Value = string | number | boolean | CellError | null;
export type Grid = Value[][];

/** A value as Office.js reports it. */
export function reported(value: Value): string | number | boolean {
  return value instanceof CellError ? value.code : (value ?? "");
}

export function dateSerial(year: number, month: number, day: number, date1904: boolean): number {
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return (Date.UTC(year, month - 1, day) - epoch) / 86_400_000;
}
