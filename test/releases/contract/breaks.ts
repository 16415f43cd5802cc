// Each check takes one part of a release's contract and of today's, and gives a line for each thing that breaks.
import { isDeepStrictEqual } from 'node:util';
import { SchemaComparison } from './schema-breaks.js';

const ACCESS_LEVELS = ['tokenless', 'public', 'user', 'admin'];

/** Compares the members that both have, and reports those that today's lacks. */
function eachKept(released, todays, placeOf, compare) {
  return Object.entries(released ?? {}).flatMap(([name, member]) =>
    name in (todays ?? {}) ? compare(member, todays[name], placeOf(name)) : `${placeOf(name)}: was removed`,
  );
}

function openapi(released, todays) {
  const schemas = new SchemaComparison(released, todays);
  const content = (before, now, flow, place) =>
    eachKept(
      before?.content,
      now?.content,
      (type) => `${place} ${type}`,
      ({ schema = {} }, heir) => schemas.breaks(schema, heir.schema ?? {}, flow, place),
    );
  const level = (operation) => ACCESS_LEVELS.indexOf(operation['x-access'] ?? 'user');
  const codes = (operation) => ({ enum: operation['x-problems'] ?? [] });

  return eachKept(operationsOf(released), operationsOf(todays), String, (before, now, route) => [
    ...(now.operationId === before.operationId ? [] : [`${route}: has another operationId`]),
    ...(level(now) > level(before) ? [`${route}: is closed to some who could call it`] : []),
    ...(now.requestBody?.required && !before.requestBody?.required
      ? [`${route} body: is newly required`]
      : []),
    ...schemas.breaks(parametersOf(before), parametersOf(now), 'in', `${route} parameters`),
    ...schemas.breaks(codes(before), codes(now), 'in', `${route} problems`),
    ...content(before.requestBody, now.requestBody, 'in', `${route} body`),
    ...eachKept(
      before.responses,
      now.responses,
      (status) => `${route} ${status}`,
      (answer, heir, place) => [
        ...eachKept(
          answer.headers,
          heir.headers,
          (name) => `${place} header ${name}`,
          () => [],
        ),
        ...content(answer, heir, 'out', place),
      ],
    ),
  ]);
}

function operationsOf({ paths }) {
  const entries = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => [`${method.toUpperCase()} ${path}`, operation]),
  );
  return Object.fromEntries(entries);
}

function parametersOf({ parameters = [] }) {
  const nameOf = (parameter) => `${parameter.in}.${parameter.name}`;
  return {
    type: 'object',
    properties: Object.fromEntries(
      parameters.map((parameter) => [nameOf(parameter), parameter.schema ?? {}]),
    ),
    required: parameters.filter(({ required }) => required).map(nameOf),
  };
}

function commands(released, todays) {
  return eachKept(released, todays, String, (before, now, command) => [
    ...eachKept(
      before.arguments,
      now.arguments,
      (index) => `${command} argument ${Number(index) + 1}`,
      (argument, heir, place) =>
        argument.variadic && !heir.variadic ? `${place}: takes only one value` : [],
    ),
    ...eachKept(
      before.flags,
      now.flags,
      (flag) => `${command} ${flag}`,
      (flag, heir, place) => [
        ...(heir.value === flag.value ? [] : [`${place}: takes its value in another way`]),
        ...(!heir.choices || flag.choices?.every((choice) => heir.choices.includes(choice))
          ? []
          : [`${place}: has fewer choices`]),
      ],
    ),
    ...newlyRequired(before.arguments, now.arguments).map(
      (index) => `${command} argument ${Number(index) + 1}: is newly required`,
    ),
    ...newlyRequired(before.flags, now.flags).map((flag) => `${command} ${flag}: is newly required`),
  ]);
}

function newlyRequired(released, todays) {
  return Object.keys(todays).filter((name) => todays[name].required && !released[name]?.required);
}

function settings(released, todays) {
  return [
    ...todays.required.map((message) => `A setting is newly required. ${message}`),
    ...eachKept(released.defaults, todays.defaults, String, (before, now, name) =>
      isDeepStrictEqual(before, now) ? [] : `${name}: has the new default ${JSON.stringify(now)}`,
    ),
  ];
}

function types(released, todays) {
  const schemas = new SchemaComparison(released, todays);
  return eachKept(released.exports, todays.exports, String, (before, now, name) =>
    schemas.breaks(before, now, 'out', name),
  );
}

const CHECKS = { openapi, commands, settings, types };

export const PARTS = Object.keys(CHECKS);

/** How today's `part` of the contract would break a program that was written against the release's. */
export function breaksIn(part, released, todays) {
  return [...new Set(CHECKS[part](released, todays))];
}
