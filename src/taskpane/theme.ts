import {
  type BrandVariants,
  createDarkTheme,
  createLightTheme,
  type Theme,
} from "@fluentui/react-components";

const BRAND: BrandVariants = {
  10: "#040B12",
  20: "#091826",
  30: "#0D2338",
  40: "#112E49",
  50: "#15385A",
  60: "#1A436A",
  70: "#1F4E79",
  80: "#245A8C",
  90: "#2F6FA8",
  100: "#6BA6DB",
  110: "#7FB3E1",
  120: "#97C1E7",
  130: "#AECFED",
  140: "#C5DDF2",
  150: "#DAE9F7",
  160: "#EEF5FB",
};

export const LIGHT: Theme = createLightTheme(BRAND);
export const DARK: Theme = { ...createDarkTheme(BRAND), colorBrandBackground: BRAND[90] };

/** Series differ in lightness as well as hue, so they can be told apart without colour vision. */
export function seriesColors(theme: Theme): string[] {
  return theme === DARK
    ? ["#4C8CC8", "#F5B942", "#66C0B9", "#E08A9B", "#B5B5B5", "#6B6B6B"]
    : ["#245A8C", "#E8A33D", "#3A9E98", "#B5485D", "#7A7A7A", "#B8C2CC"];
}

/** From here on the form and its results stand side by side. */
export const WIDE = "@media (min-width: 860px)";
/** As narrow as a pane in Excel, where a table must save room. */
export const NARROW = "@media (max-width: 440px)";
