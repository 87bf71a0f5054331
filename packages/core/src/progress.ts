/** Called often during long work, with what is being done and the share of it, from 0 to 1, that is finished. */
export type OnProgress = (step: string, share: number) => void
