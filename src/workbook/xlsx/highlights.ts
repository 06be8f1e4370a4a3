import { corners, relative } from "../address";
import type { SheetModel } from "../model";
import { escapedXml } from "./xml";

/** The sheet's part with the conditional formats, which the library lacks (ECMA-376 part 1, 18.3.1.18). */
export function withHighlights(xml: string, { highlights = [] }: SheetModel): string {
  const rules = highlights.map(({ area, when }, look) => {
    const formula = escapedXml(when.slice(1));
    const rule = `<cfRule type="expression" dxfId="${look}" priority="${look + 1}"><formula>${formula}</formula></cfRule>`;
    return `<conditionalFormatting sqref="${corners(area, relative)}">${rule}</conditionalFormatting>`;
  });
  return xml.replace("</sheetData>", (end) => end + rules.join(""));
}

/** The part of styles with their looks, in the same order. */
export function withLooks(xml: string, { highlights = [] }: SheetModel): string {
  const looks = highlights.map(({ color, fill }) => {
    const font = color ? `<font><color rgb="FF${color.slice(1)}"/></font>` : "";
    const shade = fill ? `<fill><patternFill><bgColor rgb="FF${fill.slice(1)}"/></patternFill></fill>` : "";
    return `<dxf>${font}${shade}</dxf>`;
  });
  return xml.replace('<dxfs count="0"/>', `<dxfs count="${looks.length}">${looks.join("")}</dxfs>`);
}
