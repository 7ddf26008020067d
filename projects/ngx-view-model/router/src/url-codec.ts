import { _TOOLS } from 'ngx-view-model';
import { needsParse } from './errors';
import { isSameObject } from './same-object';

/** Turns the values that a query parameter has in a URL into a value, and back. None means `initial`. */
export interface UrlCodec<T> {
  read(texts: readonly string[]): T;
  write(value: T): readonly string[];
}

export interface SignalCodec<T> extends UrlCodec<T> {
  /** Whether the texts that were written for a value give that value again. */
  readsBack(value: T, texts: readonly string[]): boolean;
}

export interface TextOptions<T> {
  /**
   * Turns the parameter's text into a value. If `parse` throws, or returns `undefined`, `null` or
   * `NaN`, the value is `initial`.
   */
  readonly parse?: (text: string) => T | null | undefined;
  /** Turns a value into the parameter's text. */
  readonly serialize?: (value: T) => string;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const PARSERS: Record<string, ((text: string) => unknown) | undefined> = {
  string: (text) => text,
  number: parseNumber,
  // A bare flag, such as `?open`, has the empty text.
  boolean: (text) =>
    /^\s*(true|1|)\s*$/i.test(text) ? true : /^\s*(false|0)\s*$/i.test(text) ? false : undefined,
};

export function codecFor<T>(name: string, initial: T, options: TextOptions<T>): SignalCodec<T> {
  // A shared `initial` may have been changed in place through an earlier signal.
  const trueInitial = _TOOLS.pristine(initial);
  const first = trueInitial();
  const isList = Array.isArray(first) && first.every((item) => typeof item === 'string');
  const codec =
    isList && !options.parse && !options.serialize
      ? (LIST as UrlCodec<unknown>)
      : singleCodec(name, initial, options);
  const textsOf = (value: T): readonly string[] =>
    value == null ? [] : codec.write(value).map(wellFormed);
  const initialTexts = textsOf(first);
  const read = (texts: readonly string[]): T =>
    ((texts.length ? codec.read(texts) : undefined) ?? trueInitial()) as T;
  return {
    read,
    readsBack: (value, texts): boolean => {
      const back = read(texts);
      if (value == null || back == null) return value == null && back == null;
      if (_TOOLS.isSameContent(value, back)) return true;
      if (typeof value !== 'object') return false;
      // What an object keeps in private fields is known only through `serialize`.
      return isSameObject(value, back) && isSameList(textsOf(value), textsOf(back));
    },
    write: (value): readonly string[] => {
      const texts = textsOf(value);
      return isSameList(texts, initialTexts) ? [] : texts;
    },
  };
}

export function isSameList(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((text, index) => text === b[index]);
}

/** `?tag=` is the empty list, so a list of nothing but empty strings is written with one more. */
const LIST: UrlCodec<readonly string[]> = {
  read: (texts) => (texts.some(Boolean) ? [...texts] : texts.slice(1)),
  write: (list) => (list.some(Boolean) ? list : [...list, '']),
};

function singleCodec<T>(name: string, initial: T, options: TextOptions<T>): UrlCodec<unknown> {
  const parse = options.parse ?? PARSERS[typeof initial];
  if (!parse) throw needsParse(name);
  const tryParse = (text: string): unknown => {
    try {
      const value = parse(text);
      return Number.isNaN(value) ? undefined : value;
    } catch {
      return undefined;
    }
  };
  const serialize = (value: unknown): string => {
    if (options.serialize) return options.serialize(value as T);
    if (typeof value !== 'object') return Object.is(value, -0) ? '-0' : String(value);
    // With `parse` alone, an object is written in whichever usual way that reads back.
    const json = JSON.stringify(value);
    const text = [json, json.slice(1, -1), String(value)].find(
      (it) => JSON.stringify(tryParse(it)) === json,
    );
    if (text === undefined) throw needsParse(name);
    return text;
  };
  return {
    // Of a repeated name, the first that can be read.
    read: (texts) => texts.map(tryParse).find((value) => value != null),
    write: (value) => [serialize(value)],
  };
}

/** A number too large or too small to be held exactly must not pass for its neighbour. */
function parseNumber(text: string): number | undefined {
  const number = Number(text);
  if (!DECIMAL.test(text.trim()) || !Number.isFinite(number)) return undefined;
  const isRounded = number === 0 || Math.abs(number) > Number.MAX_SAFE_INTEGER;
  return isRounded && digitsOf(text) !== digitsOf(String(number)) ? undefined : number;
}

function digitsOf(decimal: string): string {
  return decimal.replace(/e.*|\D/gis, '').replace(/^0+|0+$/g, '');
}

/** Half of a surrogate pair cannot be put in a URL. */
function wellFormed(text: string): string {
  return String(text).replace(/\p{Surrogate}/gu, '\uFFFD');
}
