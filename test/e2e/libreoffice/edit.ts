import { zipSync } from "fflate";
import { addressOf, partsOf, type Value, XlsxSheet } from "../../workbook/xlsx/read-xlsx";

const FIRST_SHEET = "xl/worksheets/sheet1.xml";

/** What to type, by name or address. A list of cells or rows goes down from that cell, and null clears a cell. */
export type Inputs = Record<string, Value | null | (Value | null | (Value | null)[])[]>;

/** A workbook is opened once, however many sets of inputs it is tried with. */
const opened = new WeakMap<Uint8Array, { parts: Record<string, string>; sheet?: XlsxSheet }>();

/**
 * The workbook with `inputs` typed into its first sheet, and nothing recalculated. With `result`, that is saved
 * for every formula there, and the charts, which are slow to load, are left out.
 */
export function withInputs(file: Uint8Array, inputs: Inputs, result?: number): Uint8Array {
  if (!opened.has(file)) opened.set(file, { parts: partsOf(file) });
  const workbook = opened.get(file)!;
  const { parts } = workbook;
  let xml = parts[FIRST_SHEET];
  if (Object.keys(inputs).length > 0)
    xml = typedInto(xml, (workbook.sheet ??= new XlsxSheet(file, 0, parts)), inputs);
  if (result !== undefined) xml = withCachedResults(xml, result);
  const encoded = Object.entries({ ...parts, [FIRST_SHEET]: xml }).map(([path, text]) => [
    path,
    Buffer.from(text),
  ]);
  return zipSync(Object.fromEntries(encoded), { level: 0 });
}

function typedInto(xml: string, sheet: XlsxSheet, inputs: Inputs): string {
  const typed = new Map<string, Value | null>();
  for (const [place, values] of Object.entries(inputs)) {
    const { row, column } = sheet.locate(place);
    [values]
      .flat()
      .forEach((line, down) =>
        [line].flat().forEach((value, across) => typed.set(addressOf(row + down, column + across), value)),
      );
  }
  const edited = xml.replace(
    /<c r="(\w+)"( s="\d+")?[^>]*?(?:\/>|>.*?<\/c>)/gs,
    (cell, address, style = "") => {
      const value = typed.get(address);
      if (value === undefined) return cell;
      // The number of payments follows the term in years until it is typed over.
      if (cell.includes("<f") && address !== sheet.names.get("Periods"))
        throw new Error(`${address} holds a formula, so it is no input.`);
      typed.delete(address);
      return `<c r="${address}"${style}${cellBody(value)}`;
    },
  );
  if (typed.size > 0) throw new Error(`The sheet has no input cell at ${[...typed.keys()].join(", ")}.`);
  return edited;
}

function withCachedResults(xml: string, result: number): string {
  return xml
    .replace(/<drawing [^>]*>/, "")
    .replace(/(?: t="\w+")?>(<f[ >][^<]*<\/f>)<v>[^<]*<\/v>/g, `>$1<v>${result}</v>`);
}

function cellBody(value: Value | null): string {
  if (value === null) return "/>";
  if (typeof value === "number") return `><v>${value}</v></c>`;
  if (typeof value === "boolean") return ` t="b"><v>${Number(value)}</v></c>`;
  return ` t="inlineStr"><is><t>${value.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</t></is></c>`;
}
