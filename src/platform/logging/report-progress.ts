/** How long work tells a command or a progress bar how far it has come. */
export type ReportProgress = (done: number, total: number) => void;
