import type { components, paths } from './schema';

/** A named schema of the API, such as `Schema<'Order'>`. */
export type Schema<Name extends keyof components['schemas']> = components['schemas'][Name];

type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';
type Json<Holder> = Holder extends { content: { 'application/json': infer Value } } ? Value : never;

/** What a route takes. */
export type BodyOf<Verb extends Method, Path extends keyof paths> = Json<
  NonNullable<NonNullable<paths[Path][Verb]>['requestBody']>
>;

/** What a `GET` can be asked. */
export type QueryOf<Path extends keyof paths> = NonNullable<
  NonNullable<paths[Path]['get']>['parameters']['query']
>;

/** What a `GET` answers. */
export type AnswerOf<Path extends keyof paths> = NonNullable<paths[Path]['get']>['responses'] extends {
  200: infer Answer;
}
  ? Json<Answer>
  : never;
