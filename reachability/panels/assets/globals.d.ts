// What the scripts find on the page, for the type check. Nothing here is run.

declare const Plotly: Record<string, (...values: unknown[]) => Promise<unknown>>;

/** panel.py writes it ahead of the scripts: each term's name and meaning, as HTML. */
declare const GLOSSARY: Record<string, [string, string]>;

/** Streamlit may run the scripts again, so whatever must outlive a page is kept here. */
interface Window {
  Plotly?: typeof Plotly;
  swapLabAddress: { pathname: string; step?: string | number; linked?: string; timer?: number };
  swapLabDone: Set<number>;
  swapLabEditor: ListEditor | null;
  swapLabGuess?: { here: string; topic: string };
  swapLabPlotly: Promise<unknown> | null;
  swapLabPointing?: boolean;
  swapLabSession: {
    tab: string;
    token?: string;
    total: number;
    send: (message: unknown[]) => void;
    notice: string;
    kept: string;
    greeted: boolean;
  };
  swapLabStatements?: Record<"now" | "before", ReturnType<typeof statementOf>>;
  swapLabSteps: Map<string, number>;
  swapLabTerms?: boolean;
  swapLabTrip: { place: string; offset: number; fromEnd: boolean; timer: number } | null;
  swapLabWhy?: boolean;
}
