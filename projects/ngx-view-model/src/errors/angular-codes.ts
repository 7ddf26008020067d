/** The codes of Angular's own errors that the library explains. */
export const NG_CYCLE = -200;
export const NG_NO_PROVIDER = -201;
const NG_REQUIRED_INPUT = -950;
const NG_REQUIRED_MODEL = 952;
export const NG_RESOURCE_IN_PARAMS = 992;

export function codeOf(error: unknown): number | undefined {
  return (error as { code?: number } | null | undefined)?.code;
}

/** Whether it comes from reading an input, or injecting its component, while constructors run. */
export function isTooEarly(error: unknown): boolean {
  return [NG_CYCLE, NG_REQUIRED_INPUT, NG_REQUIRED_MODEL].includes(codeOf(error) ?? 0);
}
