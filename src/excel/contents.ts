import type { SheetModel } from "../workbook/model";

/** What stands on a sheet, without its name and its page set-up. */
export type Contents = Omit<SheetModel, "name" | "frozenRows" | "print">;
