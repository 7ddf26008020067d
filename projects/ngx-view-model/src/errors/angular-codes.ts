/** The codes of Angular's own errors that the library explains. */
export const NG_CYCLE = -200;
export const NG_NO_PROVIDER = -201;
export const NG_REQUIRED_INPUT = -950;
export const NG_REQUIRED_MODEL = 952;
export const NG_RESOURCE_IN_PARAMS = 992;

export function codeOf(error: unknown): number | undefined {
  return (error as { code?: number } | null | undefined)?.code;
}
