import { shareLibreOffice } from "./soffice";

export default function setUp(): void {
  globalThis.stopLibreOffice = shareLibreOffice();
}
