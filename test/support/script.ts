import { node } from '../docs/manual.js';
import { SHORT_LIVED } from './node-flags.js';

/**
 * Runs `body` in a user's script, and gives what it returns. It has `services`, as in `services.Products`, and
 * `refusal(call)`, which gives the field that the call was refused for, or else the code.
 */
export async function runScript(shop, body) {
  const source = `
    import { NestFactory } from '@nestjs/core';
    import * as holdfast from 'holdfast';
    const app = await NestFactory.createApplicationContext(holdfast.AppModule, { logger: false });
    const services = new Proxy({}, { get: (_, name) => app.get(holdfast[name + 'Service']) });
    const refusal = (call) => call.then(() => 'accepted', (error) => error.extras?.errors?.[0].field ?? error.code);
    try {
      console.log(JSON.stringify(await (async () => { ${body} })()));
    } finally {
      await app.close();
    }`;
  const { code, stdout, stderr } = await node(
    [...SHORT_LIVED, '--input-type=module', '-e', source],
    '.',
    shop.env,
  );
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}
