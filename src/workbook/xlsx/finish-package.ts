import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { addressOf } from "../address";
import { inRows, shownBlocks } from "../blocks";
import type { Chart, SheetModel } from "../model";
import { withPoints } from "./chart-points";
import { withHighlights, withLooks } from "./highlights";
import { needsAddIn } from "./stored-formulas";
import { withValidations } from "./validations";

// Private-use characters, which carry text past the library unread and are taken out again here.
const TEXT_MARK = "\uF8F0";
const EXCLAMATION_MARK = "\uF8F1";

const GREY_LINE =
  '<c:spPr><a:ln w="6350"><a:solidFill><a:srgbClr val="D9D9D9"/></a:solidFill></a:ln></c:spPr>';

/** The library would store the result "" as 0, and "12" as a number. */
export function asText(result: string): string {
  return TEXT_MARK + result;
}

/** The library would take a title or a sheet's name with "!" in it for a range. */
export function asName(name: string): string {
  return name.replaceAll("!", EXCLAMATION_MARK);
}

/** Sets in the file's XML what the library has no call for. */
export function finishPackage(file: Uint8Array, model: SheetModel): Uint8Array {
  const parts: Record<string, string> = {};
  for (const [path, bytes] of Object.entries(unzipSync(file)))
    parts[path] = strFromU8(bytes).replaceAll(TEXT_MARK, "").replaceAll(EXCLAMATION_MARK, "!");
  const amend = (name: string, ...changes: ((xml: string, model: SheetModel) => string)[]): void => {
    for (const change of changes) parts[`xl/${name}.xml`] = change(parts[`xl/${name}.xml`], model);
  };
  amend("workbook", keepCachedValues, withPrintAreas);
  amend("styles", withLooks);
  amend("worksheets/sheet1", withHighlights, withValidations, withPageBreaks);
  const values = inRows(shownBlocks(model), "cached");
  model.charts.forEach((chart, at) =>
    amend(`charts/chart${at + 1}`, inSchemaOrder, restyleChart, (xml) =>
      withAxis(withPoints(xml, chart, values), chart),
    ),
  );
  return zippedWithoutDates(parts);
}

/** The library sets one print area to a sheet. */
function withPrintAreas(xml: string, { print }: SheetModel): string {
  return xml.replace(
    /(name="_xlnm.Print_Area" localSheetId="0">)([^<]*!)[^<!]*/,
    (_, tag: string, sheet: string) => tag + print.areas.map((area) => sheet + addressOf(area)).join(","),
  );
}

function withPageBreaks(xml: string, { print: { breaks = [] } }: SheetModel): string {
  if (breaks.length === 0) return xml;
  const rows = breaks.map((row) => `<brk id="${row}" max="16383" man="1"/>`).join("");
  const counts = `count="${breaks.length}" manualBreakCount="${breaks.length}"`;
  return xml.replace("</headerFooter>", `$&<rowBreaks ${counts}>${rows}</rowBreaks>`);
}

function withAxis(xml: string, { dateAxis, categories }: Chart): string {
  // Left to itself, a viewer would space a timeline's quarters by the month.
  if (!dateAxis) return categories.columns > 1 ? xml.replace('<c:auto val="1"/>', '<c:auto val="0"/>') : xml;
  const base = `<c:baseTimeUnit val="${dateAxis.unit.toLowerCase()}"/>`;
  const labels = `<c:majorUnit val="${dateAxis.monthsPerLabel}"/><c:majorTimeUnit val="months"/>`;
  return xml
    .replace(/<c:lblAlgn [^>]*>/, "")
    .replace("<c:catAx>", "<c:dateAx>")
    .replace("</c:catAx>", `${base}${labels}</c:dateAx>`);
}

/** With no time of writing in it, one plan always gives the same bytes. */
function zippedWithoutDates(parts: Record<string, string>): Uint8Array {
  const properties = parts["docProps/core.xml"].replace(/<dcterms:(created|modified) .*?<\/dcterms:\1>/g, "");
  const files = Object.entries({ ...parts, "docProps/core.xml": properties });
  // A zip entry must have a date, in local time, and this is the first that it can hold.
  const mtime = new Date(1980, 0, 1, 12);
  return zipSync(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(xml)])), { mtime });
}

/** The library writes a scatter series' marker before its line. The schema has the line first. */
function inSchemaOrder(xml: string): string {
  return xml.replace(/(<c:marker><c:symbol val="none"\/><\/c:marker>)(<c:spPr>.*?<\/c:spPr>)/g, "$2$1");
}

/** Pale gridlines and frame, narrow gaps, and labels that stay below the plot when values are negative. */
function restyleChart(xml: string): string {
  return xml
    .replace("<c:chart>", '<c:roundedCorners val="0"/><c:chart>')
    .replace("<c:majorGridlines/>", `<c:majorGridlines>${GREY_LINE}</c:majorGridlines>`)
    .replace(
      /<c:tickLblPos val="nextTo"\/>/g,
      `<c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>${GREY_LINE}`,
    )
    .replace(/(<c:barChart>.*<\/c:ser>)/s, '$1<c:gapWidth val="30"/>')
    .replace(/(<c:barChart>.*?)(?=<\/c:barChart>)/s, (bars) =>
      bars.replaceAll("</c:spPr><c:cat>", '</c:spPr><c:invertIfNegative val="0"/><c:cat>'),
    )
    .replace("</c:chart>", `</c:chart>${GREY_LINE}`);
}

/** Without the add-in, a recalculation on opening would turn the saved table into #NAME?. */
function keepCachedValues(xml: string, model: SheetModel): string {
  return needsAddIn(model) ? xml.replace(/<calcPr [^>]*\/>/, '<calcPr calcId="191029"/>') : xml;
}
