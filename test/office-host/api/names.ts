import { addressOf } from "../../../src/workbook/address";
import { areaAt } from "../address";
import { parseFormula } from "../formula";
import { refuse, unimplemented } from "../refusal";
import type { Sheet } from "../sheet";
import type { Workbook } from "../workbook";
import type { ApiObject } from "./objects";
import { areaOn, prefixOf, rangeApi } from "./range";

const missing = (name: string): never => refuse("ItemNotFound", `There is no name ${name}.`);

function cellsOf(workbook: Workbook, formula: string): ApiObject {
  const reference = parseFormula(formula);
  if (reference.kind !== "outside") return unimplemented("the cells of a name that calculates");
  return rangeApi(workbook.sheet(reference.sheet), areaAt(reference.target));
}

export function sheetNamesApi(sheet: Sheet): ApiObject {
  const item = (name: string): ApiObject => {
    const area = sheet.named(name);
    if (area === undefined) missing(name);
    return {
      kind: "NamedItem",
      _Id: name,
      Name: name,
      Type: area ? "Range" : "Error",
      get Formula() {
        return `=${prefixOf(sheet)}${area ? addressOf(area) : "#REF!"}`;
      },
      set Formula(formula) {
        sheet.checkWritable();
        sheet.names.set(
          name,
          formula.endsWith("#REF!") ? null : areaOn(sheet, cellsOf(sheet.workbook, formula)),
        );
      },
      GetRange: () => rangeApi(sheet, area ?? missing(name)),
      GetRangeOrNullObject: () => area && rangeApi(sheet, area),
      Delete: () => void sheet.names.delete(name),
    };
  };
  return {
    kind: "NamedItemCollection",
    items: () => [...sheet.names.keys()].map(item),
    GetItem: item,
    GetItemOrNullObject: (name: string) => (sheet.named(name) === undefined ? null : item(name)),
    Add(name: string, range: ApiObject) {
      sheet.addName(name, areaOn(sheet, range));
      return item(name);
    },
  };
}

export function workbookNamesApi(workbook: Workbook): ApiObject {
  const item = (name: string): ApiObject => {
    const formula = workbook.formulaNamed(name) ?? missing(name);
    return {
      kind: "NamedItem",
      _Id: name,
      Name: name,
      get Formula() {
        return formula;
      },
      set Formula(now) {
        parseFormula(now);
        workbook.names.set(name, now);
      },
      GetRange: () => cellsOf(workbook, formula),
    };
  };
  return { kind: "NamedItemCollection", items: () => [...workbook.names.keys()].map(item), GetItem: item };
}
