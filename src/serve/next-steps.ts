import type { Certificate } from "./certificate";
import { PANE } from "./site";

export function servingAt(address: string): string {
  return [
    `Loanplan is at ${address} (Ctrl+C stops it).`,
    `  In a browser, without Excel:  ${address}/${PANE}`,
    `  The functions:                ${address}/help/index.html`,
  ].join("\n");
}

export function howToTrust({ authorityFile, reason }: NonNullable<Certificate["untrusted"]>): string {
  return [
    reason ? `The certificate could not be trusted: ${reason}` : "No trust store was changed.",
    "  A browser lets you go on past its warning. Excel does not: for Excel, import",
    `  ${authorityFile} as a trusted authority in your system or browser.`,
  ].join("\n");
}

const ON_THE_DESKTOP: Partial<Record<NodeJS.Platform, string[]>> = {
  win32: [
    "  On Windows:  share its folder, add the share under File > Options > Trust Center > Trust Center",
    "               Settings > Trusted Add-in Catalogs, restart Excel, then Home > Add-ins > Advanced.",
  ],
  darwin: [
    "  On a Mac:    copy it to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef,",
    "               restart Excel, then Home > Add-ins.",
  ],
};

export function howToAddToExcel(manifestFile: string, platform: NodeJS.Platform): string {
  return [
    `To add Loanplan to Excel, give it ${manifestFile}`,
    ...(ON_THE_DESKTOP[platform] ?? []),
    "  On the web:  Home > Add-ins > More Settings > Upload My Add-in.",
  ].join("\n");
}
