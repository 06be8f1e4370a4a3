import { linkedSheet } from "../../plans/links/linked-sheet";
import { loneFormula } from "../../plans/links/lone-formula";
import { loanPlan } from "../../plans/loan/plan";
import { area } from "../../workbook/address";
import { explained, inWorkbook } from "../failure";
import { insertFormula } from "../insert-formula";
import { readLink } from "../links";
import { onScratchSheet } from "../new-sheet";
import { readInputs } from "../read-inputs";
import { readValues } from "../results";
import { MANUAL_CALCULATION } from "../warnings";
import { withRecord } from "../update/record";
import { updateSheet } from "../update/update-sheet";
import { enterCells } from "../write-sheet";
import { loanSpec } from "./formula-sheet";
import type { Check } from "./probe";
import { compare } from "./workbook-checks";

const MODEL = "LoanplanModel";
const SOURCE = `${MODEL}!A1`;
const LOAN = { amount: "1200", annualRate: "0", term: "3", termUnit: "payments", perYear: "12" };

/** Links a loan to a model's cell, updates it, and inserts its formula in the model. */
export async function checkInModel(): Promise<Check[]> {
  let id: string | undefined;
  try {
    return await onScratchSheet(async ({ sheet, name }) => {
      const { context } = sheet;
      const model = context.workbook.worksheets.add(MODEL).load("id");
      await context.sync();
      id = model.id;
      model.getRange("A1").values = [[1200]];
      await context.sync();
      const { fields } = loanPlan;
      const links = [await readLink({ field: fields.find(({ key }) => key === "amount")!, source: SOURCE })];
      const form = { fields, entries: { amount: `=${SOURCE}` } };
      const first = linkedSheet(await loanSpec(LOAN, "formulas"), links);
      await enterCells(sheet, withRecord(first.model, form));
      model.getRange("B1").formulas = [[`='${name}'!Periods`]];
      sheet.activate();
      await context.sync();

      const loaded = await readInputs();
      const next = linkedSheet(await loanSpec({ ...LOAN, term: "4", currency: "EUR" }, "formulas"), links);
      const { warnings } = await updateSheet({ ...next, loaded, links });
      const faults = warnings.filter((each) => each !== MANUAL_CALCULATION);
      model.activate();
      model.getRange("A3").select();
      await context.sync();
      await insertFormula(loneFormula(await loanSpec(LOAN, "function"), links));
      model.calculate(false);
      const [term, payment] = await readValues(model, [area(0, 1), area(3, 1)]);
      return [
        compare("A link loads back as a link", loaded.entries.amount, `=${SOURCE}`),
        compare("A sheet is updated in place", faults, []),
        compare("A reference follows an updated sheet", term, 4),
        compare("An inserted formula spills", payment, 400),
      ];
    });
  } catch (error) {
    return [{ name: "A sheet is linked and updated", passed: false, detail: explained(error).message }];
  } finally {
    if (id) await inWorkbook(async (context) => context.workbook.worksheets.getItem(id!).delete());
  }
}
