import { parseRichText, type RichText } from './rich-text.js';
import * as values from './values.js';

/** How one node's text or one attribute is read. */
export interface Field<T> {
  /** What it accepts, for warnings and the reference. */
  expects: string;
  /** Undefined for an unusable text. */
  parse: (text: string) => T | undefined;
  /** The value when it is absent. */
  fallback: T;
  /** The value when it is present but empty. */
  whenEmpty?: T;
  keywords?: readonly string[];
}

export type Fields = Readonly<Record<string, Field<unknown>>>;

/** A node that has attributes. */
export interface Compound<T, A extends Fields> extends Field<T> {
  attributes: A;
}

/** What a part of the table becomes in the model. A node with attributes has its own text as `value`. */
export type Values<Table> = {
  readonly [Name in keyof Table]: Table[Name] extends Compound<infer T, infer A>
    ? Values<A> & { readonly value: T }
    : Table[Name] extends Field<infer T>
      ? T
      : never;
};

interface FieldMaker<T> {
  (): Field<T | undefined>;
  (fallback: T): Field<T>;
}

function kind<T>(expects: string, parse: Field<T>['parse'], more?: Partial<Field<T>>): FieldMaker<T> {
  return ((fallback?: T) => ({ expects, parse, fallback, ...more })) as FieldMaker<T>;
}

function numberWhere(expects: string, accepts: (value: number) => boolean): FieldMaker<number> {
  return kind(expects, (source) => {
    const value = values.parseNumber(source);
    return value !== undefined && accepts(value) ? value : undefined;
  });
}

export const text = kind('text', (source) => source);
export const html = kind<RichText>('HTML text', parseRichText);
export const path = kind('a path', values.parsePath);
export const number = kind('a number', values.parseNumber);
export const size = numberWhere('a number from 0', (value) => value >= 0);
export const extent = numberWhere('a number above 0', (value) => value > 0);
export const seconds = numberWhere('seconds', (value) => value >= 0);
export const numbers = kind('a list of numbers', values.parseNumbers);
export const colour = kind('a colour', values.parseColour);
export const flag = kind('true or false', values.parseBoolean);
export const presence = kind(
  'true, false or nothing',
  (source) => values.parseBoolean(source) ?? (values.parseNumber(source) ? true : undefined),
  { whenEmpty: true },
);
export const parameters = kind('name=value pairs', values.parseParameters);
export const transition = kind('a transition', (source) => source.toLowerCase(), {
  keywords: values.TRANSITIONS,
});

export function upTo(highest: number): FieldMaker<number> {
  return numberWhere(`0 to ${highest}`, (value) => Number.isInteger(value) && value >= 0 && value <= highest);
}

export function oneOf<const Word extends string>(...keywords: Word[]): FieldMaker<Word> {
  return kind<Word>(
    `one of ${keywords.join(', ')}`,
    (source) => keywords.find((word) => word.toLowerCase() === source.toLowerCase()),
    { keywords },
  );
}

export function node<T, A extends Fields>(value: Field<T>, attributes: A): Compound<T, A> {
  return { ...value, attributes };
}
