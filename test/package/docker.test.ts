import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { node } from '../docs/manual.js';
import { useShop } from '../support/shop.js';

const dockerfile = readFileSync('Dockerfile', 'utf8').replaceAll('\\\n', '');
const composeText = readFileSync('docker-compose.yml', 'utf8');
const { services, volumes } = parse(composeText, { merge: true });

describe('the image', () => {
  const shop = useShop();

  test('copies only files that exist and that .dockerignore lets through', () => {
    const allowed = [...readFileSync('.dockerignore', 'utf8').matchAll(/^!(.+)$/gm)].map(([, name]) => name);
    const copied = [...dockerfile.matchAll(/^COPY (?!--from)(.+) \S+$/gm)].flatMap(([, names]) =>
      names.split(' '),
    );
    expect(copied.sort()).toEqual(allowed.sort());
    expect(copied.filter((name) => !existsSync(name))).toEqual([]);
  });

  test("doesn't run as root", () => {
    expect(dockerfile.split(/^FROM /m).at(-1)).toMatch(/^USER [1-9]\d*:/m);
  });

  test('is healthy while the server answers, and not after', async () => {
    const [, ...args] = JSON.parse(/^HEALTHCHECK .* CMD (.*)$/m.exec(dockerfile)[1]);
    const check = async () => (await node(args, '.', { PORT: shop.env.PORT })).code;
    expect(await check()).toBe(0);
    await shop.stop();
    expect(await check()).toBe(1);
  });
});

describe('the Compose file', () => {
  test('has no default for a secret, and refuses to start without one', () => {
    const secrets = Object.values(services)
      .flatMap(({ environment }) => Object.entries(environment))
      .filter(([name]) => /PASSWORD|SECRET/.test(name));
    expect(secrets).toHaveLength(3);
    for (const [, value] of secrets) expect(value).toMatch(/^\$\{\w+:\?[^}]+\}$/);
  });

  test('publishes only Holdfast, and keeps the data in volumes', () => {
    expect(Object.keys(services).filter((name) => services[name].ports)).toEqual(['holdfast']);
    const mounted = [services.postgres, services.s3].map((service) => service.volumes[0].split(':')[0]);
    expect(mounted).toEqual(Object.keys(volumes));
  });

  test('runs the tested SeaweedFS with synchronous writes and no telemetry', () => {
    const [script] = services.s3.command;

    expect(readFileSync('docs/operations.md', 'utf8')).toContain(
      `SeaweedFS ${services.s3.image.split(':')[1]}`,
    );
    expect(script).toMatch(/chattr -R \+S \/data .* mini -dir=\/data -master\.telemetry=false/s);
  });

  test('starts Holdfast once the others are healthy, with their names and credentials', () => {
    const { holdfast, postgres, s3 } = services;
    for (const name of ['postgres', 's3']) {
      expect(holdfast.depends_on[name]).toEqual({ condition: 'service_healthy' });
      expect(services[name].healthcheck.test[0]).toBe('CMD');
    }
    const user = postgres.environment.POSTGRES_USER;
    const { S3_BUCKET, ...credentials } = s3.environment;
    expect(holdfast.environment).toMatchObject({
      ...credentials,
      FILES_AWS_BUCKET_NAME: S3_BUCKET,
      DATABASE_URL: `postgres://${user}:\${POSTGRES_PASSWORD}@postgres/${user}`,
    });
  });
});
