/** Cuts text that is longer than `limit`, and marks the cut. */
export function clip(text: string, limit = 80): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

/** `1 holder`, `10,000 holders`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A length of time, in the largest unit that says enough. */
export function duration(ms: number): string {
  if (ms < 1000) return `${Math.max(0, Math.round(ms))} ms`;
  if (ms < 120_000) return `${Math.floor(ms / 100) / 10} s`;
  return ms < 7_200_000 ? `${Math.floor(ms / 60_000)} min` : `${Math.floor(ms / 3_600_000)} h`;
}

/** How long ago something happened, to the second. */
export function ago(ms: number): string {
  return ms < 1000 ? 'just now' : `${duration(ms - (ms % 1000))} ago`;
}
