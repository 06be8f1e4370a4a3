import type { Range } from "../../cells/values";
import { inCellDigits } from "../../engine/errors";
import type { Question } from "../form/questions";
import type { Conventions, Entries, Entry } from "../plan";

/** A field that follows cells of the workbook. Its entry is a formula, such as "=Model!B2". */
export interface Link {
  field: Question;
  /** The formula, without its "=". */
  source: string;
  /** What the cell counts: a term's unit, or a share of the loan. The entry may name it after the formula. */
  unit?: string;
}

export interface ReadLink extends Link {
  cells: Range;
  /** Where a name's cells are. */
  address?: string;
}

/** A title that starts with "=" is still a title. */
export function linkIn(field: Question, entry: Entry | undefined): Link | undefined {
  if (typeof entry !== "string" || field.kind === "text" || field.ofTable) return undefined;
  const found = /^=(.*?)(?: (years|months|payments|share))?$/.exec(entry.trim());
  return found ? { field, source: found[1].trim(), unit: found[2] } : undefined;
}

export function linksIn(fields: readonly Question[], entries: Entries): Link[] {
  return fields.flatMap((field) => {
    const link = !field.isReplaced?.(entries) && linkIn(field, entries[field.key]);
    const usual = field.isTerm ? ((field.bareUnit ?? entries.termUnit) as string | undefined) : undefined;
    return link ? { ...link, unit: link.unit ?? (usual === "date" ? undefined : usual) } : [];
  });
}

/** A share of the loan, as it is typed. */
export const shareText = (share: number): string => `${inCellDigits(share * 100)}%`;

/** What the field would hold, had the linked cells been typed into it. */
export function linkedEntry({ field, cells, unit }: ReadLink, { separators }: Conventions): Entry {
  if (field.kind === "range") return cells;
  const value = cells[0][0] as Entry;
  if (!unit || typeof value !== "number") return value;
  const text = unit === "share" ? shareText(value) : `${value} ${unit}`;
  return text.replace(".", separators?.decimal ?? ".");
}
