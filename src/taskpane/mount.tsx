import { createRoot } from "react-dom/client";
import { App } from "./app";

export function mount(container: HTMLElement, excel: Promise<boolean>, foundAtOnce: boolean): void {
  createRoot(container).render(<App excel={excel} foundAtOnce={foundAtOnce} />);
}
