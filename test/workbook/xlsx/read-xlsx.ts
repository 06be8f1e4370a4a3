import { strFromU8, unzipSync } from "fflate";

export type Value = string | number | boolean;

export interface Cell {
  /** An error is its text, such as "#DIV/0!". */
  value: Value;
  /** With its leading "=". */
  formula?: string;
  isError: boolean;
  /** Set on a dynamic array formula. */
  isArray?: true;
}

/** The parts of an .xlsx file, by path. */
export function partsOf(file: Uint8Array, wanted = /./): Record<string, string> {
  const parts = unzipSync(file, { filter: ({ name }) => wanted.test(name) });
  return Object.fromEntries(Object.entries(parts).map(([path, bytes]) => [path, strFromU8(bytes)]));
}

/** Those that tell what the sheets hold. */
const SHEET_PARTS = /^xl\/(workbook|sharedStrings|worksheets\/sheet\d+|drawings\/drawing\d+)\.xml$/;

export function addressOf(row: number, column: number): string {
  let letters = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters + (row + 1);
}

export function positionOf(address: string): { row: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]+)\$?(\d+)$/.exec(address)!;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(digits) - 1, column };
}

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

function unescaped(xml: string): string {
  if (!xml.includes("&")) return xml;
  return xml.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) =>
    code ? String.fromCodePoint(code) : ENTITIES[name],
  );
}

function textIn(xml: string): string {
  return unescaped([...xml.matchAll(/<t(?: [^>]*)?>([^<]*)<\/t>/g)].map((match) => match[1]).join(""));
}

function valueOf(type: string, stored: string, strings: string[]): Value {
  // LibreOffice may store minus zero.
  if (type === "n") return Number(stored) + 0;
  if (type === "b") return stored === "1";
  return type === "s" ? strings[Number(stored)] : stored;
}

/** The cells that a chart's series read, each with the points that are saved for them. */
export function plottedIn(chart: string): { address: string; points: Value[] }[] {
  return [...chart.matchAll(/<c:(cat|val|xVal|yVal)>(.*?)<\/c:\1>/gs)].map(([, , data]) => {
    const points: Value[] = Array(Number(/<c:ptCount val="(\d+)"/.exec(data)?.[1] ?? 0)).fill("");
    for (const [, at, saved] of data.matchAll(/<c:pt idx="(\d+)"><c:v>([^<]*)</g))
      points[+at] = data.includes("<c:numCache>") ? Number(saved) : unescaped(saved);
    return { address: /<c:f>(.*?)<\/c:f>/.exec(data)![1].replace(/^.*!|\$/g, ""), points };
  });
}

/** One sheet of an .xlsx file, as it is stored. Rows and columns count from 0, and an empty cell is "". */
export class XlsxSheet {
  readonly name: string;
  /** By address, such as "B4". */
  readonly cells = new Map<string, Cell>();
  /** Each name scoped to this sheet, with its address, such as "B4", "B4:B9" or "A1:E9,G1:K20". */
  readonly names = new Map<string, string>();
  readonly chartCount: number;
  private lastRow = 0;
  private lastColumn = 0;

  static allIn(file: Uint8Array): XlsxSheet[] {
    const parts = partsOf(file, SHEET_PARTS);
    return parts["xl/workbook.xml"].match(/<sheet /g)!.map((_, index) => new XlsxSheet(file, index, parts));
  }

  constructor(file: Uint8Array, index = 0, parts = partsOf(file, SHEET_PARTS)) {
    const workbook = parts["xl/workbook.xml"];
    this.name = unescaped([...workbook.matchAll(/<sheet name="([^"]*)"/g)][index][1]);
    for (const [, attributes, target] of workbook.matchAll(/<definedName ([^>]*)>([^<]*)</g)) {
      if (!attributes.includes(`localSheetId="${index}"`)) continue;
      this.names.set(
        /name="([^"]*)"/.exec(attributes)![1],
        target.replace(/(?:'(?:[^']|'')*'|[^',!]+)!|\$/g, ""),
      );
    }
    this.chartCount = parts[`xl/drawings/drawing${index + 1}.xml`]?.match(/<c:chart /g)?.length ?? 0;

    const strings = (parts["xl/sharedStrings.xml"]?.match(/<si>.*?<\/si>/gs) ?? []).map(textIn);
    const sheet = parts[`xl/worksheets/sheet${index + 1}.xml`];
    for (const [, address, attributes, body] of sheet.matchAll(/<c r="(\w+)"([^>]*?)(?:\/>|>(.*?)<\/c>)/gs)) {
      if (!body) continue;
      const type = / t="(\w+)"/.exec(attributes)?.[1] ?? "n";
      const stored = unescaped(/<v>([^<]*)</.exec(body)?.[1] ?? "");
      const formula = /<f(?: [^>]*)?>([^<]*)<\/f>/.exec(body)?.[1];
      const cell: Cell = {
        value: type === "inlineStr" ? textIn(body) : valueOf(type, stored, strings),
        formula: formula && `=${unescaped(formula)}`,
        isError: type === "e",
      };
      if (attributes.includes(' cm="') && body.includes('<f t="array"')) cell.isArray = true;
      this.cells.set(address, cell);
      const { row, column } = positionOf(address);
      this.lastRow = Math.max(this.lastRow, row);
      this.lastColumn = Math.max(this.lastColumn, column);
    }
  }

  at(row: number, column: number): Value {
    return this.cells.get(addressOf(row, column))?.value ?? "";
  }

  /** The value of a name or an address; of its first cell, if it has several. */
  value(nameOrAddress: string): Value {
    const { row, column } = this.locate(nameOrAddress);
    return this.at(row, column);
  }

  /** The rows of a name or an address. */
  values(nameOrAddress: string): Value[][] {
    const corners = (this.names.get(nameOrAddress) ?? nameOrAddress).split(":").map(positionOf);
    const [first, last = first] = corners;
    return Array.from({ length: last.row - first.row + 1 }, (_, down) =>
      Array.from({ length: last.column - first.column + 1 }, (_, across) =>
        this.at(first.row + down, first.column + across),
      ),
    );
  }

  locate(nameOrAddress: string): { row: number; column: number } {
    const address = this.names.get(nameOrAddress) ?? nameOrAddress;
    if (!/^[A-Z]{1,3}\d+(:|$)/.test(address)) throw new Error(`The sheet has no name ${nameOrAddress}.`);
    return positionOf(address.split(":")[0]);
  }

  /** The first row that holds all of `headings`, and the column of every heading in it. */
  header(...headings: string[]): { row: number; columns: Map<string, number> } {
    for (let row = 0; row <= this.lastRow; row++) {
      const columns = new Map<string, number>();
      for (let column = this.lastColumn; column >= 0; column--)
        columns.set(String(this.at(row, column)), column);
      if (headings.every((heading) => columns.has(heading))) return { row, columns };
    }
    throw new Error(`No row has the headings ${headings.join(", ")}.`);
  }

  /** The columns under `headings`, in the rows where the first of them holds a number. */
  table(...headings: string[]): Value[][] {
    const { row: top, columns } = this.header(...headings);
    const rows: Value[][] = [];
    for (let row = top + 1; row <= this.lastRow; row++) {
      const values = headings.map((heading) => this.at(row, columns.get(heading)!));
      if (typeof values[0] === "number") rows.push(values);
    }
    return rows;
  }

  /** Every cell that shows an error, as "B4 #DIV/0!". */
  errors(): string[] {
    return [...this.cells]
      .filter(([, cell]) => cell.isError)
      .map(([address, cell]) => `${address} ${cell.value}`);
  }
}
