import { Component, type ReactNode } from "react";
import { failureText } from "../shared/failure-text";
import { Notice } from "../shared/notice";

interface Props {
  /** What is being drawn. A new one gets a new try. */
  subject: unknown;
  children: ReactNode;
}

/** Without it, a fault in drawing the results would take the form and its entries down too. */
export class FaultBoundary extends Component<Props, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: failureText(error) };
  }

  override componentDidUpdate({ subject }: Props): void {
    if (this.state.fault && subject !== this.props.subject) this.setState({ fault: undefined });
  }

  override render(): ReactNode {
    const { fault } = this.state;
    return fault ? <Notice tone="error" text={fault} /> : this.props.children;
  }
}
