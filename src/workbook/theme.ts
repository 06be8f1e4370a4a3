import type { Style } from "./model";
import type { Display } from "./spec";

export const FONT = "Calibri";

/** Of a printed page, in inches. */
export const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7 };
export const FOOTER = { left: "&8&A", right: "&8Page &P of &N" };

export const COLORS = {
  navy: "#17365D",
  white: "#FFFFFF",
  mist: "#C9D8EC",
  grey: "#667085",
  rule: "#DDE3EB",
  band: "#F3F6FA",
  inputInk: "#0B3FBF",
  inputFill: "#FFF8DC",
  inputBand: "#FCF0C8",
  goodInk: "#1B6535",
  goodFill: "#E7F4EA",
  warningInk: "#7A4100",
  warningFill: "#FFE3BF",
  badInk: "#A4262C",
  badFill: "#FDE7E9",
};

/** Told apart by lightness as well as by hue, for grey printers and colour-blind readers. */
export const SERIES_COLORS = ["#1F4E8C", "#E8912D", "#3FA796", "#8C6BB1", "#3B3B3B", "#B8C2CC"];

// The model has no indent, so text is padded by its format. A format of "@" alone would turn a formula
// entered there into text, hence the sections for numbers.
const NUMBERS = "General;-General;General;";
export const INDENTED = `${NUMBERS}_(@`;
export const DEEPLY_INDENTED = `${NUMBERS}_W_W@`;
export const RIGHT_PADDED = "General_);-General_);General_);@_)";

/** Keeps a figure off its cell's edge. Under French settings Excel may drop a format that pads with a space. */
export function padded(format: string): string {
  return `${format}_)`;
}

export const STYLES = {
  bad: { color: COLORS.badInk, fill: COLORS.badFill },
  title: { fill: COLORS.navy, color: COLORS.white, bold: true, fontSize: 20 },
  subtitle: { fill: COLORS.navy, color: COLORS.mist, fontSize: 10 },
  section: { color: COLORS.navy, bold: true, fontSize: 12, ruleBelow: COLORS.navy },
  caption: { color: COLORS.navy, bold: true, fontSize: 12, numberFormat: INDENTED },
  header: { fill: COLORS.navy, color: COLORS.white, bold: true, wrap: true },
  quietHeader: { color: COLORS.grey, bold: true, wrap: true, ruleBelow: COLORS.grey },
  input: { fill: COLORS.inputFill, color: COLORS.inputInk, ruleBelow: COLORS.rule },
  line: { ruleBelow: COLORS.rule },
  total: { color: COLORS.navy, bold: true, fill: COLORS.band },
  note: { color: COLORS.grey, italic: true, fontSize: 9 },
} satisfies Record<string, Style>;

export function numberFormat(display: Display, decimals: number): string {
  const formats: Record<Display, string> = {
    money: decimals > 0 ? `#,##0.${"0".repeat(decimals)}` : "#,##0",
    percent: "0.00##%",
    count: "#,##0",
    number: "#,##0.00##",
    years: "0.0",
    flag: '"Yes";"Yes";"No"',
    date: "d mmm yyyy",
    month: "mmm yyyy",
    text: "General",
  };
  return formats[display];
}
